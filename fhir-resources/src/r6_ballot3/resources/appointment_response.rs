use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    AppointmentResponseStatus, CodeableConcept, Extension, Identifier, Meta, Narrative, Reference,
    Resource, base,
};

/// A reply to an appointment request for a patient and/or practitioner(s), such as a confirmation
/// or rejection.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/appointmentresponse.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "apr-1",
    expr = "participantType.exists() or actor.exists()",
    human = "Either the participantType or actor must be specified"
))]
pub struct AppointmentResponse {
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
    /// External Ids for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Appointment this response relates to.
    #[fhir(required, summary, target = ["Appointment"])]
    pub appointment: Option<Box<Reference>>,
    /// Indicator for a counter proposal.
    #[fhir(summary)]
    pub proposed_new_time: Option<Boolean>,
    /// Time from appointment, or requested new start time.
    pub start: Option<Instant>,
    /// Time from appointment, or requested new end time.
    pub end: Option<Instant>,
    /// Role of participant in the appointment.
    #[fhir(summary)]
    pub participant_type: Vec<CodeableConcept>,
    /// Person(s), Location, HealthcareService, or Device.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Practitioner", "PractitionerRole", "RelatedPerson", "Device",
            "HealthcareService", "Location",
        ]
    )]
    pub actor: Option<Box<Reference>>,
    /// Participation status of the participant.
    #[fhir(required, summary, modifier)]
    pub participant_status: Option<Code<AppointmentResponseStatus>>,
    /// Additional comments.
    pub comment: Option<Markdown>,
    /// This response is for all occurrences in a recurring request.
    pub recurring: Option<Boolean>,
    /// Original date within a recurring request.
    pub occurrence_date: Option<Date>,
    /// The recurrence ID of the specific recurring request.
    pub recurrence_id: Option<PositiveInt>,
}
