use crate::r5::prelude::*;
use crate::r5::{
    Annotation, CodeableConcept, CodeableReference, EventStatus, Extension, Identifier, Meta,
    Narrative, Period, Reference, Resource, base,
};

/// A record of a clinical assessment performed to determine what problem(s) may affect the patient
/// and before planning the treatments or management strategies that are best to manage a patient's
/// condition.
///
/// See <https://hl7.org/fhir/R5/clinicalimpression.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Identifies the workflow status of the assessment.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EventStatus>>,
    /// Reason for current status.
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Why/how the assessment was performed.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Patient or group assessed.
    #[fhir(required, summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// The Encounter during which this ClinicalImpression was created.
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
    pub performer: Option<Box<Reference>>,
    /// Reference to last assessment.
    #[fhir(target = ["ClinicalImpression"])]
    pub previous: Option<Box<Reference>>,
    /// Relevant impressions of patient state.
    #[fhir(summary, target = ["Condition", "AllergyIntolerance"])]
    pub problem: Vec<Reference>,
    /// Change in the status/pattern of a subject's condition since previously assessed, such as
    /// worsening, improving, or no change.
    pub change_pattern: Option<Box<CodeableConcept>>,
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
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum ClinicalImpressionEffective {
    /// `effectiveDateTime`
    DateTime(DateTime),
    /// `effectivePeriod`
    Period(Box<Period>),
}

/// Specific findings or diagnoses that were considered likely or relevant to ongoing treatment.
///
/// The element `ClinicalImpression.finding`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ClinicalImpression.finding",
    extends = base::BackboneElement,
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
    #[fhir(target = ["Condition", "Observation", "DocumentReference"])]
    pub item: Option<Box<CodeableReference>>,
    /// Which investigations support finding.
    pub basis: Option<FhirString>,
}
