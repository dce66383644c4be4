use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    ActorDefinitionActorType, CodeableConcept, Coding, ContactDetail, Extension, Identifier, Meta,
    Narrative, PublicationStatus, Resource, UsageContext, base,
};

/// Provides a definition of an actor - a system, individual, non-system device, or collective -
/// that plays a role in a process, such as data exchange, along with associated obligations.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/actordefinition.html>.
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
pub struct ActorDefinition {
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
    /// Canonical identifier for this actor definition, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the actor definition (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the actor definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<ActorDefinitionVersionAlgorithm>,
    /// Name for this actor definition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this actor definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this actor definition.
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
    /// Natural language description of the actor.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the actor definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this actor definition is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// What type of actor this is.
    #[fhir(required, summary)]
    pub r#type: Option<Code<ActorDefinitionActorType>>,
    /// Further details about the type of actor.
    #[fhir(summary)]
    pub category: Vec<CodeableConcept>,
    /// Explanation and details about the actor.
    pub documentation: Option<Markdown>,
    /// Reference to more information about the actor.
    pub reference: Vec<Url>,
    /// Parent actor definition.
    pub base_definition: Vec<Canonical>,
}

/// The types that `ActorDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum ActorDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}
