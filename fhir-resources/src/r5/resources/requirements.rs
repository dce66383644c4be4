use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, Coding, ConformanceExpectation, ContactDetail, Extension, Identifier, Meta,
    Narrative, PublicationStatus, Reference, Resource, UsageContext, base,
};

/// A set of requirements - a list of features or behaviors of designed systems that are necessary
/// to achieve organizational or regulatory goals.
///
/// See <https://hl7.org/fhir/R5/requirements.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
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
    /// Natural language description of the requirements.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for Requirements (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this Requirements is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// Other set of Requirements this builds on.
    #[fhir(summary)]
    pub derived_from: Vec<Canonical>,
    /// External artifact (rule/document etc. that) created this set of requirements.
    pub reference: Vec<Url>,
    /// Actor for these requirements.
    pub actor: Vec<Canonical>,
    /// Actual statement as markdown.
    pub statement: Vec<RequirementsStatement>,
}

/// The types that `Requirements.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum RequirementsVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The actual statement of requirement, in markdown format.
///
/// The element `Requirements.statement`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Requirements.statement",
    extends = base::BackboneElement,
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
    #[fhir(required)]
    pub key: Option<Id>,
    /// Short Human label for this statement.
    pub label: Option<FhirString>,
    /// A short human usable label for this statement.
    pub conformance: Vec<Code<ConformanceExpectation>>,
    /// Set to true if requirements statement is conditional.
    pub conditionality: Option<Boolean>,
    /// The actual requirement.
    #[fhir(required)]
    pub requirement: Option<Markdown>,
    /// Another statement this clarifies/restricts (\[url#\]key).
    pub derived_from: Option<FhirString>,
    /// A larger requirement that this requirement helps to refine and enable.
    pub parent: Option<FhirString>,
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
}
