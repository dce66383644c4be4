use crate::r4b::prelude::*;
use crate::r4b::{
    CapabilityStatementKind, CodeableConcept, Coding, ConditionalDeleteStatus,
    ConditionalReadStatus, ContactDetail, DocumentMode, EventCapabilityMode, Extension,
    FhirVersion, Meta, Narrative, PublicationStatus, Reference, ReferenceHandlingPolicy, Resource,
    ResourceType, ResourceVersionPolicy, RestfulCapabilityMode, SearchParamType,
    SystemRestfulInteraction, TypeRestfulInteraction, UsageContext, base,
};

/// A Capability Statement documents a set of capabilities (behaviors) of a FHIR Server for a
/// particular version of FHIR that may be used as a statement of actual server functionality or a
/// statement of required or desired server implementation.
///
/// See <https://hl7.org/fhir/R4B/capabilitystatement.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cpb-7",
    expr = "document.select(profile&mode).isDistinct()",
    human = "The set of documents must be unique by the combination of profile and mode."
))]
#[fhir(invariant(
    key = "cpb-16",
    expr = "(kind!='requirements') or (implementation.exists().not() and software.exists().not())",
    human = "If kind = requirements, implementation and software must be absent"
))]
#[fhir(invariant(
    key = "cpb-15",
    expr = "(kind != 'capability') or (implementation.exists().not() and software.exists())",
    human = "If kind = capability, implementation must be absent, software must be present"
))]
#[fhir(invariant(
    key = "cpb-3",
    expr = "messaging.endpoint.empty() or kind = 'instance'",
    human = "Messaging end-point is required (and is only permitted) when a statement is for an implementation."
))]
#[fhir(invariant(
    key = "cpb-14",
    expr = "(kind != 'instance') or implementation.exists()",
    human = "If kind = instance, implementation must be present and software may be present"
))]
#[fhir(invariant(
    key = "cpb-2",
    expr = "(description.count() + software.count() + implementation.count()) > 0",
    human = "A Capability Statement SHALL have at least one of description, software, or implementation element."
))]
#[fhir(invariant(
    key = "cpb-1",
    expr = "rest.exists() or messaging.exists() or document.exists()",
    human = "A Capability Statement SHALL have at least one of REST, messaging or document element."
))]
#[fhir(invariant(
    key = "cpb-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct CapabilityStatement {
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
    /// Canonical identifier for this capability statement, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Business version of the capability statement.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this capability statement (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this capability statement (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// The status of this capability statement.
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
    /// Natural language description of the capability statement.
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for capability statement (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this capability statement is defined.
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// The way that this statement is intended to be used, to describe an actual running instance
    /// of software, a particular product (kind, not instance of software) or a class of
    /// implementation (e.g. a desired purchase).
    #[fhir(required, summary)]
    pub kind: Option<Code<CapabilityStatementKind>>,
    /// Canonical URL of another capability statement this implements.
    #[fhir(summary)]
    pub instantiates: Vec<Canonical>,
    /// Canonical URL of another capability statement this adds to.
    #[fhir(summary)]
    pub imports: Vec<Canonical>,
    /// Software that is covered by this capability statement.
    #[fhir(summary)]
    pub software: Option<Box<CapabilityStatementSoftware>>,
    /// If this describes a specific instance.
    #[fhir(summary)]
    pub implementation: Option<Box<CapabilityStatementImplementation>>,
    /// FHIR Version the system supports.
    #[fhir(required, summary)]
    pub fhir_version: Option<Code<FhirVersion>>,
    /// A list of the formats supported by this implementation using their content types.
    #[fhir(
        required,
        summary,
        binding(url = "http://hl7.org/fhir/ValueSet/mimetypes")
    )]
    pub format: Vec<Code>,
    /// Patch formats supported.
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub patch_format: Vec<Code>,
    /// Implementation guides supported.
    #[fhir(summary)]
    pub implementation_guide: Vec<Canonical>,
    /// If the endpoint is a RESTful one.
    #[fhir(summary)]
    pub rest: Vec<CapabilityStatementRest>,
    /// If messaging is supported.
    #[fhir(summary)]
    pub messaging: Vec<CapabilityStatementMessaging>,
    /// Document definition.
    #[fhir(summary)]
    pub document: Vec<CapabilityStatementDocument>,
}

/// Software that is covered by this capability statement.
///
/// The element `CapabilityStatement.software`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.software",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementSoftware {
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
    /// Date this version was released.
    #[fhir(summary)]
    pub release_date: Option<DateTime>,
}

/// Identifies a specific implementation instance that is described by the capability statement -
/// i.e. a particular installation, rather than the capabilities of a software program.
///
/// The element `CapabilityStatement.implementation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.implementation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementImplementation {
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
    /// Base URL for the installation.
    #[fhir(summary)]
    pub url: Option<Url>,
    /// Organization that manages the data.
    #[fhir(summary, target = ["Organization"])]
    pub custodian: Option<Box<Reference>>,
}

/// A definition of the restful capabilities of the solution, if any.
///
/// The element `CapabilityStatement.rest`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.rest",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cpb-9",
    expr = "resource.select(type).isDistinct()",
    human = "A given resource can only be described once per RESTful mode."
))]
pub struct CapabilityStatementRest {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Identifies whether this portion of the statement is describing the ability to initiate or
    /// receive restful operations.
    #[fhir(required, summary)]
    pub mode: Option<Code<RestfulCapabilityMode>>,
    /// General description of implementation.
    pub documentation: Option<Markdown>,
    /// Information about security of implementation.
    #[fhir(summary)]
    pub security: Option<Box<CapabilityStatementRestSecurity>>,
    /// Resource served on the REST interface.
    #[fhir(summary)]
    pub resource: Vec<CapabilityStatementRestResource>,
    /// What operations are supported?
    pub interaction: Vec<CapabilityStatementRestInteraction>,
    /// Search parameters for searching all resources.
    pub search_param: Vec<CapabilityStatementRestResourceSearchParam>,
    /// Definition of a system level operation.
    #[fhir(summary)]
    pub operation: Vec<CapabilityStatementRestResourceOperation>,
    /// Compartments served/used by system.
    pub compartment: Vec<Canonical>,
}

/// Information about security implementation from an interface perspective - what a client needs to
/// know.
///
/// The element `CapabilityStatement.rest.security`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.rest.security",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementRestSecurity {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Adds CORS Headers (`http://enable-cors.org/`).
    #[fhir(summary)]
    pub cors: Option<Boolean>,
    /// Types of security services that are supported/required by the system.
    #[fhir(summary)]
    pub service: Vec<CodeableConcept>,
    /// General description of how security works.
    pub description: Option<Markdown>,
}

/// A specification of the restful capabilities of the solution for a specific resource type.
///
/// The element `CapabilityStatement.rest.resource`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.rest.resource",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cpb-12",
    expr = "searchParam.select(name).isDistinct()",
    human = "Search parameter names must be unique in the context of a resource."
))]
pub struct CapabilityStatementRestResource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A resource type that is supported.
    #[fhir(required, summary)]
    pub r#type: Option<Code<ResourceType>>,
    /// Base System profile for all uses of resource.
    #[fhir(summary)]
    pub profile: Option<Canonical>,
    /// Profiles for use cases supported.
    #[fhir(summary)]
    pub supported_profile: Vec<Canonical>,
    /// Additional information about the use of the resource type.
    pub documentation: Option<Markdown>,
    /// What operations are supported?
    pub interaction: Vec<CapabilityStatementRestResourceInteraction>,
    /// This field is set to no-version to specify that the system does not support (server) or use (client)
    /// versioning for this resource type.
    pub versioning: Option<Code<ResourceVersionPolicy>>,
    /// Whether vRead can return past versions.
    pub read_history: Option<Boolean>,
    /// If update can commit to a new identity.
    pub update_create: Option<Boolean>,
    /// If allows/uses conditional create.
    pub conditional_create: Option<Boolean>,
    /// A code that indicates how the server supports conditional read.
    pub conditional_read: Option<Code<ConditionalReadStatus>>,
    /// If allows/uses conditional update.
    pub conditional_update: Option<Boolean>,
    /// A code that indicates how the server supports conditional delete.
    pub conditional_delete: Option<Code<ConditionalDeleteStatus>>,
    /// A set of flags that defines how references are supported.
    pub reference_policy: Vec<Code<ReferenceHandlingPolicy>>,
    /// \_include values supported by the server.
    pub search_include: Vec<FhirString>,
    /// \_revinclude values supported by the server.
    pub search_rev_include: Vec<FhirString>,
    /// Search parameters supported by implementation.
    pub search_param: Vec<CapabilityStatementRestResourceSearchParam>,
    /// Definition of a resource operation.
    #[fhir(summary)]
    pub operation: Vec<CapabilityStatementRestResourceOperation>,
}

/// Identifies a restful operation supported by the solution.
///
/// The element `CapabilityStatement.rest.resource.interaction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.rest.resource.interaction",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementRestResourceInteraction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Coded identifier of the operation, supported by the system resource.
    #[fhir(required)]
    pub code: Option<Code<TypeRestfulInteraction>>,
    /// Anything special about operation behavior.
    pub documentation: Option<Markdown>,
}

/// Search parameters for implementations to support and/or make use of - either references to ones
/// defined in the specification, or additional ones defined for/by the implementation.
///
/// The element `CapabilityStatement.rest.resource.searchParam`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.rest.resource.searchParam",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementRestResourceSearchParam {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of search parameter.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// Source of definition for parameter.
    pub definition: Option<Canonical>,
    /// The type of value a search parameter refers to, and how the content is interpreted.
    #[fhir(required)]
    pub r#type: Option<Code<SearchParamType>>,
    /// Server-specific usage.
    pub documentation: Option<Markdown>,
}

/// Definition of an operation or a named query together with its parameters and their meaning and
/// type.
///
/// The element `CapabilityStatement.rest.resource.operation`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.rest.resource.operation",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementRestResourceOperation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name by which the operation/query is invoked.
    #[fhir(required, summary)]
    pub name: Option<FhirString>,
    /// The defined operation/query.
    #[fhir(required, summary)]
    pub definition: Option<Canonical>,
    /// Specific details about operation behavior.
    pub documentation: Option<Markdown>,
}

/// A specification of restful operations supported by the system.
///
/// The element `CapabilityStatement.rest.interaction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.rest.interaction",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementRestInteraction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A coded identifier of the operation, supported by the system.
    #[fhir(required)]
    pub code: Option<Code<SystemRestfulInteraction>>,
    /// Anything special about operation behavior.
    pub documentation: Option<Markdown>,
}

/// A description of the messaging capabilities of the solution.
///
/// The element `CapabilityStatement.messaging`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.messaging",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementMessaging {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Where messages should be sent.
    pub endpoint: Vec<CapabilityStatementMessagingEndpoint>,
    /// Reliable Message Cache Length (min).
    pub reliable_cache: Option<UnsignedInt>,
    /// Messaging interface behavior details.
    pub documentation: Option<Markdown>,
    /// Messages supported by this system.
    #[fhir(summary)]
    pub supported_message: Vec<CapabilityStatementMessagingSupportedMessage>,
}

/// An endpoint (network accessible address) to which messages and/or replies are to be sent.
///
/// The element `CapabilityStatement.messaging.endpoint`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.messaging.endpoint",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementMessagingEndpoint {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// A list of the messaging transport protocol(s) identifiers, supported by this endpoint.
    #[fhir(required)]
    pub protocol: Option<Box<Coding>>,
    /// Network address or identifier of the end-point.
    #[fhir(required)]
    pub address: Option<Url>,
}

/// References to message definitions for messages this system can send or receive.
///
/// The element `CapabilityStatement.messaging.supportedMessage`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.messaging.supportedMessage",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementMessagingSupportedMessage {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The mode of this event declaration - whether application is sender or receiver.
    #[fhir(required, summary)]
    pub mode: Option<Code<EventCapabilityMode>>,
    /// Message supported by this system.
    #[fhir(required, summary)]
    pub definition: Option<Canonical>,
}

/// A document definition.
///
/// The element `CapabilityStatement.document`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CapabilityStatement.document",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CapabilityStatementDocument {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Mode of this document declaration - whether an application is a producer or consumer.
    #[fhir(required, summary)]
    pub mode: Option<Code<DocumentMode>>,
    /// Description of document support.
    pub documentation: Option<Markdown>,
    /// Constraint on the resources used in the document.
    #[fhir(required, summary)]
    pub profile: Option<Canonical>,
}
