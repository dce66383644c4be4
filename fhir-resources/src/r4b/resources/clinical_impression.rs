use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, ClinicalImpressionStatus, CodeableConcept, Extension, Identifier, Meta, Narrative,
    Period, Reference, Resource, base,
};

/// A record of a clinical assessment performed to determine what problem(s) may affect the patient
/// and before planning the treatments or management strategies that are best to manage a patient's
/// condition.
///
/// See <https://hl7.org/fhir/R4B/clinicalimpression.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ClinicalImpression {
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
    /// Business identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Identifies the workflow status of the assessment.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ClinicalImpressionStatus>>,
    /// Reason for current status.
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Kind of assessment performed.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Why/how the assessment was performed.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Patient or group assessed.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Encounter created as part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Time of assessment.
    #[fhir(choice = "effective", summary)]
    pub effective: Option<ClinicalImpressionEffective>,
    /// When the assessment was documented.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// The clinician performing the assessment.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub assessor: Option<Box<Reference>>,
    /// Reference to last assessment.
    #[fhir(target = ["ClinicalImpression"])]
    pub previous: Option<Box<Reference>>,
    /// Relevant impressions of patient state.
    #[fhir(summary, target = ["Condition", "AllergyIntolerance"])]
    pub problem: Vec<Reference>,
    /// One or more sets of investigations (signs, symptoms, etc.).
    pub investigation: Vec<ClinicalImpressionInvestigation>,
    /// Clinical Protocol followed.
    pub protocol: Vec<Uri>,
    /// Summary of the assessment.
    pub summary: Option<FhirString>,
    /// Possible or likely findings and diagnoses.
    pub finding: Vec<ClinicalImpressionFinding>,
    /// Estimate of likely outcome.
    pub prognosis_codeable_concept: Vec<CodeableConcept>,
    /// RiskAssessment expressing likely outcome.
    #[fhir(target = ["RiskAssessment"])]
    pub prognosis_reference: Vec<Reference>,
    /// Information supporting the clinical impression.
    pub supporting_info: Vec<Reference>,
    /// Comments made about the ClinicalImpression.
    pub note: Vec<Annotation>,
}

/// The types that `ClinicalImpression.effective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ClinicalImpressionEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Box<Period>),
}

/// One or more sets of investigations (signs, symptoms, etc.).
///
/// The element `ClinicalImpression.investigation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalImpression.investigation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalImpressionInvestigation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A name/code for the set.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// Record of a specific investigation.
    #[fhir(
        target = [
            "Observation", "QuestionnaireResponse", "FamilyMemberHistory", "DiagnosticReport",
            "RiskAssessment", "ImagingStudy", "Media",
        ]
    )]
    pub item: Vec<Reference>,
}

/// Specific findings or diagnoses that were considered likely or relevant to ongoing treatment.
///
/// The element `ClinicalImpression.finding`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalImpression.finding",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ClinicalImpressionFinding {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What was found.
    pub item_codeable_concept: Option<Box<CodeableConcept>>,
    /// What was found.
    #[fhir(target = ["Condition", "Observation", "Media"])]
    pub item_reference: Option<Box<Reference>>,
    /// Which investigations support finding.
    pub basis: Option<FhirString>,
}
