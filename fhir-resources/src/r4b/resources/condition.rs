use crate::r4b::prelude::*;
use crate::r4b::{
    Age, Annotation, CodeableConcept, ConditionClinicalStatus, ConditionVerificationStatus,
    Extension, Identifier, Meta, Narrative, Period, Range, Reference, Resource, base,
};

/// A clinical condition, problem, diagnosis, or other event, situation, issue, or clinical concept
/// that has risen to a level of concern.
///
/// See <https://hl7.org/fhir/R4B/condition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "con-5",
    expr = "verificationStatus.coding.where(system='http://terminology.hl7.org/CodeSystem/condition-ver-status' and code='entered-in-error').empty() or clinicalStatus.empty()",
    human = "Condition.clinicalStatus SHALL NOT be present if verification Status is entered-in-error"
))]
#[fhir(invariant(
    key = "con-4",
    expr = "abatement.empty() or clinicalStatus.coding.where(system='http://terminology.hl7.org/CodeSystem/condition-clinical' and (code='resolved' or code='remission' or code='inactive')).exists()",
    human = "If condition is abated, then clinicalStatus must be either inactive, resolved, or remission"
))]
#[fhir(invariant(
    key = "con-3",
    severity = best_practice,
    expr = "verificationStatus.empty().not() and verificationStatus.coding.where(system='http://terminology.hl7.org/CodeSystem/condition-ver-status' and code='entered-in-error').exists().not() and category.coding.where(system='http://terminology.hl7.org/CodeSystem/condition-category' and code='problem-list-item').exists() implies clinicalStatus.empty().not()",
    human = "Condition.clinicalStatus SHOULD be present if verificationStatus is not entered-in-error and category is problem-list-item"
))]
pub struct Condition {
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
    /// External Ids for this condition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The clinical status of the condition.
    #[fhir(
        summary,
        modifier,
        binding(url = "http://hl7.org/fhir/ValueSet/condition-clinical", codes = ConditionClinicalStatus)
    )]
    pub clinical_status: Option<Box<CodeableConcept>>,
    /// The verification status to support the clinical status of the condition.
    #[fhir(
        summary,
        modifier,
        binding(url = "http://hl7.org/fhir/ValueSet/condition-ver-status", codes = ConditionVerificationStatus)
    )]
    pub verification_status: Option<Box<CodeableConcept>>,
    /// A category assigned to the condition.
    pub category: Vec<CodeableConcept>,
    /// Subjective severity of condition.
    pub severity: Option<Box<CodeableConcept>>,
    /// Identification of the condition, problem or diagnosis.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Anatomical location, if relevant.
    #[fhir(summary)]
    pub body_site: Vec<CodeableConcept>,
    /// Who has the condition?
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter created as part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Estimated or actual date, date-time, or age.
    #[fhir(choice = "onset", summary)]
    pub onset: Option<ConditionOnset>,
    /// When in resolution/remission.
    #[fhir(choice = "abatement")]
    pub abatement: Option<ConditionAbatement>,
    /// Date record was first recorded.
    #[fhir(summary)]
    pub recorded_date: Option<DateTime>,
    /// Who recorded the condition.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson"])]
    pub recorder: Option<Box<Reference>>,
    /// Person who asserts this condition.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson"])]
    pub asserter: Option<Box<Reference>>,
    /// Stage/grade, usually assessed formally.
    pub stage: Vec<ConditionStage>,
    /// Supporting evidence.
    pub evidence: Vec<ConditionEvidence>,
    /// Additional information about the Condition.
    pub note: Vec<Annotation>,
}

/// The types that `Condition.onset[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConditionOnset {
    /// `onsetDateTime`
    DateTime(DateTime),
    /// `onsetAge`
    Age(Box<Age>),
    /// `onsetPeriod`
    Period(Box<Period>),
    /// `onsetRange`
    Range(Box<Range>),
    /// `onsetString`
    String(FhirString),
}

/// The types that `Condition.abatement[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ConditionAbatement {
    /// `abatementDateTime`
    DateTime(DateTime),
    /// `abatementAge`
    Age(Box<Age>),
    /// `abatementPeriod`
    Period(Box<Period>),
    /// `abatementRange`
    Range(Box<Range>),
    /// `abatementString`
    String(FhirString),
}

/// Clinical stage or grade of a condition.
///
/// The element `Condition.stage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Condition.stage",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "con-1",
    expr = "summary.exists() or assessment.exists()",
    human = "Stage SHALL have summary or assessment"
))]
pub struct ConditionStage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Simple summary (disease specific).
    pub summary: Option<Box<CodeableConcept>>,
    /// Formal record of assessment.
    #[fhir(target = ["ClinicalImpression", "DiagnosticReport", "Observation"])]
    pub assessment: Vec<Reference>,
    /// Kind of staging.
    pub r#type: Option<Box<CodeableConcept>>,
}

/// Supporting evidence / manifestations that are the basis of the Condition's verification status,
/// such as evidence that confirmed or refuted the condition.
///
/// The element `Condition.evidence`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Condition.evidence",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "con-2",
    expr = "code.exists() or detail.exists()",
    human = "evidence SHALL have code or details"
))]
pub struct ConditionEvidence {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Manifestation/symptom.
    #[fhir(summary)]
    pub code: Vec<CodeableConcept>,
    /// Supporting information found elsewhere.
    #[fhir(summary)]
    pub detail: Vec<Reference>,
}
