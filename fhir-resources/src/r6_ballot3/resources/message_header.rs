use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactPoint, Extension, Identifier, Meta, Narrative, Reference,
    Resource, ResponseType, base,
};

/// The header for a message exchange that is either requesting or responding to an action.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/messageheader.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The real world event that triggered this messsage.
    #[fhir(choice = "event", required, summary)]
    pub event: Option<MessageHeaderEvent>,
    /// Message destination application(s).
    #[fhir(summary)]
    pub destination: Vec<MessageHeaderDestination>,
    /// Message source application.
    #[fhir(required, summary)]
    pub source: Option<Box<MessageHeaderSource>>,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MessageHeaderEvent {
    /// `eventCoding`
    Coding(Box<Coding>),
    /// `eventUri`
    Uri(Uri),
    /// `eventCanonical`
    Canonical(Canonical),
}

/// The destination application which the message is intended for.
///
/// The element `MessageHeader.destination`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MessageHeader.destination",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Actual destination address or Endpoint resource.
    #[fhir(choice = "endpoint", summary)]
    pub endpoint: Option<MessageHeaderDestinationEndpoint>,
    /// Name of system.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Intended "real-world" recipient for the data.
    #[fhir(
        summary,
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson",
        ]
    )]
    pub receiver: Option<Box<Reference>>,
}

/// The types that `MessageHeader.destination.endpoint[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MessageHeaderDestinationEndpoint {
    /// `endpointUrl`
    Url(Url),
    /// `endpointReference`
    #[fhir(target = ["Endpoint"])]
    Reference(Box<Reference>),
}

/// The source application from which this message originated.
///
/// The element `MessageHeader.source`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MessageHeader.source",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Actual source address or Endpoint resource.
    #[fhir(choice = "endpoint", summary)]
    pub endpoint: Option<MessageHeaderSourceEndpoint>,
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
    /// Real world sender of the message.
    #[fhir(
        summary,
        target = ["Device", "Organization", "Patient", "Practitioner", "PractitionerRole"]
    )]
    pub sender: Option<Box<Reference>>,
}

/// The types that `MessageHeader.source.endpoint[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum MessageHeaderSourceEndpoint {
    /// `endpointUrl`
    Url(Url),
    /// `endpointReference`
    #[fhir(target = ["Endpoint"])]
    Reference(Box<Reference>),
}

/// Information about the message that this message is a response to.
///
/// The element `MessageHeader.response`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "MessageHeader.response",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Bundle.identifier of original message.
    #[fhir(required, summary)]
    pub identifier: Option<Box<Identifier>>,
    /// Code that identifies the type of response to the message - whether it was successful or not,
    /// and whether it should be resent or not.
    #[fhir(required, summary)]
    pub code: Option<Code<ResponseType>>,
    /// Specific list of hints/warnings/errors.
    #[fhir(summary, target = ["OperationOutcome"])]
    pub details: Option<Box<Reference>>,
}
