use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Address, Attachment, ClaimProcessing, ClaimUse, CodeableConcept, CodeableReference, Coding,
    ExplanationOfBenefitStatus, Extension, Identifier, Meta, Money, Narrative, OpenType, Period,
    Quantity, Reference, Resource, Timing, base,
};

/// This resource provides: the claim details; adjudication details from the processing of a Claim;
/// and optionally account balance information, for informing the subscriber of the benefits
/// provided.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/explanationofbenefit.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefit {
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
    /// Business Identifier for the resource.
    pub identifier: Vec<Identifier>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ExplanationOfBenefitStatus>>,
    /// Reason for status change.
    #[fhir(summary)]
    pub status_reason: Option<FhirString>,
    /// Category or discipline.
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
    /// Relevant time frame for the claim.
    #[fhir(summary)]
    pub billable_period: Option<Box<Period>>,
    /// Response creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Author of the claim.
    #[fhir(target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson"])]
    pub enterer: Option<Box<Reference>>,
    /// Party responsible for reimbursement.
    #[fhir(summary, target = ["Organization"])]
    pub insurer: Option<Box<Reference>>,
    /// Party responsible for the claim.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub provider: Option<Box<Reference>>,
    /// Desired processing urgency.
    pub priority: Option<Box<CodeableConcept>>,
    /// For whom to reserve funds.
    pub funds_reserve_requested: Option<Box<CodeableConcept>>,
    /// Funds reserved status.
    pub funds_reserve: Option<Box<CodeableConcept>>,
    /// Prior or corollary claims.
    pub related: Vec<ExplanationOfBenefitRelated>,
    /// Prescription authorizing services or products.
    #[fhir(target = ["DeviceRequest", "MedicationRequest", "ServiceRequest", "VisionPrescription"])]
    pub prescription: Option<Box<Reference>>,
    /// Original prescription if superceded by fulfiller.
    #[fhir(target = ["DeviceRequest", "MedicationRequest", "ServiceRequest", "VisionPrescription"])]
    pub original_prescription: Option<Box<Reference>>,
    /// Event information.
    pub event: Vec<ExplanationOfBenefitEvent>,
    /// Recipient of benefits payable.
    pub payee: Option<Box<ExplanationOfBenefitPayee>>,
    /// Treatment Referral.
    #[fhir(target = ["ServiceRequest"])]
    pub referral: Option<Box<Reference>>,
    /// Encounters associated with the listed treatments.
    #[fhir(target = ["Encounter"])]
    pub encounter: Vec<Reference>,
    /// Servicing Facility.
    #[fhir(target = ["Location", "Organization"])]
    pub facility: Option<Box<Reference>>,
    /// Claim reference.
    #[fhir(target = ["Claim"])]
    pub claim: Option<Box<Reference>>,
    /// Claim response reference.
    #[fhir(target = ["ClaimResponse"])]
    pub claim_response: Option<Box<Reference>>,
    /// The outcome of the claim, predetermination, or preauthorization processing.
    #[fhir(required, summary)]
    pub outcome: Option<Code<ClaimProcessing>>,
    /// Result of the adjudication.
    #[fhir(summary)]
    pub decision: Option<Box<CodeableConcept>>,
    /// Disposition Message.
    pub disposition: Option<FhirString>,
    /// Preauthorization reference.
    pub pre_auth_ref: Vec<FhirString>,
    /// Preauthorization in-effect period.
    pub pre_auth_ref_period: Vec<Period>,
    /// Package billing code.
    pub diagnosis_related_group: Option<Box<CodeableConcept>>,
    /// Care Team members.
    pub care_team: Vec<ExplanationOfBenefitCareTeam>,
    /// Supporting information.
    pub supporting_info: Vec<ExplanationOfBenefitSupportingInfo>,
    /// Pertinent diagnosis information.
    pub diagnosis: Vec<ExplanationOfBenefitDiagnosis>,
    /// Clinical procedures performed.
    pub procedure: Vec<ExplanationOfBenefitProcedure>,
    /// Precedence (primary, secondary, etc.).
    pub precedence: Option<PositiveInt>,
    /// Patient insurance information.
    #[fhir(summary)]
    pub insurance: Vec<ExplanationOfBenefitInsurance>,
    /// Details of the event.
    pub accident: Option<Box<ExplanationOfBenefitAccident>>,
    /// Paid by the patient.
    pub patient_paid: Option<Box<Money>>,
    /// Product or service provided.
    pub item: Vec<ExplanationOfBenefitItem>,
    /// Insurer added line items.
    pub add_item: Vec<ExplanationOfBenefitAddItem>,
    /// Header-level adjudication.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// Adjudication totals.
    #[fhir(summary)]
    pub total: Vec<ExplanationOfBenefitTotal>,
    /// Payment Details.
    pub payment: Option<Box<ExplanationOfBenefitPayment>>,
    /// Printed form identifier.
    pub form_code: Option<Box<CodeableConcept>>,
    /// Printed reference or actual form.
    pub form: Option<Box<Attachment>>,
    /// Note concerning adjudication.
    pub process_note: Vec<ExplanationOfBenefitProcessNote>,
    /// When the benefits are applicable.
    pub benefit_period: Option<Box<Period>>,
    /// Balance by Benefit Category.
    pub benefit_balance: Vec<ExplanationOfBenefitBenefitBalance>,
}

/// Other claims which are related to this claim such as prior submissions or claims for related
/// services or for the same event.
///
/// The element `ExplanationOfBenefit.related`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.related",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitRelated {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to the related claim.
    #[fhir(target = ["Claim", "ExplanationOfBenefit"])]
    pub claim: Option<Box<Reference>>,
    /// How the reference claim is related.
    pub relationship: Option<Box<CodeableConcept>>,
    /// File or case reference.
    pub reference: Option<Box<Identifier>>,
}

/// Information code for an event with a corresponding date or period.
///
/// The element `ExplanationOfBenefit.event`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.event",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitEvent {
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
    pub when: Option<ExplanationOfBenefitEventWhen>,
}

/// The types that `ExplanationOfBenefit.event.when[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitEventWhen {
    /// `whenDateTime`
    DateTime(DateTime),
    /// `whenPeriod`
    Period(Box<Period>),
}

/// The party to be reimbursed for cost of the products and services according to the terms of the
/// policy.
///
/// The element `ExplanationOfBenefit.payee`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.payee",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitPayee {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Category of recipient.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Recipient reference.
    #[fhir(
        target = ["Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson"]
    )]
    pub party: Option<Box<Reference>>,
}

/// The members of the team who provided the products and services.
///
/// The element `ExplanationOfBenefit.careTeam`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.careTeam",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitCareTeam {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Order of care team.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Practitioner or organization.
    #[fhir(required, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub provider: Option<Box<Reference>>,
    /// Function within the team.
    pub role: Option<Box<CodeableConcept>>,
    /// Practitioner or provider specialization.
    pub specialty: Option<Box<CodeableConcept>>,
}

/// Additional information codes regarding exceptions, special considerations, the condition,
/// situation, prior or concurrent issues.
///
/// The element `ExplanationOfBenefit.supportingInfo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.supportingInfo",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitSupportingInfo {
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
    pub timing: Option<ExplanationOfBenefitSupportingInfoTiming>,
    /// Data to be provided.
    #[fhir(choice = "value")]
    pub value: Option<ExplanationOfBenefitSupportingInfoValue>,
    /// Explanation for the information.
    pub reason: Option<Box<Coding>>,
}

/// The types that `ExplanationOfBenefit.supportingInfo.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitSupportingInfoTiming {
    /// `timingDateTime`
    DateTime(DateTime),
    /// `timingPeriod`
    Period(Box<Period>),
    /// `timingTiming`
    Timing(Box<Timing>),
}

/// The types that `ExplanationOfBenefit.supportingInfo.value[x]` can have.
pub type ExplanationOfBenefitSupportingInfoValue = OpenType;

/// Information about diagnoses relevant to the claim items.
///
/// The element `ExplanationOfBenefit.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.diagnosis",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitDiagnosis {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Diagnosis instance identifier.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Nature of illness or problem.
    #[fhir(choice = "diagnosis", required)]
    pub diagnosis: Option<ExplanationOfBenefitDiagnosisDiagnosis>,
    /// Timing or nature of the diagnosis.
    pub r#type: Vec<CodeableConcept>,
    /// Present on admission.
    pub on_admission: Option<Box<CodeableConcept>>,
}

/// The types that `ExplanationOfBenefit.diagnosis.diagnosis[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitDiagnosisDiagnosis {
    /// `diagnosisCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `diagnosisReference`
    #[fhir(target = ["Condition"])]
    Reference(Box<Reference>),
}

/// Procedures performed on the patient relevant to the billing items with the claim.
///
/// The element `ExplanationOfBenefit.procedure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.procedure",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitProcedure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Procedure instance identifier.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Category of Procedure.
    pub r#type: Vec<CodeableConcept>,
    /// When the procedure was performed.
    pub date: Option<DateTime>,
    /// Specific clinical procedure.
    #[fhir(choice = "procedure", required)]
    pub procedure: Option<ExplanationOfBenefitProcedureProcedure>,
    /// Unique device identifier.
    #[fhir(target = ["Device"])]
    pub udi: Vec<Reference>,
}

/// The types that `ExplanationOfBenefit.procedure.procedure[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitProcedureProcedure {
    /// `procedureCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `procedureReference`
    #[fhir(target = ["Procedure"])]
    Reference(Box<Reference>),
}

/// Financial instruments for reimbursement for the health care products and services specified on
/// the claim.
///
/// The element `ExplanationOfBenefit.insurance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.insurance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitInsurance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Coverage to be used for adjudication.
    #[fhir(required, summary)]
    pub focal: Option<Boolean>,
    /// Insurance information.
    #[fhir(required, summary, target = ["Coverage"])]
    pub coverage: Option<Box<Reference>>,
    /// Prior authorization reference number.
    pub pre_auth_ref: Vec<FhirString>,
}

/// Details of a accident which resulted in injuries which required the products and services listed
/// in the claim.
///
/// The element `ExplanationOfBenefit.accident`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.accident",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitAccident {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// When the incident occurred.
    pub date: Option<Date>,
    /// The nature of the accident.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Where the event occurred.
    #[fhir(choice = "location")]
    pub location: Option<ExplanationOfBenefitAccidentLocation>,
}

/// The types that `ExplanationOfBenefit.accident.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitAccidentLocation {
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    #[fhir(target = ["Location"])]
    Reference(Box<Reference>),
}

/// A claim line.
///
/// The element `ExplanationOfBenefit.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.item",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitItem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Item instance identifier.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Applicable care team members.
    pub care_team_sequence: Vec<PositiveInt>,
    /// Applicable diagnoses.
    pub diagnosis_sequence: Vec<PositiveInt>,
    /// Applicable procedures.
    pub procedure_sequence: Vec<PositiveInt>,
    /// Applicable exception and supporting information.
    pub information_sequence: Vec<PositiveInt>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// The recipient of the products and services.
    #[fhir(target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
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
    /// Product or service billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Program the product or service is provided under.
    pub program_code: Vec<CodeableConcept>,
    /// Date or dates of service or product delivery.
    #[fhir(choice = "serviced")]
    pub serviced: Option<ExplanationOfBenefitItemServiced>,
    /// Place of service or where product was supplied.
    #[fhir(choice = "location")]
    pub location: Option<ExplanationOfBenefitItemLocation>,
    /// Paid by the patient.
    pub patient_paid: Option<Box<Money>>,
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
    /// Unique device identifier.
    #[fhir(target = ["Device"])]
    pub udi: Vec<Reference>,
    /// Anatomical location.
    pub body_site: Vec<ExplanationOfBenefitItemBodySite>,
    /// Encounters associated with the listed treatments.
    #[fhir(target = ["Encounter"])]
    pub encounter: Vec<Reference>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Adjudication results.
    pub review_outcome: Option<Box<ExplanationOfBenefitItemReviewOutcome>>,
    /// Adjudication details.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// Additional items.
    pub detail: Vec<ExplanationOfBenefitItemDetail>,
}

/// The types that `ExplanationOfBenefit.item.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// The types that `ExplanationOfBenefit.item.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitItemLocation {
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
/// The element `ExplanationOfBenefit.item.bodySite`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.item.bodySite",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitItemBodySite {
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

/// The high-level results of the adjudication if adjudication has been performed.
///
/// The element `ExplanationOfBenefit.item.reviewOutcome`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.item.reviewOutcome",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitItemReviewOutcome {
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
/// The element `ExplanationOfBenefit.item.adjudication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.item.adjudication",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitItemAdjudication {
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
    /// Non-monitary value.
    pub quantity: Option<Box<Quantity>>,
    /// When was adjudication performed.
    pub decision_date: Option<DateTime>,
}

/// Second-tier of goods and services.
///
/// The element `ExplanationOfBenefit.item.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.item.detail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitItemDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Product or service provided.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// Revenue or cost center code.
    pub revenue: Option<Box<CodeableConcept>>,
    /// Benefit classification.
    pub category: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// End of a range of codes.
    pub product_or_service_end: Option<Box<CodeableConcept>>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Program the product or service is provided under.
    pub program_code: Vec<CodeableConcept>,
    /// Paid by the patient.
    pub patient_paid: Option<Box<Money>>,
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
    /// Unique device identifier.
    #[fhir(target = ["Device"])]
    pub udi: Vec<Reference>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Detail level adjudication results.
    pub review_outcome: Option<Box<ExplanationOfBenefitItemReviewOutcome>>,
    /// Detail level adjudication details.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// Additional items.
    pub sub_detail: Vec<ExplanationOfBenefitItemDetailSubDetail>,
}

/// Third-tier of goods and services.
///
/// The element `ExplanationOfBenefit.item.detail.subDetail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.item.detail.subDetail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitItemDetailSubDetail {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Product or service provided.
    #[fhir(required)]
    pub sequence: Option<PositiveInt>,
    /// Number for tracking.
    pub trace_number: Vec<Identifier>,
    /// Revenue or cost center code.
    pub revenue: Option<Box<CodeableConcept>>,
    /// Benefit classification.
    pub category: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// End of a range of codes.
    pub product_or_service_end: Option<Box<CodeableConcept>>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Program the product or service is provided under.
    pub program_code: Vec<CodeableConcept>,
    /// Paid by the patient.
    pub patient_paid: Option<Box<Money>>,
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
    /// Unique device identifier.
    #[fhir(target = ["Device"])]
    pub udi: Vec<Reference>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Subdetail level adjudication results.
    pub review_outcome: Option<Box<ExplanationOfBenefitItemReviewOutcome>>,
    /// Subdetail level adjudication details.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
}

/// The first-tier service adjudications for payer added product or service lines.
///
/// The element `ExplanationOfBenefit.addItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.addItem",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitAddItem {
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
    pub sub_detail_sequence: Vec<PositiveInt>,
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
    pub serviced: Option<ExplanationOfBenefitAddItemServiced>,
    /// Place of service or where product was supplied.
    #[fhir(choice = "location")]
    pub location: Option<ExplanationOfBenefitAddItemLocation>,
    /// Paid by the patient.
    pub patient_paid: Option<Box<Money>>,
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
    pub body_site: Vec<ExplanationOfBenefitAddItemBodySite>,
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Additem level adjudication results.
    pub review_outcome: Option<Box<ExplanationOfBenefitItemReviewOutcome>>,
    /// Added items adjudication.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// Insurer added line items.
    pub detail: Vec<ExplanationOfBenefitAddItemDetail>,
}

/// The types that `ExplanationOfBenefit.addItem.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitAddItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// The types that `ExplanationOfBenefit.addItem.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitAddItemLocation {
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
/// The element `ExplanationOfBenefit.addItem.bodySite`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.addItem.bodySite",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitAddItemBodySite {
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
/// The element `ExplanationOfBenefit.addItem.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.addItem.detail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitAddItemDetail {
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
    /// Paid by the patient.
    pub patient_paid: Option<Box<Money>>,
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
    /// Additem detail level adjudication results.
    pub review_outcome: Option<Box<ExplanationOfBenefitItemReviewOutcome>>,
    /// Added items adjudication.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// Insurer added line items.
    pub sub_detail: Vec<ExplanationOfBenefitAddItemDetailSubDetail>,
}

/// The third-tier service adjudications for payer added services.
///
/// The element `ExplanationOfBenefit.addItem.detail.subDetail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.addItem.detail.subDetail",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitAddItemDetailSubDetail {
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
    /// Paid by the patient.
    pub patient_paid: Option<Box<Money>>,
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
    /// Additem subdetail level adjudication results.
    pub review_outcome: Option<Box<ExplanationOfBenefitItemReviewOutcome>>,
    /// Added items adjudication.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
}

/// Categorized monetary totals for the adjudication.
///
/// The element `ExplanationOfBenefit.total`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.total",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitTotal {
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
/// The element `ExplanationOfBenefit.payment`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.payment",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitPayment {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Partial or complete payment.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Payment adjustment for non-claim issues.
    pub adjustment: Option<Box<Money>>,
    /// Explanation for the variance.
    pub adjustment_reason: Option<Box<CodeableConcept>>,
    /// Expected date of payment.
    pub date: Option<Date>,
    /// Payable amount after adjustment.
    pub amount: Option<Box<Money>>,
    /// Business identifier for the payment.
    pub identifier: Option<Box<Identifier>>,
}

/// A note that describes or explains adjudication results in a human readable form.
///
/// The element `ExplanationOfBenefit.processNote`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.processNote",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitProcessNote {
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
    pub text: Option<Markdown>,
    /// Language of the text.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Box<CodeableConcept>>,
}

/// Balance by Benefit Category.
///
/// The element `ExplanationOfBenefit.benefitBalance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.benefitBalance",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitBenefitBalance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Benefit classification.
    #[fhir(required)]
    pub category: Option<Box<CodeableConcept>>,
    /// Excluded from the plan.
    pub excluded: Option<Boolean>,
    /// Short name for the benefit.
    pub name: Option<FhirString>,
    /// Description of the benefit or services covered.
    pub description: Option<FhirString>,
    /// In or out of network.
    pub network: Option<Box<CodeableConcept>>,
    /// Individual or family.
    pub unit: Option<Box<CodeableConcept>>,
    /// Annual or lifetime.
    pub term: Option<Box<CodeableConcept>>,
    /// Benefit Summary.
    pub financial: Vec<ExplanationOfBenefitBenefitBalanceFinancial>,
}

/// Benefits Used to date.
///
/// The element `ExplanationOfBenefit.benefitBalance.financial`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.benefitBalance.financial",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ExplanationOfBenefitBenefitBalanceFinancial {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Benefit classification.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Benefits allowed.
    #[fhir(choice = "allowed")]
    pub allowed: Option<ExplanationOfBenefitBenefitBalanceFinancialAllowed>,
    /// Benefits used.
    #[fhir(choice = "used")]
    pub used: Option<ExplanationOfBenefitBenefitBalanceFinancialUsed>,
}

/// The types that `ExplanationOfBenefit.benefitBalance.financial.allowed[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitBenefitBalanceFinancialAllowed {
    /// `allowedUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `allowedString`
    String(FhirString),
    /// `allowedMoney`
    Money(Box<Money>),
}

/// The types that `ExplanationOfBenefit.benefitBalance.financial.used[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitBenefitBalanceFinancialUsed {
    /// `usedUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `usedMoney`
    Money(Box<Money>),
}
