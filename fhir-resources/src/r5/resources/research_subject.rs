use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, Extension, Identifier, Meta, Narrative, Period, PublicationStatus, Reference,
    ResearchSubjectState, Resource, base,
};

/// A ResearchSubject is a participant or object which is the recipient of investigative activities
/// in a research study.
///
/// See <https://hl7.org/fhir/R5/researchsubject.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ResearchSubject {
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
    /// Business Identifier for research subject in a study.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The publication state of the resource (not of the subject).
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Subject status.
    pub progress: Vec<ResearchSubjectProgress>,
    /// Start and end of participation.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Study subject is part of.
    #[fhir(required, summary, target = ["ResearchStudy"])]
    pub study: Option<Box<Reference>>,
    /// Who or what is part of study.
    #[fhir(
        required,
        summary,
        target = [
            "Patient", "Group", "Specimen", "Device", "Medication", "Substance",
            "BiologicallyDerivedProduct",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// What path should be followed.
    pub assigned_comparison_group: Option<Id>,
    /// What path was followed.
    pub actual_comparison_group: Option<Id>,
    /// Agreement to participate in study.
    #[fhir(target = ["Consent"])]
    pub consent: Vec<Reference>,
}

/// The current state (status) of the subject and resons for status change where appropriate.
///
/// The element `ResearchSubject.progress`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchSubject.progress",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchSubjectProgress {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies the aspect of the subject's journey that the state refers to.
    pub r#type: Option<Box<CodeableConcept>>,
    /// The current state of the subject.
    #[fhir(
        binding(url = "http://hl7.org/fhir/ValueSet/research-subject-state", codes = ResearchSubjectState)
    )]
    pub subject_state: Option<Box<CodeableConcept>>,
    /// The milestones the subject has passed through.
    pub milestone: Option<Box<CodeableConcept>>,
    /// State change reason.
    pub reason: Option<Box<CodeableConcept>>,
    /// State change date.
    pub start_date: Option<DateTime>,
    /// State change date.
    pub end_date: Option<DateTime>,
}
