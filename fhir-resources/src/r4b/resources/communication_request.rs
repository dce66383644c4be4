use crate::r4b::prelude::*;
use crate::r4b::{
    Annotation, Attachment, CodeableConcept, Extension, Identifier, Meta, Narrative, Period,
    Reference, RequestPriority, RequestStatus, Resource, base,
};

/// A request to convey information; e.g. the CDS system proposes that an alert be sent to a
/// responsible provider, the CDS system proposes that the public health agency be notified about a
/// reportable condition.
///
/// See <https://hl7.org/fhir/R4B/communicationrequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct CommunicationRequest {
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
    /// Fulfills plan or proposal.
    #[fhir(summary)]
    pub based_on: Vec<Reference>,
    /// Request(s) replaced by this request.
    #[fhir(summary, target = ["CommunicationRequest"])]
    pub replaces: Vec<Reference>,
    /// Composite request this is part of.
    #[fhir(summary)]
    pub group_identifier: Option<Box<Identifier>>,
    /// The status of the proposal or order.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<RequestStatus>>,
    /// Reason for current status.
    pub status_reason: Option<Box<CodeableConcept>>,
    /// Message category.
    pub category: Vec<CodeableConcept>,
    /// Characterizes how quickly the proposed act must be initiated.
    #[fhir(summary)]
    pub priority: Option<Code<RequestPriority>>,
    /// True if request is prohibiting action.
    #[fhir(summary, modifier)]
    pub do_not_perform: Option<Boolean>,
    /// A channel of communication.
    pub medium: Vec<CodeableConcept>,
    /// Focus of message.
    #[fhir(target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Resources that pertain to this communication request.
    pub about: Vec<Reference>,
    /// Encounter created as part of.
    #[fhir(summary, target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// Message payload.
    pub payload: Vec<CommunicationRequestPayload>,
    /// When scheduled.
    #[fhir(choice = "occurrence", summary)]
    pub occurrence: Option<CommunicationRequestOccurrence>,
    /// When request transitioned to being actionable.
    #[fhir(summary)]
    pub authored_on: Option<DateTime>,
    /// Who/what is requesting service.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device",
        ]
    )]
    pub requester: Option<Box<Reference>>,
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
        summary,
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson", "HealthcareService",
        ]
    )]
    pub sender: Option<Box<Reference>>,
    /// Why is communication needed?
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Why is communication needed?
    #[fhir(summary, target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason_reference: Vec<Reference>,
    /// Comments made about communication request.
    pub note: Vec<Annotation>,
}

/// Text, attachment(s), or resource(s) to be communicated to the recipient.
///
/// The element `CommunicationRequest.payload`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "CommunicationRequest.payload",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct CommunicationRequestPayload {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Message part content.
    #[fhir(choice = "content", required)]
    pub content: Option<CommunicationRequestPayloadContent>,
}

/// The types that `CommunicationRequest.payload.content[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CommunicationRequestPayloadContent {
    /// `contentString`
    String(FhirString),
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Box<Reference>),
}

/// The types that `CommunicationRequest.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum CommunicationRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
}
