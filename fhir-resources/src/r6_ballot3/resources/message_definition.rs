use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, Extension, Identifier, MessageHeaderResponseRequest,
    MessageSignificanceCategory, Meta, Narrative, PublicationStatus, Resource, ResourceType,
    UsageContext, base,
};

/// Defines the characteristics of a message that can be shared between systems, including the type
/// of event that initiates the message, the content to be transmitted and what response(s), if any,
/// are permitted.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/messagedefinition.html>.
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The cannonical URL for a given MessageDefinition.
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Business Identifier for a given MessageDefinition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the message definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<MessageDefinitionVersionAlgorithm>,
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
    /// For testing only - never for real usage.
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
    /// Natural language description of the message definition.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Jurisdiction of the authority that maintains the message definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this message definition is defined.
    #[fhir(summary)]
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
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
}

/// The types that `MessageDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MessageDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The types that `MessageDefinition.event[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R6Ballot3,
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
    release = R6Ballot3,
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
