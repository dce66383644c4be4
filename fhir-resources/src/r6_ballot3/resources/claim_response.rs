use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Address, Attachment, ClaimProcessing, ClaimUse, CodeableConcept, CodeableReference, Extension,
    FinancialResourceStatus, Identifier, Meta, Money, Narrative, OpenType, Period, Quantity,
    Reference, Resource, Timing, base,
};

/// This resource provides the adjudication details from the processing of a Claim resource.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/claimresponse.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponse {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for a claim response.
    pub identifier: Vec<Identifier>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Reason for status change.
    #[fhir(summary)]
    pub status_reason: Option<FhirString>,
    /// More granular claim type.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// More granular claim type.
    pub sub_type: Option<Box<CodeableConcept>>,
    /// A code to indicate whether the nature of the request is: Claim - A request to an Insurer to
    /// adjudicate the supplied charges for health care goods and services under the identified
    /// policy and to pay the determined Benefit amount, if any; Preauthorization - A request to an
    /// Insurer to adjudicate the supplied proposed future charges for health care goods and
    /// services under the identified policy and to approve the services and provide the expected
    /// benefit amounts and potentially to reserve funds to pay the benefits when Claims for the
    /// indicated services are later submitted; or, Pre-determination - A request to an Insurer to
    /// adjudicate the supplied 'what if' charges for health care goods and services under the
    /// identified policy and report back what the Benefit payable would be had the services
    /// actually been provided.
    #[fhir(required, summary)]
    pub r#use: Option<Code<ClaimUse>>,
    /// The recipient(s) of the products and services.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Response creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Party responsible for reimbursement.
    #[fhir(summary, target = ["Organization"])]
    pub insurer: Option<Box<Reference>>,
    /// Party responsible for the claim.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub requestor: Option<Box<Reference>>,
    /// Id of resource triggering adjudication.
    #[fhir(summary, target = ["Claim"])]
    pub request: Option<Box<Reference>>,
    /// The outcome of the claim, predetermination, or preauthorization processing.
    #[fhir(required, summary)]
    pub outcome: Option<Code<ClaimProcessing>>,
    /// Result of the adjudication.
    #[fhir(summary)]
    pub decision: Option<Box<CodeableConcept>>,
    /// Disposition Message.
    pub disposition: Option<FhirString>,
    /// Preauthorization reference.
    pub pre_auth_ref: Option<FhirString>,
    /// Preauthorization reference effective period.
    pub pre_auth_period: Option<Box<Period>>,
    /// Event information.
    pub event: Vec<ClaimResponseEvent>,
    /// Party to be paid any benefits payable.
    pub payee_type: Option<Box<CodeableConcept>>,
    /// Encounters associated with the listed treatments.
    #[fhir(target = ["Encounter"])]
    pub encounter: Vec<Reference>,
    /// Package billing code.
    pub diagnosis_related_group: Option<Box<CodeableConcept>>,
    /// Supporting information.
    pub supporting_info: Vec<ClaimResponseSupportingInfo>,
    /// Adjudication for claim line items.
    pub item: Vec<ClaimResponseItem>,
    /// Insurer added line items.
    pub add_item: Vec<ClaimResponseAddItem>,
    /// Header-level adjudication.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// Adjudication totals.
    #[fhir(summary)]
    pub total: Vec<ClaimResponseTotal>,
    /// Payment Details.
    pub payment: Option<Box<ClaimResponsePayment>>,
    /// Funds reserved status.
    pub funds_reserve: Option<Box<CodeableConcept>>,
    /// Printed form identifier.
    pub form_code: Option<Box<CodeableConcept>>,
    /// Printed reference or actual form.
    pub form: Option<Box<Attachment>>,
    /// Note concerning adjudication.
    pub process_note: Vec<ClaimResponseProcessNote>,
    /// Request for additional information.
    #[fhir(target = ["CommunicationRequest"])]
    pub communication_request: Vec<Reference>,
    /// Patient insurance information.
    pub insurance: Vec<ClaimResponseInsurance>,
    /// Processing errors.
    pub error: Vec<ClaimResponseError>,
}

/// Information code for an event with a corresponding date or period.
///
/// The element `ClaimResponse.event`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.event",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseEvent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Specific event.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Occurance date or period.
    #[fhir(choice = "when", required)]
    pub when: Option<ClaimResponseEventWhen>,
}

/// The types that `ClaimResponse.event.when[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimResponseEventWhen {
    /// `whenDateTime`
    DateTime(DateTime),
    /// `whenPeriod`
    Period(Box<Period>),
}

/// Additional information codes regarding exceptions, special considerations, the condition,
/// situation, prior or concurrent issues.
///
/// The element `ClaimResponse.supportingInfo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.supportingInfo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseSupportingInfo {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Information instance identifier.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Classification of the supplied information.
    #[fhir(required)]
    pub category: Option<Box<CodeableConcept>>,
    /// Type of information.
    pub code: Option<Box<CodeableConcept>>,
    /// When it occurred.
    #[fhir(choice = "timing")]
    pub timing: Option<ClaimResponseSupportingInfoTiming>,
    /// Data to be provided.
    #[fhir(choice = "value")]
    pub value: Option<ClaimResponseSupportingInfoValue>,
    /// Explanation for the information.
    pub reason: Option<Box<CodeableConcept>>,
}

/// The types that `ClaimResponse.supportingInfo.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimResponseSupportingInfoTiming {
    /// `timingDateTime`
    DateTime(DateTime),
    /// `timingPeriod`
    Period(Box<Period>),
    /// `timingTiming`
    Timing(Box<Timing>),
}

/// The types that `ClaimResponse.supportingInfo.value[x]` can have.
pub type ClaimResponseSupportingInfoValue = OpenType;

/// A claim line.
///
/// The element `ClaimResponse.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.item",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Claim item instance identifier.
    #[fhir(required)]
    pub item_sequence: Option<PositiveInt>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// Applicable exception and supporting information.
    pub information_sequence: Vec<PositiveInt>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Adjudication results.
    pub review_outcome: Option<Box<ClaimResponseItemReviewOutcome>>,
    /// Adjudication details.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// Adjudication for claim details.
    pub detail: Vec<ClaimResponseItemDetail>,
}

/// The high-level results of the adjudication if adjudication has been performed.
///
/// The element `ClaimResponse.item.reviewOutcome`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.item.reviewOutcome",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseItemReviewOutcome {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Result of the adjudication.
    pub decision: Option<Box<CodeableConcept>>,
    /// Reason for result of the adjudication.
    pub reason: Vec<CodeableConcept>,
    /// Preauthorization reference.
    pub pre_auth_ref: Option<FhirString>,
    /// Preauthorization reference effective period.
    pub pre_auth_period: Option<Box<Period>>,
}

/// If this item is a group then the values here are a summary of the adjudication of the detail
/// items.
///
/// The element `ClaimResponse.item.adjudication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.item.adjudication",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseItemAdjudication {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of adjudication information.
    #[fhir(required)]
    pub category: Option<Box<CodeableConcept>>,
    /// Explanation of adjudication outcome.
    pub reason: Option<Box<CodeableConcept>>,
    /// Monetary amount.
    pub amount: Option<Box<Money>>,
    /// Non-monetary value.
    pub quantity: Option<Box<Quantity>>,
    /// When was adjudication performed.
    pub decision_date: Option<DateTime>,
}

/// A claim detail.
///
/// The element `ClaimResponse.item.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.item.detail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseItemDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Claim detail instance identifier.
    #[fhir(required)]
    pub detail_sequence: Option<PositiveInt>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Detail level adjudication results.
    pub review_outcome: Option<Box<ClaimResponseItemReviewOutcome>>,
    /// Detail level adjudication details.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// Adjudication for claim sub-details.
    pub sub_detail: Vec<ClaimResponseItemDetailSubDetail>,
}

/// A sub-detail adjudication of a simple product or service.
///
/// The element `ClaimResponse.item.detail.subDetail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.item.detail.subDetail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseItemDetailSubDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Claim sub-detail instance identifier.
    #[fhir(required)]
    pub sub_detail_sequence: Option<PositiveInt>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Subdetail level adjudication results.
    pub review_outcome: Option<Box<ClaimResponseItemReviewOutcome>>,
    /// Subdetail level adjudication details.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
}

/// The first-tier service adjudications for payer added product or service lines.
///
/// The element `ClaimResponse.addItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.addItem",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseAddItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Item sequence number.
    pub item_sequence: Vec<PositiveInt>,
    /// Detail sequence number.
    pub detail_sequence: Vec<PositiveInt>,
    /// Subdetail sequence number.
    pub subdetail_sequence: Vec<PositiveInt>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// The recipient of the products and services.
    #[fhir(target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Applicable exception and supporting information.
    pub information_sequence: Vec<PositiveInt>,
    /// Authorized providers.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub provider: Vec<Reference>,
    /// Revenue or cost center code.
    pub revenue: Option<Box<CodeableConcept>>,
    /// Benefit classification.
    pub category: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// End of a range of codes.
    pub product_or_service_end: Option<Box<CodeableConcept>>,
    /// Request or Referral for Service.
    #[fhir(
        target = [
            "DeviceRequest", "MedicationRequest", "NutritionOrder", "ServiceRequest",
            "VisionPrescription",
        ]
    )]
    pub request: Vec<Reference>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Program the product or service is provided under.
    pub program_code: Vec<CodeableConcept>,
    /// Date or dates of service or product delivery.
    #[fhir(choice = "serviced")]
    pub serviced: Option<ClaimResponseAddItemServiced>,
    /// Place of service or where product was supplied.
    #[fhir(choice = "location")]
    pub location: Option<ClaimResponseAddItemLocation>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Price scaling factor.
    pub factor: Option<Decimal>,
    /// Total tax.
    pub tax: Option<Box<Money>>,
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Anatomical location.
    pub body_site: Vec<ClaimResponseAddItemBodySite>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Added items adjudication results.
    pub review_outcome: Option<Box<ClaimResponseItemReviewOutcome>>,
    /// Added items adjudication.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// Insurer added line details.
    pub detail: Vec<ClaimResponseAddItemDetail>,
}

/// The types that `ClaimResponse.addItem.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimResponseAddItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// The types that `ClaimResponse.addItem.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimResponseAddItemLocation {
    /// `locationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    #[fhir(target = ["Location"])]
    Reference(Box<Reference>),
}

/// Physical location where the service is performed or applies.
///
/// The element `ClaimResponse.addItem.bodySite`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.addItem.bodySite",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseAddItemBodySite {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Location.
    #[fhir(required, target = ["BodyStructure"])]
    pub site: Vec<CodeableReference>,
    /// Sub-location.
    pub sub_site: Vec<CodeableConcept>,
}

/// The second-tier service adjudications for payer added services.
///
/// The element `ClaimResponse.addItem.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.addItem.detail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseAddItemDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// Revenue or cost center code.
    pub revenue: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// End of a range of codes.
    pub product_or_service_end: Option<Box<CodeableConcept>>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Price scaling factor.
    pub factor: Option<Decimal>,
    /// Total tax.
    pub tax: Option<Box<Money>>,
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Added items detail level adjudication results.
    pub review_outcome: Option<Box<ClaimResponseItemReviewOutcome>>,
    /// Added items detail adjudication.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// Insurer added line items.
    pub sub_detail: Vec<ClaimResponseAddItemDetailSubDetail>,
}

/// The third-tier service adjudications for payer added services.
///
/// The element `ClaimResponse.addItem.detail.subDetail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.addItem.detail.subDetail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseAddItemDetailSubDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// Revenue or cost center code.
    pub revenue: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// End of a range of codes.
    pub product_or_service_end: Option<Box<CodeableConcept>>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Price scaling factor.
    pub factor: Option<Decimal>,
    /// Total tax.
    pub tax: Option<Box<Money>>,
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Added items subdetail level adjudication results.
    pub review_outcome: Option<Box<ClaimResponseItemReviewOutcome>>,
    /// Added items subdetail adjudication.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
}

/// Categorized monetary totals for the adjudication.
///
/// The element `ClaimResponse.total`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.total",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseTotal {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of adjudication information.
    #[fhir(required, summary)]
    pub category: Option<Box<CodeableConcept>>,
    /// Financial total for the category.
    #[fhir(required, summary)]
    pub amount: Option<Box<Money>>,
}

/// Payment details for the adjudication of the claim.
///
/// The element `ClaimResponse.payment`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.payment",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponsePayment {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Partial or complete payment.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Payment adjustment for non-claim issues.
    pub adjustment: Option<Box<Money>>,
    /// Explanation for the adjustment.
    pub adjustment_reason: Option<Box<CodeableConcept>>,
    /// Expected date of payment.
    pub date: Option<Date>,
    /// Payable amount after adjustment.
    #[fhir(required)]
    pub amount: Option<Box<Money>>,
    /// Business identifier for the payment.
    pub identifier: Option<Box<Identifier>>,
}

/// A note that describes or explains adjudication results in a human readable form.
///
/// The element `ClaimResponse.processNote`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.processNote",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseProcessNote {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business kind of note.
    pub class: Option<Box<CodeableConcept>>,
    /// Note instance identifier.
    pub number: Option<PositiveInt>,
    /// Note purpose.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Note explanatory text.
    #[fhir(required)]
    pub text: Option<Markdown>,
    /// Language of the text.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Box<CodeableConcept>>,
}

/// Financial instruments for reimbursement for the health care products and services specified on
/// the claim.
///
/// The element `ClaimResponse.insurance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.insurance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseInsurance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Insurance instance identifier.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Coverage to be used for adjudication.
    #[fhir(required)]
    pub focal: Option<Boolean>,
    /// Insurance information.
    #[fhir(required, target = ["Coverage"])]
    pub coverage: Option<Box<Reference>>,
    /// Additional provider contract number.
    pub business_arrangement: Option<FhirString>,
    /// Adjudication results.
    #[fhir(target = ["ClaimResponse"])]
    pub claim_response: Option<Box<Reference>>,
}

/// Errors encountered during the processing of the adjudication.
///
/// The element `ClaimResponse.error`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.error",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimResponseError {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Item sequence number.
    pub item_sequence: Option<PositiveInt>,
    /// Detail sequence number.
    pub detail_sequence: Option<PositiveInt>,
    /// Subdetail sequence number.
    pub sub_detail_sequence: Option<PositiveInt>,
    /// Error code detailing processing issues.
    #[fhir(required, summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// FHIRPath of element(s) related to issue.
    #[fhir(summary)]
    pub expression: Vec<FhirString>,
}
