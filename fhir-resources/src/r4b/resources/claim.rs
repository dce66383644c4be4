use crate::r4b::prelude::*;
use crate::r4b::{
    Address, Attachment, ClaimUse, CodeableConcept, Extension, FinancialResourceStatus, Identifier,
    Meta, Money, Narrative, Period, Quantity, Reference, Resource, base,
};

/// A provider issued list of professional services and products which have been provided, or are to
/// be provided, to a patient which is sent to an insurer for reimbursement.
///
/// See <https://hl7.org/fhir/R4B/claim.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Claim {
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
    /// Business Identifier for claim.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<FinancialResourceStatus>>,
    /// Category or discipline.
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
    /// Relevant time frame for the claim.
    #[fhir(summary)]
    pub billable_period: Option<Box<Period>>,
    /// Resource creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Author of the claim.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub enterer: Option<Box<Reference>>,
    /// Target.
    #[fhir(summary, target = ["Organization"])]
    pub insurer: Option<Box<Reference>>,
    /// Party responsible for the claim.
    #[fhir(required, summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub provider: Option<Box<Reference>>,
    /// Desired processing ugency.
    #[fhir(required, summary)]
    pub priority: Option<Box<CodeableConcept>>,
    /// For whom to reserve funds.
    pub funds_reserve: Option<Box<CodeableConcept>>,
    /// Prior or corollary claims.
    pub related: Vec<ClaimRelated>,
    /// Prescription authorizing services and products.
    #[fhir(target = ["DeviceRequest", "MedicationRequest", "VisionPrescription"])]
    pub prescription: Option<Box<Reference>>,
    /// Original prescription if superseded by fulfiller.
    #[fhir(target = ["DeviceRequest", "MedicationRequest", "VisionPrescription"])]
    pub original_prescription: Option<Box<Reference>>,
    /// Recipient of benefits payable.
    pub payee: Option<Box<ClaimPayee>>,
    /// Treatment referral.
    #[fhir(target = ["ServiceRequest"])]
    pub referral: Option<Box<Reference>>,
    /// Servicing facility.
    #[fhir(target = ["Location"])]
    pub facility: Option<Box<Reference>>,
    /// Members of the care team.
    pub care_team: Vec<ClaimCareTeam>,
    /// Supporting information.
    pub supporting_info: Vec<ClaimSupportingInfo>,
    /// Pertinent diagnosis information.
    pub diagnosis: Vec<ClaimDiagnosis>,
    /// Clinical procedures performed.
    pub procedure: Vec<ClaimProcedure>,
    /// Patient insurance information.
    #[fhir(required, summary)]
    pub insurance: Vec<ClaimInsurance>,
    /// Details of the event.
    pub accident: Option<Box<ClaimAccident>>,
    /// Product or service provided.
    pub item: Vec<ClaimItem>,
    /// Total claim cost.
    pub total: Option<Box<Money>>,
}

/// Other claims which are related to this claim such as prior submissions or claims for related
/// services or for the same event.
///
/// The element `Claim.related`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.related",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimRelated {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to the related claim.
    #[fhir(target = ["Claim"])]
    pub claim: Option<Box<Reference>>,
    /// How the reference claim is related.
    pub relationship: Option<Box<CodeableConcept>>,
    /// File or case reference.
    pub reference: Option<Box<Identifier>>,
}

/// The party to be reimbursed for cost of the products and services according to the terms of the
/// policy.
///
/// The element `Claim.payee`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.payee",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimPayee {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Category of recipient.
    #[fhir(required)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Recipient reference.
    #[fhir(
        target = ["Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson"]
    )]
    pub party: Option<Box<Reference>>,
}

/// The members of the team who provided the products and services.
///
/// The element `Claim.careTeam`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.careTeam",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimCareTeam {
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
    /// Indicator of the lead practitioner.
    pub responsible: Option<Boolean>,
    /// Function within the team.
    pub role: Option<Box<CodeableConcept>>,
    /// Practitioner credential or specialization.
    pub qualification: Option<Box<CodeableConcept>>,
}

/// Additional information codes regarding exceptions, special considerations, the condition,
/// situation, prior or concurrent issues.
///
/// The element `Claim.supportingInfo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.supportingInfo",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimSupportingInfo {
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
    pub timing: Option<ClaimSupportingInfoTiming>,
    /// Data to be provided.
    #[fhir(choice = "value")]
    pub value: Option<ClaimSupportingInfoValue>,
    /// Explanation for the information.
    pub reason: Option<Box<CodeableConcept>>,
}

/// The types that `Claim.supportingInfo.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimSupportingInfoTiming {
    /// `timingDate`
    Date(Date),
    /// `timingPeriod`
    Period(Box<Period>),
}

/// The types that `Claim.supportingInfo.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimSupportingInfoValue {
    /// `valueBoolean`
    Boolean(Boolean),
    /// `valueString`
    String(FhirString),
    /// `valueQuantity`
    Quantity(Box<Quantity>),
    /// `valueAttachment`
    Attachment(Box<Attachment>),
    /// `valueReference`
    Reference(Box<Reference>),
}

/// Information about diagnoses relevant to the claim items.
///
/// The element `Claim.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.diagnosis",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimDiagnosis {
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
    pub diagnosis: Option<ClaimDiagnosisDiagnosis>,
    /// Timing or nature of the diagnosis.
    pub r#type: Vec<CodeableConcept>,
    /// Present on admission.
    pub on_admission: Option<Box<CodeableConcept>>,
    /// Package billing code.
    pub package_code: Option<Box<CodeableConcept>>,
}

/// The types that `Claim.diagnosis.diagnosis[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimDiagnosisDiagnosis {
    /// `diagnosisCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `diagnosisReference`
    #[fhir(target = ["Condition"])]
    Reference(Box<Reference>),
}

/// Procedures performed on the patient relevant to the billing items with the claim.
///
/// The element `Claim.procedure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.procedure",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimProcedure {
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
    pub procedure: Option<ClaimProcedureProcedure>,
    /// Unique device identifier.
    #[fhir(target = ["Device"])]
    pub udi: Vec<Reference>,
}

/// The types that `Claim.procedure.procedure[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimProcedureProcedure {
    /// `procedureCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `procedureReference`
    #[fhir(target = ["Procedure"])]
    Reference(Box<Reference>),
}

/// Financial instruments for reimbursement for the health care products and services specified on
/// the claim.
///
/// The element `Claim.insurance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.insurance",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimInsurance {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Insurance instance identifier.
    #[fhir(required, summary)]
    pub sequence: Option<PositiveInt>,
    /// Coverage to be used for adjudication.
    #[fhir(required, summary)]
    pub focal: Option<Boolean>,
    /// Pre-assigned Claim number.
    pub identifier: Option<Box<Identifier>>,
    /// Insurance information.
    #[fhir(required, summary, target = ["Coverage"])]
    pub coverage: Option<Box<Reference>>,
    /// Additional provider contract number.
    pub business_arrangement: Option<FhirString>,
    /// Prior authorization reference number.
    pub pre_auth_ref: Vec<FhirString>,
    /// Adjudication results.
    #[fhir(target = ["ClaimResponse"])]
    pub claim_response: Option<Box<Reference>>,
}

/// Details of an accident which resulted in injuries which required the products and services
/// listed in the claim.
///
/// The element `Claim.accident`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.accident",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimAccident {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// When the incident occurred.
    #[fhir(required)]
    pub date: Option<Date>,
    /// The nature of the accident.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Where the event occurred.
    #[fhir(choice = "location")]
    pub location: Option<ClaimAccidentLocation>,
}

/// The types that `Claim.accident.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimAccidentLocation {
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    #[fhir(target = ["Location"])]
    Reference(Box<Reference>),
}

/// A claim line.
///
/// The element `Claim.item`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.item",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimItem {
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
    /// Applicable careTeam members.
    pub care_team_sequence: Vec<PositiveInt>,
    /// Applicable diagnoses.
    pub diagnosis_sequence: Vec<PositiveInt>,
    /// Applicable procedures.
    pub procedure_sequence: Vec<PositiveInt>,
    /// Applicable exception and supporting information.
    pub information_sequence: Vec<PositiveInt>,
    /// Revenue or cost center code.
    pub revenue: Option<Box<CodeableConcept>>,
    /// Benefit classification.
    pub category: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    #[fhir(required)]
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// Product or service billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Program the product or service is provided under.
    pub program_code: Vec<CodeableConcept>,
    /// Date or dates of service or product delivery.
    #[fhir(choice = "serviced")]
    pub serviced: Option<ClaimItemServiced>,
    /// Place of service or where product was supplied.
    #[fhir(choice = "location")]
    pub location: Option<ClaimItemLocation>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Price scaling factor.
    pub factor: Option<Decimal>,
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Unique device identifier.
    #[fhir(target = ["Device"])]
    pub udi: Vec<Reference>,
    /// Anatomical location.
    pub body_site: Option<Box<CodeableConcept>>,
    /// Anatomical sub-location.
    pub sub_site: Vec<CodeableConcept>,
    /// Encounters related to this billed item.
    #[fhir(target = ["Encounter"])]
    pub encounter: Vec<Reference>,
    /// Product or service provided.
    pub detail: Vec<ClaimItemDetail>,
}

/// The types that `Claim.item.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// The types that `Claim.item.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClaimItemLocation {
    /// `locationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    #[fhir(target = ["Location"])]
    Reference(Box<Reference>),
}

/// A claim detail line.
///
/// The element `Claim.item.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.item.detail",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimItemDetail {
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
    /// Revenue or cost center code.
    pub revenue: Option<Box<CodeableConcept>>,
    /// Benefit classification.
    pub category: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    #[fhir(required)]
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Program the product or service is provided under.
    pub program_code: Vec<CodeableConcept>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Price scaling factor.
    pub factor: Option<Decimal>,
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Unique device identifier.
    #[fhir(target = ["Device"])]
    pub udi: Vec<Reference>,
    /// Product or service provided.
    pub sub_detail: Vec<ClaimItemDetailSubDetail>,
}

/// A claim detail line.
///
/// The element `Claim.item.detail.subDetail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Claim.item.detail.subDetail",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClaimItemDetailSubDetail {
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
    /// Revenue or cost center code.
    pub revenue: Option<Box<CodeableConcept>>,
    /// Benefit classification.
    pub category: Option<Box<CodeableConcept>>,
    /// Billing, service, product, or drug code.
    #[fhir(required)]
    pub product_or_service: Option<Box<CodeableConcept>>,
    /// Service/Product billing modifiers.
    pub modifier: Vec<CodeableConcept>,
    /// Program the product or service is provided under.
    pub program_code: Vec<CodeableConcept>,
    /// Count of products or services.
    #[fhir(profile = "http://hl7.org/fhir/StructureDefinition/SimpleQuantity")]
    pub quantity: Option<Box<Quantity>>,
    /// Fee, charge or cost per item.
    pub unit_price: Option<Box<Money>>,
    /// Price scaling factor.
    pub factor: Option<Decimal>,
    /// Total item cost.
    pub net: Option<Box<Money>>,
    /// Unique device identifier.
    #[fhir(target = ["Device"])]
    pub udi: Vec<Reference>,
}
