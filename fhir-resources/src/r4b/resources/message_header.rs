use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Coding, ContactPoint, Extension, Meta, Narrative, Reference, Resource,
    ResponseType, base,
};

/// The header for a message exchange that is either requesting or responding to an action.
///
/// See <https://hl7.org/fhir/R4B/messageheader.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct MessageHeader {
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
    /// Code for the event this message represents or link to event definition.
    #[fhir(choice = "event", required, summary)]
    pub event: Option<MessageHeaderEvent>,
    /// Message destination application(s).
    #[fhir(summary)]
    pub destination: Vec<MessageHeaderDestination>,
    /// Real world sender of the message.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub sender: Option<Box<Reference>>,
    /// The source of the data entry.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub enterer: Option<Box<Reference>>,
    /// The source of the decision.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole"])]
    pub author: Option<Box<Reference>>,
    /// Message source application.
    #[fhir(required, summary)]
    pub source: Option<Box<MessageHeaderSource>>,
    /// Final responsibility for event.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub responsible: Option<Box<Reference>>,
    /// Cause of event.
    #[fhir(summary)]
    pub reason: Option<Box<CodeableConcept>>,
    /// If this is a reply to prior message.
    #[fhir(summary)]
    pub response: Option<Box<MessageHeaderResponse>>,
    /// The actual content of the message.
    #[fhir(summary)]
    pub focus: Vec<Reference>,
    /// Link to the definition for this message.
    #[fhir(summary)]
    pub definition: Option<Canonical>,
}

/// The types that `MessageHeader.event[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum MessageHeaderEvent {
    /// `eventCoding`
    Coding(Box<Coding>),
    /// `eventUri`
    Uri(Uri),
}

/// The destination application which the message is intended for.
///
/// The element `MessageHeader.destination`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MessageHeader.destination",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MessageHeaderDestination {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of system.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Particular delivery destination within the destination.
    #[fhir(summary, target = ["Device"])]
    pub target: Option<Box<Reference>>,
    /// Actual destination address or id.
    #[fhir(required, summary)]
    pub endpoint: Option<Url>,
    /// Intended "real-world" recipient for the data.
    #[fhir(summary, target = ["Practitioner", "PractitionerRole", "Organization"])]
    pub receiver: Option<Box<Reference>>,
}

/// The source application from which this message originated.
///
/// The element `MessageHeader.source`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MessageHeader.source",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MessageHeaderSource {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name of system.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name of software running the system.
    #[fhir(summary)]
    pub software: Option<FhirString>,
    /// Version of software running.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Human contact for problems.
    #[fhir(summary)]
    pub contact: Option<Box<ContactPoint>>,
    /// Actual message source address or id.
    #[fhir(required, summary)]
    pub endpoint: Option<Url>,
}

/// Information about the message that this message is a response to.
///
/// The element `MessageHeader.response`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MessageHeader.response",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct MessageHeaderResponse {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Id of original message.
    #[fhir(required, summary)]
    pub identifier: Option<Id>,
    /// Code that identifies the type of response to the message - whether it was successful or not,
    /// and whether it should be resent or not.
    #[fhir(required, summary)]
    pub code: Option<Code<ResponseType>>,
    /// Specific list of hints/warnings/errors.
    #[fhir(summary, target = ["OperationOutcome"])]
    pub details: Option<Box<Reference>>,
}
