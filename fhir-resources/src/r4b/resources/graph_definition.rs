use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, CompartmentType, ContactDetail, Extension, GraphCompartmentRule,
    GraphCompartmentUse, Meta, Narrative, PublicationStatus, Resource, ResourceType, UsageContext,
    base,
};

/// A formal computable definition of a graph of resources - that is, a coherent set of resources
/// that form a graph by following references.
///
/// See <https://hl7.org/fhir/R4B/graphdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "gdf-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct GraphDefinition {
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
    /// Canonical identifier for this graph definition, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Business version of the graph definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this graph definition (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// The status of this graph definition.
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
    /// Natural language description of the graph definition.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for graph definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this graph definition is defined.
    pub purpose: Option<Markdown>,
    /// Type of resource at which the graph starts.
    #[fhir(required, summary)]
    pub start: Option<Code<ResourceType>>,
    /// Profile on base resource.
    pub profile: Option<Canonical>,
    /// Links this graph makes rules about.
    pub link: Vec<GraphDefinitionLink>,
}

/// Links this graph makes rules about.
///
/// The element `GraphDefinition.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GraphDefinition.link",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GraphDefinitionLink {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Path in the resource that contains the link.
    pub path: Option<FhirString>,
    /// Which slice (if profiled).
    pub slice_name: Option<FhirString>,
    /// Minimum occurrences for this link.
    pub min: Option<Integer>,
    /// Maximum occurrences for this link.
    pub max: Option<FhirString>,
    /// Why this link is specified.
    pub description: Option<FhirString>,
    /// Potential target for the link.
    pub target: Vec<GraphDefinitionLinkTarget>,
}

/// Potential target for the link.
///
/// The element `GraphDefinition.link.target`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GraphDefinition.link.target",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GraphDefinitionLinkTarget {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of resource this link refers to.
    #[fhir(required)]
    pub r#type: Option<Code<ResourceType>>,
    /// Criteria for reverse lookup.
    pub params: Option<FhirString>,
    /// Profile for the target resource.
    pub profile: Option<Canonical>,
    /// Compartment Consistency Rules.
    pub compartment: Vec<GraphDefinitionLinkTargetCompartment>,
    /// Additional links from target resource.
    pub link: Vec<GraphDefinitionLink>,
}

/// Compartment Consistency Rules.
///
/// The element `GraphDefinition.link.target.compartment`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GraphDefinition.link.target.compartment",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GraphDefinitionLinkTargetCompartment {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Defines how the compartment rule is used - whether it it is used to test whether resources
    /// are subject to the rule, or whether it is a rule that must be followed.
    #[fhir(required)]
    pub r#use: Option<Code<GraphCompartmentUse>>,
    /// Identifies the compartment.
    #[fhir(required)]
    pub code: Option<Code<CompartmentType>>,
    /// identical | matching | different | no-rule | custom.
    #[fhir(required)]
    pub rule: Option<Code<GraphCompartmentRule>>,
    /// Custom rule, as a FHIRPath expression.
    pub expression: Option<FhirString>,
    /// Documentation for FHIRPath expression.
    pub description: Option<FhirString>,
}
