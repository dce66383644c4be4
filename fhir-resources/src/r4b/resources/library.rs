use crate::r4b::prelude::*;
use crate::r4b::{
    Attachment, CodeableConcept, ContactDetail, DataRequirement, Extension, Identifier, Meta,
    Narrative, ParameterDefinition, Period, PublicationStatus, Reference, RelatedArtifact,
    Resource, UsageContext, base,
};

/// The Library resource is a general-purpose container for knowledge asset definitions.
///
/// See <https://hl7.org/fhir/R4B/library.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct Library {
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
    /// Canonical identifier for this library, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the library.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the library.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this library (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this library (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Subordinate title of the library.
    pub subtitle: Option<FhirString>,
    /// The status of this library.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Identifies the type of library such as a Logic Library, Model Definition, Asset Collection,
    /// or Module Definition.
    #[fhir(required, summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// Type of individual the library content is focused on.
    #[fhir(choice = "subject")]
    pub subject: Option<LibrarySubject>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the library.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for library (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this library is defined.
    pub purpose: Option<Markdown>,
    /// Describes the clinical usage of the library.
    pub usage: Option<FhirString>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the library was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the library was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the library is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// E.g. Education, Treatment, Assessment, etc.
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
    /// Parameters defined by the library.
    pub parameter: Vec<ParameterDefinition>,
    /// What data is referenced by this library.
    pub data_requirement: Vec<DataRequirement>,
    /// Contents of the library, either embedded or referenced.
    #[fhir(summary)]
    pub content: Vec<Attachment>,
}

/// The types that `Library.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum LibrarySubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
}
