use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Coding, ContactDetail, Extension, Identifier, MessageHeaderResponseRequest,
    MessageSignificanceCategory, Meta, Narrative, PublicationStatus, Resource, ResourceType,
    UsageContext, base,
};

/// Defines the characteristics of a message that can be shared between systems, including the type
/// of event that initiates the message, the content to be transmitted and what response(s), if any,
/// are permitted.
///
/// See <https://hl7.org/fhir/R4B/messagedefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "msd-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct MessageDefinition {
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
    /// Business Identifier for a given MessageDefinition.
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Primary key for the message definition on a given server.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the message definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this message definition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this message definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Takes the place of.
    #[fhir(summary)]
    pub replaces: Vec<Canonical>,
    /// The status of this message definition.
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
    /// Natural language description of the message definition.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for message definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this message definition is defined.
    #[fhir(summary)]
    pub purpose: Option<Markdown>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// Definition this one is based on.
    #[fhir(summary)]
    pub base: Option<Canonical>,
    /// Protocol/workflow this is part of.
    #[fhir(summary)]
    pub parent: Vec<Canonical>,
    /// Event code or link to the EventDefinition.
    #[fhir(choice = "event", required, summary)]
    pub event: Option<MessageDefinitionEvent>,
    /// The impact of the content of the message.
    #[fhir(summary)]
    pub category: Option<Code<MessageSignificanceCategory>>,
    /// Resource(s) that are the subject of the event.
    #[fhir(summary)]
    pub focus: Vec<MessageDefinitionFocus>,
    /// Declare at a message definition level whether a response is required or only upon error or
    /// success, or never.
    pub response_required: Option<Code<MessageHeaderResponseRequest>>,
    /// Responses to this message.
    pub allowed_response: Vec<MessageDefinitionAllowedResponse>,
    /// Canonical reference to a GraphDefinition.
    pub graph: Vec<Canonical>,
}

/// The types that `MessageDefinition.event[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MessageDefinitionEvent {
    /// `eventCoding`
    Coding(Box<Coding>),
    /// `eventUri`
    Uri(Uri),
}

/// Identifies the resource (or resources) that are being addressed by the event.
///
/// The element `MessageDefinition.focus`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MessageDefinition.focus",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "md-1",
    expr = "max.hasValue() implies (max = '*' or max.toInteger() > 0)",
    human = "Max must be postive int or *"
))]
pub struct MessageDefinitionFocus {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Type of resource.
    #[fhir(required, summary)]
    pub code: Option<Code<ResourceType>>,
    /// Profile that must be adhered to by focus.
    pub profile: Option<Canonical>,
    /// Minimum number of focuses of this type.
    #[fhir(required, summary)]
    pub min: Option<UnsignedInt>,
    /// Maximum number of focuses of this type.
    pub max: Option<FhirString>,
}

/// Indicates what types of messages may be sent as an application-level response to this message.
///
/// The element `MessageDefinition.allowedResponse`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MessageDefinition.allowedResponse",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MessageDefinitionAllowedResponse {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Reference to allowed message definition response.
    #[fhir(required)]
    pub message: Option<Canonical>,
    /// When should this response be used.
    pub situation: Option<Markdown>,
}
