use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, CodeableConcept, ContactDetail, Extension, Identifier, Meta, Narrative, Period,
    Reference, RelatedArtifact, ResearchStudyStatus, Resource, base,
};

/// A process where a researcher or organization plans and then executes a series of steps intended
/// to increase the field of healthcare-related knowledge.
///
/// See <https://hl7.org/fhir/R4B/researchstudy.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct ResearchStudy {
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
    /// Business Identifier for study.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Name for this study.
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Steps followed in executing study.
    #[fhir(summary, target = ["PlanDefinition"])]
    pub protocol: Vec<Reference>,
    /// Part of larger study.
    #[fhir(summary, target = ["ResearchStudy"])]
    pub part_of: Vec<Reference>,
    /// The current state of the study.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<ResearchStudyStatus>>,
    /// The type of study based upon the intent of the study's activities.
    #[fhir(summary)]
    pub primary_purpose_type: Option<Box<CodeableConcept>>,
    /// The stage in the progression of a therapy from initial experimental use in humans in
    /// clinical trials to post-market evaluation.
    #[fhir(summary)]
    pub phase: Option<Box<CodeableConcept>>,
    /// Classifications for the study.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Drugs, devices, etc. under study.
    #[fhir(summary)]
    pub focus: Vec<CodeableConcept>,
    /// Condition being studied.
    #[fhir(summary)]
    pub condition: Vec<CodeableConcept>,
    /// Contact details for the study.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// References and dependencies.
    pub related_artifact: Vec<RelatedArtifact>,
    /// Used to search for the study.
    #[fhir(summary)]
    pub keyword: Vec<CodeableConcept>,
    /// Geographic region(s) for study.
    #[fhir(summary)]
    pub location: Vec<CodeableConcept>,
    /// What this is study doing.
    pub description: Option<Markdown>,
    /// Inclusion & exclusion criteria.
    #[fhir(summary, target = ["Group"])]
    pub enrollment: Vec<Reference>,
    /// When the study began and ended.
    #[fhir(summary)]
    pub period: Option<Box<Period>>,
    /// Organization that initiates and is legally responsible for the study.
    #[fhir(summary, target = ["Organization"])]
    pub sponsor: Option<Box<Reference>>,
    /// Researcher who oversees multiple aspects of the study.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub principal_investigator: Option<Box<Reference>>,
    /// Facility where study activities are conducted.
    #[fhir(summary, target = ["Location"])]
    pub site: Vec<Reference>,
    /// A description and/or code explaining the premature termination of the study.
    #[fhir(summary)]
    pub reason_stopped: Option<Box<CodeableConcept>>,
    /// Comments made about the study.
    pub note: Vec<Annotation>,
    /// Defined path through the study for a subject.
    pub arm: Vec<ResearchStudyArm>,
    /// A goal for the study.
    pub objective: Vec<ResearchStudyObjective>,
}

/// Describes an expected sequence of events for one of the participants of a study.
///
/// The element `ResearchStudy.arm`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.arm",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyArm {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for study arm.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// Categorization of study arm.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Short explanation of study path.
    pub description: Option<FhirString>,
}

/// A goal that the study is aiming to achieve in terms of a scientific question to be answered by
/// the analysis of data collected during the study.
///
/// The element `ResearchStudy.objective`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchStudy.objective",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchStudyObjective {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Label for the objective.
    pub name: Option<FhirString>,
    /// The kind of study objective.
    pub r#type: Option<Box<CodeableConcept>>,
}
