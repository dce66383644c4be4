use crate::r4b::prelude::*;
use crate::r4b::{
    CompartmentType, ContactDetail, Extension, Meta, Narrative, PublicationStatus, Resource,
    ResourceType, UsageContext, base,
};

/// A compartment definition that defines how resources are accessed on a server.
///
/// See <https://hl7.org/fhir/R4B/compartmentdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cpd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this compartment definition, represented as a URI (globally
    /// unique).
    #[fhir(required, summary)]
    pub url: Option<Uri>,
    /// Business version of the compartment definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this compartment definition (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// The status of this compartment definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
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

/// Information about how a resource is related to the compartment.
///
/// The element `CompartmentDefinition.resource`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CompartmentDefinition.resource",
    extends = base::BackboneElement,
    release = R4B,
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
    /// Additional documentation about the resource and compartment.
    pub documentation: Option<FhirString>,
}
