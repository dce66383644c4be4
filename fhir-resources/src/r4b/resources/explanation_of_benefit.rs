use crate::r4b::prelude::*;
use crate::r4b::{
    Address, Attachment, ClaimUse, CodeableConcept, Coding, ExplanationOfBenefitStatus, Extension,
    Identifier, Meta, Money, Narrative, NoteType, Period, Quantity, Reference, RemittanceOutcome,
    Resource, base,
};

/// This resource provides: the claim details; adjudication details from the processing of a Claim;
/// and optionally account balance information, for informing the subscriber of the benefits
/// provided.
///
/// See <https://hl7.org/fhir/R4B/explanationofbenefit.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business Identifier for the resource.
    pub identifier: Vec<Identifier>,
    /// The status of the resource instance.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ExplanationOfBenefitStatus>>,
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
    /// Response creation date.
    #[fhir(required, summary)]
    pub created: Option<DateTime>,
    /// Author of the claim.
    #[fhir(target = ["Practitioner", "PractitionerRole"])]
    pub enterer: Option<Box<Reference>>,
    /// Party responsible for reimbursement.
    #[fhir(required, summary, target = ["Organization"])]
    pub insurer: Option<Box<Reference>>,
    /// Party responsible for the claim.
    #[fhir(required, summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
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
    #[fhir(target = ["MedicationRequest", "VisionPrescription"])]
    pub prescription: Option<Box<Reference>>,
    /// Original prescription if superceded by fulfiller.
    #[fhir(target = ["MedicationRequest"])]
    pub original_prescription: Option<Box<Reference>>,
    /// Recipient of benefits payable.
    pub payee: Option<Box<ExplanationOfBenefitPayee>>,
    /// Treatment Referral.
    #[fhir(target = ["ServiceRequest"])]
    pub referral: Option<Box<Reference>>,
    /// Servicing Facility.
    #[fhir(target = ["Location"])]
    pub facility: Option<Box<Reference>>,
    /// Claim reference.
    #[fhir(target = ["Claim"])]
    pub claim: Option<Box<Reference>>,
    /// Claim response reference.
    #[fhir(target = ["ClaimResponse"])]
    pub claim_response: Option<Box<Reference>>,
    /// The outcome of the claim, predetermination, or preauthorization processing.
    #[fhir(required, summary)]
    pub outcome: Option<Code<RemittanceOutcome>>,
    /// Disposition Message.
    pub disposition: Option<FhirString>,
    /// Preauthorization reference.
    pub pre_auth_ref: Vec<FhirString>,
    /// Preauthorization in-effect period.
    pub pre_auth_ref_period: Vec<Period>,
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
    #[fhir(required, summary)]
    pub insurance: Vec<ExplanationOfBenefitInsurance>,
    /// Details of the event.
    pub accident: Option<Box<ExplanationOfBenefitAccident>>,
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
    release = R4B,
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
/// The element `ExplanationOfBenefit.payee`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.payee",
    extends = base::BackboneElement,
    release = R4B,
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
    release = R4B,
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
/// The element `ExplanationOfBenefit.supportingInfo`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.supportingInfo",
    extends = base::BackboneElement,
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitSupportingInfoTiming {
    /// `timingDate`
    Date(Date),
    /// `timingPeriod`
    Period(Box<Period>),
}

/// The types that `ExplanationOfBenefit.supportingInfo.value[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitSupportingInfoValue {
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
/// The element `ExplanationOfBenefit.diagnosis`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.diagnosis",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Package billing code.
    pub package_code: Option<Box<CodeableConcept>>,
}

/// The types that `ExplanationOfBenefit.diagnosis.diagnosis[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R4B,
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
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R4B,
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
    pub serviced: Option<ExplanationOfBenefitItemServiced>,
    /// Place of service or where product was supplied.
    #[fhir(choice = "location")]
    pub location: Option<ExplanationOfBenefitItemLocation>,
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
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Adjudication details.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// Additional items.
    pub detail: Vec<ExplanationOfBenefitItemDetail>,
}

/// The types that `ExplanationOfBenefit.item.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// The types that `ExplanationOfBenefit.item.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitItemLocation {
    /// `locationCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `locationAddress`
    Address(Box<Address>),
    /// `locationReference`
    #[fhir(target = ["Location"])]
    Reference(Box<Reference>),
}

/// If this item is a group then the values here are a summary of the adjudication of the detail
/// items.
///
/// The element `ExplanationOfBenefit.item.adjudication`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.item.adjudication",
    extends = base::BackboneElement,
    release = R4B,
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
    pub value: Option<Decimal>,
}

/// Second-tier of goods and services.
///
/// The element `ExplanationOfBenefit.item.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.item.detail",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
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
    release = R4B,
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
    /// Applicable note numbers.
    pub note_number: Vec<PositiveInt>,
    /// Subdetail level adjudication details.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
}

/// The first-tier service adjudications for payor added product or service lines.
///
/// The element `ExplanationOfBenefit.addItem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.addItem",
    extends = base::BackboneElement,
    release = R4B,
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
    pub serviced: Option<ExplanationOfBenefitAddItemServiced>,
    /// Place of service or where product was supplied.
    #[fhir(choice = "location")]
    pub location: Option<ExplanationOfBenefitAddItemLocation>,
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
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// Insurer added line items.
    pub detail: Vec<ExplanationOfBenefitAddItemDetail>,
}

/// The types that `ExplanationOfBenefit.addItem.serviced[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitAddItemServiced {
    /// `servicedDate`
    Date(Date),
    /// `servicedPeriod`
    Period(Box<Period>),
}

/// The types that `ExplanationOfBenefit.addItem.location[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitAddItemLocation {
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
/// The element `ExplanationOfBenefit.addItem.detail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.addItem.detail",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Added items adjudication.
    pub adjudication: Vec<ExplanationOfBenefitItemAdjudication>,
    /// Insurer added line items.
    pub sub_detail: Vec<ExplanationOfBenefitAddItemDetailSubDetail>,
}

/// The third-tier service adjudications for payor added services.
///
/// The element `ExplanationOfBenefit.addItem.detail.subDetail`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.addItem.detail.subDetail",
    extends = base::BackboneElement,
    release = R4B,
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
    release = R4B,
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
    release = R4B,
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
    release = R4B,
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
    /// Note instance identifier.
    pub number: Option<PositiveInt>,
    /// The business purpose of the note text.
    pub r#type: Option<Code<NoteType>>,
    /// Note explanatory text.
    pub text: Option<FhirString>,
    /// Language of the text.
    pub language: Option<Box<CodeableConcept>>,
}

/// Balance by Benefit Category.
///
/// The element `ExplanationOfBenefit.benefitBalance`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ExplanationOfBenefit.benefitBalance",
    extends = base::BackboneElement,
    release = R4B,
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
    release = R4B,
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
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
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ExplanationOfBenefitBenefitBalanceFinancialUsed {
    /// `usedUnsignedInt`
    UnsignedInt(UnsignedInt),
    /// `usedMoney`
    Money(Box<Money>),
}
