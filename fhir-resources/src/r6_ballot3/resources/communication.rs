use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, EventStatus, Extension, Identifier,
    Meta, Narrative, Reference, RequestPriority, Resource, base,
};

/// A clinical or business level record of information being transmitted or shared; e.g. an alert
/// that was sent to a responsible provider, a public health agency communication to a
/// provider/reporter in response to a case report for a reportable condition.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/communication.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Unique identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Request fulfilled by this communication.
    #[fhir(
        summary,
        target = [
            "CarePlan", "CommunicationRequest", "DeviceRequest", "MedicationRequest",
            "NutritionOrder", "ServiceRequest", "Task", "VisionPrescription",
        ]
    )]
    pub based_on: Vec<Reference>,
    /// Part of referenced event (e.g. Communication, Procedure).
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
    /// The Encounter during which this Communication was created.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When sent.
    pub sent: Option<DateTime>,
    /// When received.
    pub received: Option<DateTime>,
    /// Who the information is shared with.
    #[fhir(
        target = [
            "CareTeam", "Device", "Group", "HealthcareService", "Location", "Organization",
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Endpoint",
        ]
    )]
    pub recipient: Vec<Reference>,
    /// Who shares the information.
    #[fhir(
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson", "HealthcareService", "Endpoint", "CareTeam",
        ]
    )]
    pub sender: Option<Box<Reference>>,
    /// Indication for message.
    #[fhir(summary)]
    pub reason: Vec<CodeableReference>,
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
    release = R6Ballot3,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CommunicationPayloadContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Box<Reference>),
    /// `contentCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
