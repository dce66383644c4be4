use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactDetail, Extension, Identifier, Meta, Narrative, Period,
    PublicationStatus, Reference, RelatedArtifact, Resource, UsageContext, base,
};

/// The ResearchDefinition resource describes the conditional state (population and any exposures
/// being compared within the population) and outcome (if specified) that the knowledge (evidence,
/// assertion, recommendation) is about.
///
/// See <https://hl7.org/fhir/R4B/researchdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "rsd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct ResearchDefinition {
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
    /// Canonical identifier for this research definition, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the research definition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the research definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this research definition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this research definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Title for use in informal contexts.
    pub short_title: Option<FhirString>,
    /// Subordinate title of the ResearchDefinition.
    pub subtitle: Option<FhirString>,
    /// The status of this research definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// E.g. Patient, Practitioner, RelatedPerson, Organization, Location, Device.
    #[fhir(choice = "subject")]
    pub subject: Option<ResearchDefinitionSubject>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the research definition.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Used for footnotes or explanatory notes.
    pub comment: Vec<FhirString>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for research definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this research definition is defined.
    pub purpose: Option<Markdown>,
    /// Describes the clinical usage of the ResearchDefinition.
    pub usage: Option<FhirString>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the research definition was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the research definition was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the research definition is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// The category of the ResearchDefinition, such as Education, Treatment, Assessment, etc.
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
    /// Logic used by the ResearchDefinition.
    pub library: Vec<Canonical>,
    /// What population?
    #[fhir(required, summary, target = ["ResearchElementDefinition"])]
    pub population: Option<Box<Reference>>,
    /// What exposure?
    #[fhir(summary, target = ["ResearchElementDefinition"])]
    pub exposure: Option<Box<Reference>>,
    /// What alternative exposure state?
    #[fhir(summary, target = ["ResearchElementDefinition"])]
    pub exposure_alternative: Option<Box<Reference>>,
    /// What outcome?
    #[fhir(summary, target = ["ResearchElementDefinition"])]
    pub outcome: Option<Box<Reference>>,
}

/// The types that `ResearchDefinition.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum ResearchDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}
