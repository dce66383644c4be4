use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ConformanceExpectation, ContactDetail, Extension, Identifier, Meta,
    Narrative, PublicationStatus, Reference, Resource, UsageContext, base,
};

/// A set of requirements - a list of features or behaviors of designed systems that are necessary
/// to achieve organizational or regulatory goals.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/requirements.html>.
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
#[fhir(invariant(
    key = "req-1",
    expr = "Requirements.actor.key.isDistinct()",
    human = "Actor Keys must be unique"
))]
pub struct Requirements {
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
    /// Canonical identifier for this Requirements, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the Requirements (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the Requirements.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<RequirementsVersionAlgorithm>,
    /// Name for this Requirements (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this Requirements (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this Requirements.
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
    /// Natural language description of the requirements.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the Requirements (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this Requirements is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Other set of Requirements this builds on.
    #[fhir(summary)]
    pub derived_from: Vec<Canonical>,
    /// External requirements that apply here.
    #[fhir(summary)]
    pub imports: Vec<RequirementsImports>,
    /// External artifact (rule/document etc. that) created this set of requirements.
    pub reference: Vec<Url>,
    /// Actor for these requirements.
    pub actor: Vec<RequirementsActor>,
    /// Conformance requirement statement.
    pub statement: Vec<RequirementsStatement>,
}

/// The types that `Requirements.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum RequirementsVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Points to requirements defined elsewhere that have the same force as if they were defined in
/// this instance.
///
/// The element `Requirements.imports`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Requirements.imports",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequirementsImports {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Source of imported statements.
    #[fhir(required, summary)]
    pub reference: Option<Canonical>,
    /// Statement key.
    pub key: Vec<Id>,
}

/// An actor these requirements are in regard to.
///
/// The element `Requirements.actor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Requirements.actor",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequirementsActor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Actor referenced.
    #[fhir(required, summary)]
    pub reference: Option<Canonical>,
    /// Unique label for actor (used in statements).
    #[fhir(summary)]
    pub key: Option<Id>,
}

/// The actual statement of conformance requirement.
///
/// The element `Requirements.statement`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Requirements.statement",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequirementsStatement {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Key that identifies this statement.
    #[fhir(required, summary)]
    pub key: Option<Id>,
    /// Short Human label for this statement.
    pub label: Option<FhirString>,
    /// A short human usable label for this statement.
    pub conformance: Vec<Code<ConformanceExpectation>>,
    /// Set to true if requirements statement is conditional.
    pub conditionality: Option<Boolean>,
    /// The actual requirement.
    #[fhir(required, summary)]
    pub requirement: Option<Markdown>,
    /// High level categorization of a statement.
    #[fhir(summary)]
    pub category: Vec<Coding>,
    /// Another statement this is refining, tightening, or establishing more context for.
    pub derived_from: Option<Box<RequirementsStatementDerivedFrom>>,
    /// Higher-level requirement or statement which this is a logical sub-requirement of.
    pub part_of: Option<Box<RequirementsStatementPartOf>>,
    /// Design artifact that satisfies this requirement.
    pub satisfied_by: Vec<Url>,
    /// External artifact (rule/document etc. that) created this requirement.
    pub reference: Vec<Url>,
    /// Who asked for this statement.
    #[fhir(
        target = [
            "CareTeam", "Device", "Group", "HealthcareService", "Organization", "Patient",
            "Practitioner", "PractitionerRole", "RelatedPerson",
        ]
    )]
    pub source: Vec<Reference>,
    /// Key of relevant actor.
    #[fhir(invariant(
        key = "req-2",
        expr = "$this in %resource.actor.key",
        human = "Statement Actors must match a defined actor"
    ))]
    pub actor: Vec<Id>,
}

/// Indicates that this statement is refining, tightening, or establishing more context for the
/// referenced requirement/statement.
///
/// The element `Requirements.statement.derivedFrom`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Requirements.statement.derivedFrom",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequirementsStatementDerivedFrom {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Pointer to Requirements instance.
    pub reference: Option<Canonical>,
    /// Key of referenced statement.
    #[fhir(required)]
    pub key: Option<Id>,
}

/// Identifies a higher-level requirement or statement which this referencing statement is a logical
/// sub-requirement of.
///
/// The element `Requirements.statement.partOf`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Requirements.statement.partOf",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequirementsStatementPartOf {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Pointer to Requirements instance.
    pub reference: Option<Canonical>,
    /// Key of referenced statement.
    #[fhir(required)]
    pub key: Option<Id>,
}
