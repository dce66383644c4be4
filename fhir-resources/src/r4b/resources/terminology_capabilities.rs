use crate::r4b::prelude::*;
use crate::r4b::{
    CapabilityStatementKind, CodeSearchSupport, CodeableConcept, ContactDetail, Extension, Meta,
    Narrative, PublicationStatus, Resource, UsageContext, base,
};

/// A TerminologyCapabilities resource documents a set of capabilities (behaviors) of a FHIR
/// Terminology Server that may be used as a statement of actual server functionality or a statement
/// of required or desired server implementation.
///
/// See <https://hl7.org/fhir/R4B/terminologycapabilities.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "tcp-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "tcp-3",
    expr = "(kind != 'instance') or implementation.exists()",
    human = "If kind = instance, implementation must be present and software may be present"
))]
#[fhir(invariant(
    key = "tcp-2",
    expr = "(description.count() + software.count() + implementation.count()) > 0",
    human = "A Capability Statement SHALL have at least one of description, software, or implementation element."
))]
#[fhir(invariant(
    key = "tcp-5",
    expr = "(kind!='requirements') or (implementation.exists().not() and software.exists().not())",
    human = "If kind = requirements, implementation and software must be absent"
))]
#[fhir(invariant(
    key = "tcp-4",
    expr = "(kind != 'capability') or (implementation.exists().not() and software.exists())",
    human = "If kind = capability, implementation must be absent, software must be present"
))]
pub struct TerminologyCapabilities {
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
    /// Canonical identifier for this terminology capabilities, represented as a URI (globally
    /// unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Business version of the terminology capabilities.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this terminology capabilities (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this terminology capabilities (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this terminology capabilities.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date last changed.
    #[fhir(required, summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the terminology capabilities.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for terminology capabilities (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this terminology capabilities is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    #[fhir(summary)]
    pub copyright: Option<Markdown>,
    /// The way that this statement is intended to be used, to describe an actual running instance
    /// of software, a particular product (kind, not instance of software) or a class of
    /// implementation (e.g. a desired purchase).
    #[fhir(required, summary)]
    pub kind: Option<Code<CapabilityStatementKind>>,
    /// Software that is covered by this terminology capability statement.
    #[fhir(summary)]
    pub software: Option<Box<TerminologyCapabilitiesSoftware>>,
    /// If this describes a specific instance.
    #[fhir(summary)]
    pub implementation: Option<Box<TerminologyCapabilitiesImplementation>>,
    /// Whether lockedDate is supported.
    #[fhir(summary)]
    pub locked_date: Option<Boolean>,
    /// A code system supported by the server.
    pub code_system: Vec<TerminologyCapabilitiesCodeSystem>,
    /// Information about the ValueSet/$expand operation.
    pub expansion: Option<Box<TerminologyCapabilitiesExpansion>>,
    /// The degree to which the server supports the code search parameter on ValueSet, if it is
    /// supported.
    pub code_search: Option<Code<CodeSearchSupport>>,
    /// Information about the ValueSet/$validate-code operation.
    pub validate_code: Option<Box<TerminologyCapabilitiesValidateCode>>,
    /// Information about the ConceptMap/$translate operation.
    pub translation: Option<Box<TerminologyCapabilitiesTranslation>>,
    /// Information about the ConceptMap/$closure operation.
    pub closure: Option<Box<TerminologyCapabilitiesClosure>>,
}

/// Software that is covered by this terminology capability statement.
///
/// The element `TerminologyCapabilities.software`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.software",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesSoftware {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A name the software is known by.
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// Version covered by this statement.
    #[fhir(summary)]
    pub version: Option<FhirString>,
}

/// Identifies a specific implementation instance that is described by the terminology capability
/// statement - i.e. a particular installation, rather than the capabilities of a software program.
///
/// The element `TerminologyCapabilities.implementation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.implementation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesImplementation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Describes this specific instance.
    #[fhir(required, summary)]
    pub description: Option<FhirString>,
    /// Base URL for the implementation.
    #[fhir(summary)]
    pub url: Option<Url>,
}

/// Identifies a code system that is supported by the server.
///
/// The element `TerminologyCapabilities.codeSystem`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.codeSystem",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "tcp-1",
    expr = "version.count() > 1 implies version.all(code.exists())",
    human = "If there is more than one version, a version code must be defined"
))]
pub struct TerminologyCapabilitiesCodeSystem {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// URI for the Code System.
    pub uri: Option<Canonical>,
    /// Version of Code System supported.
    pub version: Vec<TerminologyCapabilitiesCodeSystemVersion>,
    /// Whether subsumption is supported.
    pub subsumption: Option<Boolean>,
}

/// For the code system, a list of versions that are supported by the server.
///
/// The element `TerminologyCapabilities.codeSystem.version`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.codeSystem.version",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesCodeSystemVersion {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Version identifier for this version.
    #[fhir(summary)]
    pub code: Option<FhirString>,
    /// If this is the default version for this code system.
    #[fhir(summary)]
    pub is_default: Option<Boolean>,
    /// If compositional grammar is supported.
    pub compositional: Option<Boolean>,
    /// Language Displays supported.
    pub language: Vec<Code>,
    /// Filter Properties supported.
    pub filter: Vec<TerminologyCapabilitiesCodeSystemVersionFilter>,
    /// Properties supported for $lookup.
    pub property: Vec<Code>,
}

/// Filter Properties supported.
///
/// The element `TerminologyCapabilities.codeSystem.version.filter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.codeSystem.version.filter",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesCodeSystemVersionFilter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Code of the property supported.
    #[fhir(required)]
    pub code: Option<Code>,
    /// Operations supported for the property.
    #[fhir(required)]
    pub op: Vec<Code>,
}

/// Information about the ValueSet/$expand operation.
///
/// The element `TerminologyCapabilities.expansion`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.expansion",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesExpansion {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether the server can return nested value sets.
    pub hierarchical: Option<Boolean>,
    /// Whether the server supports paging on expansion.
    pub paging: Option<Boolean>,
    /// Allow request for incomplete expansions?
    pub incomplete: Option<Boolean>,
    /// Supported expansion parameter.
    pub parameter: Vec<TerminologyCapabilitiesExpansionParameter>,
    /// Documentation about text searching works.
    pub text_filter: Option<Markdown>,
}

/// Supported expansion parameter.
///
/// The element `TerminologyCapabilities.expansion.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.expansion.parameter",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesExpansionParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Expansion Parameter name.
    #[fhir(required)]
    pub name: Option<Code>,
    /// Description of support for parameter.
    pub documentation: Option<FhirString>,
}

/// Information about the ValueSet/$validate-code operation.
///
/// The element `TerminologyCapabilities.validateCode`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.validateCode",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesValidateCode {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether translations are validated.
    #[fhir(required)]
    pub translations: Option<Boolean>,
}

/// Information about the ConceptMap/$translate operation.
///
/// The element `TerminologyCapabilities.translation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.translation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesTranslation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Whether the client must identify the map.
    #[fhir(required)]
    pub needs_map: Option<Boolean>,
}

/// Whether the $closure operation is supported.
///
/// The element `TerminologyCapabilities.closure`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "TerminologyCapabilities.closure",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct TerminologyCapabilitiesClosure {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// If cross-system closure is supported.
    pub translation: Option<Boolean>,
}
