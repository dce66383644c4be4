use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Coding, CompartmentType, ContactDetail, Extension, Meta, Narrative, PublicationStatus,
    Resource, ResourceType, UsageContext, base,
};

/// A compartment definition that defines how resources are accessed on a server.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/compartmentdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct CompartmentDefinition {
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
    /// Canonical identifier for this compartment definition, represented as a URI (globally
    /// unique).
    #[fhir(required, summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Business version of the compartment definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<CompartmentDefinitionVersionAlgorithm>,
    /// Name for this compartment definition (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this compartment definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this compartment definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the compartment definition.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Why this compartment definition is defined.
    pub purpose: Option<Markdown>,
    /// Which compartment this definition describes.
    #[fhir(required, summary)]
    pub code: Option<Code<CompartmentType>>,
    /// Whether the search syntax is supported.
    #[fhir(required, summary)]
    pub search: Option<Boolean>,
    /// How a resource is related to the compartment.
    #[fhir(summary)]
    pub resource: Vec<CompartmentDefinitionResource>,
}

/// The types that `CompartmentDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CompartmentDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Information about how a resource is related to the compartment.
///
/// The element `CompartmentDefinition.resource`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CompartmentDefinition.resource",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CompartmentDefinitionResource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of resource type.
    #[fhir(required, summary)]
    pub code: Option<Code<ResourceType>>,
    /// Search Parameter Name, or chained parameters.
    #[fhir(summary)]
    pub param: Vec<FhirString>,
    /// Search Param for interpreting $everything.start.
    pub start_param: Option<Uri>,
    /// Search Param for interpreting $everything.end.
    pub end_param: Option<Uri>,
}
