use crate::r4b::prelude::*;
use crate::r4b::{
    Address, Attachment, ClaimUse, CodeableConcept, Extension, FinancialResourceStatus, Identifier,
    Meta, Money, Narrative, NoteType, Period, Quantity, Reference, RemittanceOutcome, Resource,
    base,
};

/// This resource provides the adjudication details from the processing of a Claim resource.
///
/// See <https://hl7.org/fhir/R4B/claimresponse.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for a claim response.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// More granular claim type.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// More granular claim type.
    pub sub_type: Option<Box<CodeableConcept>>,
    /// A code to indicate whether the nature of the request is: to request adjudication of products
    /// and services previously rendered; or requesting authorization and adjudication for provision
    /// in the future; or requesting the non-binding adjudication of the listed products and
    /// services which could be provided in the future.
    #[fhir(required, summary)]
    pub r#use: Option<Code<ClaimUse>>,
    /// The recipient of the products and services.
    #[fhir(required, summary, target = ["Patient"])]
    pub patient: Option<Box<Reference>>,
    /// Response creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Party responsible for reimbursement.
    #[fhir(required, summary, target = ["Organization"])]
    pub insurer: Option<Box<Reference>>,
    /// Party responsible for the claim.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub requestor: Option<Box<Reference>>,
    /// Id of resource triggering adjudication.
    #[fhir(summary, target = ["Claim"])]
    pub request: Option<Box<Reference>>,
    /// The outcome of the claim, predetermination, or preauthorization processing.
    #[fhir(required, summary)]
    pub outcome: Option<Code<RemittanceOutcome>>,
    /// Disposition Message.
    pub disposition: Option<FhirString>,
    /// Preauthorization reference.
    pub pre_auth_ref: Option<FhirString>,
    /// Preauthorization reference effective period.
    pub pre_auth_period: Option<Box<Period>>,
    /// Party to be paid any benefits payable.
    pub payee_type: Option<Box<CodeableConcept>>,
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

/// A claim line.
///
/// The element `ClaimResponse.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.item",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Adjudication details.
    #[fhir(required)]
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// Adjudication for claim details.
    pub detail: Vec<ClaimResponseItemDetail>,
}

/// If this item is a group then the values here are a summary of the adjudication of the detail
/// items.
///
/// The element `ClaimResponse.item.adjudication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.item.adjudication",
    extends = base::BackboneElement,
    release = R4B,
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
    pub value: Option<Decimal>,
}

/// A claim detail.
///
/// The element `ClaimResponse.item.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.item.detail",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Detail level adjudication details.
    #[fhir(required)]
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
    release = R4B,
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
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Subdetail level adjudication details.
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
}

/// The first-tier service adjudications for payor added product or service lines.
///
/// The element `ClaimResponse.addItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.addItem",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Authorized providers.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub provider: Vec<Reference>,
    /// Billing, service, product, or drug code.
    #[fhir(required)]
    pub product_or_service: Option<Box<CodeableConcept>>,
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
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Anatomical location.
    pub body_site: Option<Box<CodeableConcept>>,
    /// Anatomical sub-location.
    pub sub_site: Vec<CodeableConcept>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Added items adjudication.
    #[fhir(required)]
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// Insurer added line details.
    pub detail: Vec<ClaimResponseAddItemDetail>,
}

/// The types that `ClaimResponse.addItem.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimResponseAddItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// The types that `ClaimResponse.addItem.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimResponseAddItemLocation {
    /// `locationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    #[fhir(target = ["Location"])]
    Reference(Box<Reference>),
}

/// The second-tier service adjudications for payor added services.
///
/// The element `ClaimResponse.addItem.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.addItem.detail",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Billing, service, product, or drug code.
    #[fhir(required)]
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Price scaling factor.
    pub factor: Option<Decimal>,
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Added items detail adjudication.
    #[fhir(required)]
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
    /// Insurer added line items.
    pub sub_detail: Vec<ClaimResponseAddItemDetailSubDetail>,
}

/// The third-tier service adjudications for payor added services.
///
/// The element `ClaimResponse.addItem.detail.subDetail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.addItem.detail.subDetail",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Billing, service, product, or drug code.
    #[fhir(required)]
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Price scaling factor.
    pub factor: Option<Decimal>,
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Added items detail adjudication.
    #[fhir(required)]
    pub adjudication: Vec<ClaimResponseItemAdjudication>,
}

/// Categorized monetary totals for the adjudication.
///
/// The element `ClaimResponse.total`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClaimResponse.total",
    extends = base::BackboneElement,
    release = R4B,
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
    release = R4B,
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
    release = R4B,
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
    /// Note instance identifier.
    pub number: Option<PositiveInt>,
    /// The business purpose of the note text.
    pub r#type: Option<Code<NoteType>>,
    /// Note explanatory text.
    #[fhir(required)]
    pub text: Option<FhirString>,
    /// Language of the text.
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
    release = R4B,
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
    release = R4B,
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
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
}
