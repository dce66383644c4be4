use crate::r5::prelude::*;
use crate::r5::{
    CodeableConcept, Coding, ContactDetail, Extension, Identifier, Meta,
    NamingSystemIdentifierType, NamingSystemType, Narrative, Period, PublicationStatus,
    RelatedArtifact, Resource, UsageContext, base,
};

/// A curated namespace that issues unique symbols within that namespace for the identification of
/// concepts, people, devices, etc. Represents a "System" used within the Identifier and Coding data
/// types.
///
/// See <https://hl7.org/fhir/R5/namingsystem.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "nsd-1",
    expr = "kind != 'root' or uniqueId.all(type != 'uuid')",
    human = "Root systems cannot have uuid identifiers"
))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "nsd-3",
    expr = "uniqueId.where(authoritative = 'true').select(type.toString() & period.start.toString() & period.end.toString()).isDistinct()",
    human = "Can't have more than one authoritative identifier for a type/period combination (only one authoritative identifier allowed at any given point of time)"
))]
#[fhir(invariant(
    key = "nsd-3-text",
    severity = warning,
    expr = "(uniqueId.where(authoritative = 'true').select(type.toString() & period.start.toString() & period.end.toString()).isDistinct()) implies (uniqueId.where(authoritative = true).select(type.toString() & period.start.toString() & period.end.toString()).isDistinct())",
    human = "Can't have more than one authoritative identifier for a type/period combination (only one authoritative identifier allowed at any given point of time)"
))]
#[fhir(invariant(
    key = "nsd-2",
    expr = "uniqueId.where(preferred = true).select(type).isDistinct()",
    human = "Can't have more than one preferred identifier for a type"
))]
pub struct NamingSystem {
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
    /// Canonical identifier for this naming system, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the naming system (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the naming system.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<NamingSystemVersionAlgorithm>,
    /// Name for this naming system (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Title for this naming system (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this naming system.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Indicates the purpose for the naming system - what kinds of things does it make unique?
    #[fhir(required, summary)]
    pub kind: Option<Code<NamingSystemType>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(required, summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Who maintains system namespace?
    pub responsible: Option<FhirString>,
    /// e.g. driver, provider, patient, bank etc.
    pub r#type: Option<Box<CodeableConcept>>,
    /// Natural language description of the naming system.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for naming system (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this naming system is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When the NamingSystem was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the NamingSystem was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// When the NamingSystem is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// E.g. Education, Treatment, Assessment, etc.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the CodeSystem.
    pub author: Vec<ContactDetail>,
    /// Who edited the NamingSystem.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the NamingSystem.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the NamingSystem.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations, etc.
    pub related_artifact: Vec<RelatedArtifact>,
    /// How/where is it used.
    pub usage: Option<FhirString>,
    /// Unique identifiers used for system.
    #[fhir(required, summary)]
    pub unique_id: Vec<NamingSystemUniqueId>,
}

/// The types that `NamingSystem.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(derive(Debug, PartialEq, Eq, Hash))]
pub enum NamingSystemVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// Indicates how the system may be identified when referenced in electronic exchange.
///
/// The element `NamingSystem.uniqueId`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NamingSystem.uniqueId",
    extends = base::BackboneElement,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct NamingSystemUniqueId {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies the unique identifier scheme used for this particular identifier.
    #[fhir(required, summary)]
    pub r#type: Option<Code<NamingSystemIdentifierType>>,
    /// The unique identifier.
    #[fhir(required, summary)]
    pub value: Option<FhirString>,
    /// Is this the id that should be used for this type.
    pub preferred: Option<Boolean>,
    /// Notes about identifier usage.
    pub comment: Option<FhirString>,
    /// When is identifier valid?
    pub period: Option<Box<Period>>,
    /// Whether the identifier is authoritative.
    pub authoritative: Option<Boolean>,
}
