use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, Attachment, CodeableConcept, EventStatus, Extension, Identifier, Meta, Narrative,
    Reference, RequestPriority, Resource, base,
};

/// An occurrence of information being transmitted; e.g. an alert that was sent to a responsible
/// provider, a public health agency that was notified about a reportable condition.
///
/// See <https://hl7.org/fhir/R4B/communication.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Communication {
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
    /// Unique identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// Request fulfilled by this communication.
    #[fhir(summary)]
    pub based_on: Vec<Reference>,
    /// Part of this action.
    #[fhir(summary)]
    pub part_of: Vec<Reference>,
    /// Reply to.
    #[fhir(target = ["Communication"])]
    pub in_response_to: Vec<Reference>,
    /// The status of the transmission.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<EventStatus>>,
    /// Reason for current status.
    #[fhir(summary)]
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Message category.
    pub category: Vec<CodeableConcept>,
    /// Characterizes how quickly the planned or in progress communication must be addressed.
    #[fhir(summary)]
    pub priority: Option<Code<RequestPriority>>,
    /// A channel of communication.
    pub medium: Vec<CodeableConcept>,
    /// Focus of message.
    #[fhir(summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Description of the purpose/content.
    pub topic: Option<Box<CodeableConcept>>,
    /// Resources that pertain to this communication.
    pub about: Vec<Reference>,
    /// Encounter created as part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When sent.
    pub sent: Option<DateTime>,
    /// When received.
    pub received: Option<DateTime>,
    /// Message recipient.
    #[fhir(
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson", "Group", "CareTeam", "HealthcareService",
        ]
    )]
    pub recipient: Vec<Reference>,
    /// Message sender.
    #[fhir(
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson", "HealthcareService",
        ]
    )]
    pub sender: Option<Box<Reference>>,
    /// Indication for message.
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Why was communication done?
    #[fhir(summary, target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason_reference: Vec<Reference>,
    /// Message payload.
    pub payload: Vec<CommunicationPayload>,
    /// Comments made about the communication.
    pub note: Vec<Annotation>,
}

/// Text, attachment(s), or resource(s) that was communicated to the recipient.
///
/// The element `Communication.payload`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Communication.payload",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CommunicationPayload {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Message part content.
    #[fhir(choice = "content", required)]
    pub content: Option<CommunicationPayloadContent>,
}

/// The types that `Communication.payload.content[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CommunicationPayloadContent {
    /// `contentString`
    String(FhirString),
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Box<Reference>),
}
