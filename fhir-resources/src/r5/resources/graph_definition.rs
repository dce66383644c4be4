use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, Coding, CompartmentType, ContactDetail, Extension, GraphCompartmentRule,
    GraphCompartmentUse, Identifier, Meta, Narrative, PublicationStatus, Resource, UsageContext,
    VersionIndependentResourceTypesAll, base,
};

/// A formal computable definition of a graph of resources - that is, a coherent set of resources
/// that form a graph by following references.
///
/// See <https://hl7.org/fhir/R5/graphdefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this graph definition, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the GraphDefinition (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the graph definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<GraphDefinitionVersionAlgorithm>,
    /// Name for this graph definition (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Name for this graph definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this graph definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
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
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Starting Node.
    pub start: Option<Id>,
    /// Potential target for the link.
    pub node: Vec<GraphDefinitionNode>,
    /// Links this graph makes rules about.
    pub link: Vec<GraphDefinitionLink>,
}

/// The types that `GraphDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum GraphDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Potential target for the link.
///
/// The element `GraphDefinition.node`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GraphDefinition.node",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GraphDefinitionNode {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Internal ID - target for link references.
    #[fhir(required)]
    pub node_id: Option<Id>,
    /// Why this node is specified.
    pub description: Option<FhirString>,
    /// Type of resource this link refers to.
    #[fhir(required)]
    pub r#type: Option<Code<VersionIndependentResourceTypesAll>>,
    /// Profile for the target resource.
    pub profile: Option<Canonical>,
}

/// Links this graph makes rules about.
///
/// The element `GraphDefinition.link`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GraphDefinition.link",
    extends = base::BackboneElement,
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
    /// Why this link is specified.
    pub description: Option<FhirString>,
    /// Minimum occurrences for this link.
    pub min: Option<Integer>,
    /// Maximum occurrences for this link.
    pub max: Option<FhirString>,
    /// Source Node for this link.
    #[fhir(required)]
    pub source_id: Option<Id>,
    /// Path in the resource that contains the link.
    pub path: Option<FhirString>,
    /// Which slice (if profiled).
    pub slice_name: Option<FhirString>,
    /// Target Node for this link.
    #[fhir(required)]
    pub target_id: Option<Id>,
    /// Criteria for reverse lookup.
    pub params: Option<FhirString>,
    /// Compartment Consistency Rules.
    pub compartment: Vec<GraphDefinitionLinkCompartment>,
}

/// Compartment Consistency Rules.
///
/// The element `GraphDefinition.link.compartment`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "GraphDefinition.link.compartment",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct GraphDefinitionLinkCompartment {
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
    /// identical | matching | different | no-rule | custom.
    #[fhir(required)]
    pub rule: Option<Code<GraphCompartmentRule>>,
    /// Identifies the compartment.
    #[fhir(required)]
    pub code: Option<Code<CompartmentType>>,
    /// Custom rule, as a FHIRPath expression.
    pub expression: Option<FhirString>,
    /// Documentation for FHIRPath expression.
    pub description: Option<FhirString>,
}
