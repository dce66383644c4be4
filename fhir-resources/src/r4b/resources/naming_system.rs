use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, ContactDetail, Extension, Meta, NamingSystemIdentifierType, NamingSystemType,
    Narrative, Period, PublicationStatus, Resource, UsageContext, base,
};

/// A curated namespace that issues unique symbols within that namespace for the identification of
/// concepts, people, devices, etc. Represents a "System" used within the Identifier and Coding data
/// types.
///
/// See <https://hl7.org/fhir/R4B/namingsystem.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "nsd-1",
    expr = "kind != 'root' or uniqueId.all(type != 'uuid')",
    human = "Root systems cannot have uuid identifiers"
))]
#[fhir(invariant(
    key = "nsd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name for this naming system (computer friendly).
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// The status of this naming system.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// Indicates the purpose for the naming system - what kinds of things does it make unique?
    #[fhir(required, summary)]
    pub kind: Option<Code<NamingSystemType>>,
    /// Date last changed.
    #[fhir(required, summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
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
    /// How/where is it used.
    pub usage: Option<FhirString>,
    /// Unique identifiers used for system.
    #[fhir(required, summary)]
    pub unique_id: Vec<NamingSystemUniqueId>,
}

/// Indicates how the system may be identified when referenced in electronic exchange.
///
/// The element `NamingSystem.uniqueId`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "NamingSystem.uniqueId",
    extends = base::BackboneElement,
    release = R4B,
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
}
