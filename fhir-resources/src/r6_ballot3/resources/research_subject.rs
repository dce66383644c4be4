use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, CodeableReference, Extension, Identifier, Meta, Narrative, Period,
    PublicationStatus, Reference, Resource, base,
};

/// A ResearchSubject is a participant or object which is the recipient of investigative activities
/// in a research study.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/researchsubject.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
            "SubstanceDefinition", "BiologicallyDerivedProduct",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// A duration in the lifecycle of the ResearchSubject within a ResearchStudy.
    pub subject_state: Vec<ResearchSubjectSubjectState>,
    /// A significant event in the progress of a ResearchSubject.
    pub subject_milestone: Vec<ResearchSubjectSubjectMilestone>,
    /// A group to which the subject is assigned.
    #[fhir(target = ["Group"])]
    pub comparison_group: Vec<CodeableReference>,
    /// Agreement to participate in study.
    #[fhir(target = ["Consent"])]
    pub consent: Vec<Reference>,
}

/// A duration in the lifecycle of the ResearchSubject within a ResearchStudy.
///
/// The element `ResearchSubject.subjectState`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchSubject.subjectState",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchSubjectSubjectState {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies the aspect of the subject's journey that the state refers to.
    #[fhir(required)]
    pub code: Option<Box<CodeableConcept>>,
    /// The date a research subject entered the given state.
    #[fhir(required)]
    pub start_date: Option<DateTime>,
    /// The date a research subject exited or left the given state.
    pub end_date: Option<DateTime>,
    /// State change reason.
    pub reason: Option<Box<CodeableConcept>>,
}

/// A significant event in the progress of a ResearchSubject.
///
/// The element `ResearchSubject.subjectMilestone`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchSubject.subjectMilestone",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchSubjectSubjectMilestone {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A specific event in the research subject's journey through a research study.
    #[fhir(required)]
    pub milestone: Option<Box<CodeableConcept>>,
    /// The date/time when this milestone event was completed.
    pub date: Option<DateTime>,
    /// A rationale that provides additional clarification for the milestone that was captured or
    /// documented.
    pub reason: Vec<CodeableConcept>,
}
