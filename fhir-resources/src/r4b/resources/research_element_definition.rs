use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactDetail, DataRequirement, Duration, Expression, Extension, GroupMeasure,
    Identifier, Meta, Narrative, Period, PublicationStatus, Reference, RelatedArtifact,
    ResearchElementType, Resource, Timing, UsageContext, VariableType, base,
};

/// The ResearchElementDefinition resource describes a "PICO" element that knowledge (evidence,
/// assertion, recommendation) is about.
///
/// See <https://hl7.org/fhir/R4B/researchelementdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "red-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct ResearchElementDefinition {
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
    /// Canonical identifier for this research element definition, represented as a URI (globally
    /// unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the research element definition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the research element definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this research element definition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this research element definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Title for use in informal contexts.
    #[fhir(summary)]
    pub short_title: Option<FhirString>,
    /// Subordinate title of the ResearchElementDefinition.
    pub subtitle: Option<FhirString>,
    /// The status of this research element definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// E.g. Patient, Practitioner, RelatedPerson, Organization, Location, Device.
    #[fhir(choice = "subject")]
    pub subject: Option<ResearchElementDefinitionSubject>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the research element definition.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub comment: Vec<FhirString>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for research element definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this research element definition is defined.
    pub purpose: Option<Markdown>,
    /// Describes the clinical usage of the ResearchElementDefinition.
    pub usage: Option<FhirString>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the research element definition was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the research element definition was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the research element definition is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// The category of the ResearchElementDefinition, such as Education, Treatment, Assessment,
    /// etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the content.
    pub author: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    pub related_artifact: Vec<RelatedArtifact>,
    /// Logic used by the ResearchElementDefinition.
    pub library: Vec<Canonical>,
    /// The type of research element, a population, an exposure, or an outcome.
    #[fhir(required, summary)]
    pub r#type: Option<Code<ResearchElementType>>,
    /// The type of the outcome (e.g. Dichotomous, Continuous, or Descriptive).
    pub variable_type: Option<Code<VariableType>>,
    /// What defines the members of the research element.
    #[fhir(required, summary)]
    pub characteristic: Vec<ResearchElementDefinitionCharacteristic>,
}

/// The types that `ResearchElementDefinition.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ResearchElementDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}

/// A characteristic that defines the members of the research element.
///
/// The element `ResearchElementDefinition.characteristic`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "ResearchElementDefinition.characteristic",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct ResearchElementDefinitionCharacteristic {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What code or expression defines members?
    #[fhir(choice = "definition", required, summary)]
    pub definition: Option<ResearchElementDefinitionCharacteristicDefinition>,
    /// What code/value pairs define members?
    pub usage_context: Vec<UsageContext>,
    /// Whether the characteristic includes or excludes members.
    pub exclude: Option<Boolean>,
    /// What unit is the outcome described in?
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/ucum-units"))]
    pub unit_of_measure: Option<Box<CodeableConcept>>,
    /// What time period does the study cover.
    pub study_effective_description: Option<FhirString>,
    /// What time period does the study cover.
    #[fhir(choice = "studyEffective")]
    pub study_effective: Option<ResearchElementDefinitionCharacteristicStudyEffective>,
    /// Observation time from study start.
    pub study_effective_time_from_start: Option<Box<Duration>>,
    /// Indicates how elements are aggregated within the study effective period.
    pub study_effective_group_measure: Option<Code<GroupMeasure>>,
    /// What time period do participants cover.
    pub participant_effective_description: Option<FhirString>,
    /// What time period do participants cover.
    #[fhir(choice = "participantEffective")]
    pub participant_effective: Option<ResearchElementDefinitionCharacteristicParticipantEffective>,
    /// Observation time from study start.
    pub participant_effective_time_from_start: Option<Box<Duration>>,
    /// Indicates how elements are aggregated within the study effective period.
    pub participant_effective_group_measure: Option<Code<GroupMeasure>>,
}

/// The types that `ResearchElementDefinition.characteristic.definition[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ResearchElementDefinitionCharacteristicDefinition {
    /// `definitionCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `definitionCanonical`
    Canonical(Canonical),
    /// `definitionExpression`
    Expression(Box<Expression>),
    /// `definitionDataRequirement`
    DataRequirement(Box<DataRequirement>),
}

/// The types that `ResearchElementDefinition.characteristic.studyEffective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ResearchElementDefinitionCharacteristicStudyEffective {
    /// `studyEffectiveDateTime`
    DateTime(DateTime),
    /// `studyEffectivePeriod`
    Period(Box<Period>),
    /// `studyEffectiveDuration`
    Duration(Box<Duration>),
    /// `studyEffectiveTiming`
    Timing(Box<Timing>),
}

/// The types that `ResearchElementDefinition.characteristic.participantEffective[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ResearchElementDefinitionCharacteristicParticipantEffective {
    /// `participantEffectiveDateTime`
    DateTime(DateTime),
    /// `participantEffectivePeriod`
    Period(Box<Period>),
    /// `participantEffectiveDuration`
    Duration(Box<Duration>),
    /// `participantEffectiveTiming`
    Timing(Box<Timing>),
}
