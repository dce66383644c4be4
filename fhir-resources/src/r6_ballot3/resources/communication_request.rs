use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, Attachment, CodeableConcept, CodeableReference, Extension, Identifier, Meta,
    Narrative, Period, Reference, RequestIntent, RequestPriority, RequestStatus, Resource, base,
};

/// A request to convey information from a sender to a recipient.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/communicationrequest.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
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
    #[fhir(summary, modifier)]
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
    /// Indicates the level of authority/intentionality associated with the CommunicationRequest and
    /// where the request fits into the workflow chain.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<RequestIntent>>,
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
    /// The Encounter during which this CommunicationRequest was created.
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
    /// Who asks for the information to be shared.
    #[fhir(
        summary,
        target = [
            "Practitioner", "PractitionerRole", "Organization", "Patient", "RelatedPerson",
            "Device", "Group",
        ]
    )]
    pub requester: Option<Box<Reference>>,
    /// Who to share the information with.
    #[fhir(
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson", "Group", "CareTeam", "HealthcareService", "Endpoint",
        ]
    )]
    pub recipient: Vec<Reference>,
    /// Who should share the information.
    #[fhir(
        summary,
        target = [
            "Device", "Organization", "Patient", "Practitioner", "PractitionerRole",
            "RelatedPerson", "HealthcareService", "Endpoint", "Group",
        ]
    )]
    pub information_provider: Vec<Reference>,
    /// Why is communication needed?
    #[fhir(summary)]
    pub reason: Vec<CodeableReference>,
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
    release = R6Ballot3,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CommunicationRequestPayloadContent {
    /// `contentAttachment`
    Attachment(Box<Attachment>),
    /// `contentReference`
    Reference(Box<Reference>),
    /// `contentCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// The types that `CommunicationRequest.occurrence[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum CommunicationRequestOccurrence {
    /// `occurrenceDateTime`
    DateTime(DateTime),
    /// `occurrencePeriod`
    Period(Box<Period>),
}
