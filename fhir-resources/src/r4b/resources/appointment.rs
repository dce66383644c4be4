use crate::r4b::prelude::*;
use crate::r4b::{
    AppointmentStatus, CodeableConcept, Extension, Identifier, Meta, Narrative,
    ParticipantRequired, ParticipationStatus, Period, Reference, Resource, base,
};

/// A booking of a healthcare event among patient(s), practitioner(s), related person(s) and/or
/// device(s) for a specific date/time.
///
/// See <https://hl7.org/fhir/R4B/appointment.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "app-4",
    expr = "cancelationReason.exists() implies (status = 'noshow' or status = 'cancelled')",
    human = "Cancelation reason is only used for appointments that have been cancelled, or no-show"
))]
#[fhir(invariant(
    key = "app-3",
    expr = "(start.exists() and end.exists()) or (status in ('proposed' | 'cancelled' | 'waitlist'))",
    human = "Only proposed or cancelled appointments can be missing start/end dates"
))]
#[fhir(invariant(
    key = "app-2",
    expr = "start.exists() = end.exists()",
    human = "Either start and end are specified, or neither"
))]
pub struct Appointment {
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
    /// External Ids for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The overall status of the Appointment.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<AppointmentStatus>>,
    /// The coded reason for the appointment being cancelled.
    #[fhir(summary)]
    pub cancelation_reason: Option<Box<CodeableConcept>>,
    /// A broad categorization of the service that is to be performed during this appointment.
    #[fhir(summary)]
    pub service_category: Vec<CodeableConcept>,
    /// The specific service that is to be performed during this appointment.
    #[fhir(summary)]
    pub service_type: Vec<CodeableConcept>,
    /// The specialty of a practitioner that would be required to perform the service requested in
    /// this appointment.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// The style of appointment or patient that has been booked in the slot (not service type).
    #[fhir(summary)]
    pub appointment_type: Option<Box<CodeableConcept>>,
    /// Coded reason this appointment is scheduled.
    #[fhir(summary)]
    pub reason_code: Vec<CodeableConcept>,
    /// Reason the appointment is to take place (resource).
    #[fhir(target = ["Condition", "Procedure", "Observation", "ImmunizationRecommendation"])]
    pub reason_reference: Vec<Reference>,
    /// Used to make informed decisions if needing to re-prioritize.
    pub priority: Option<UnsignedInt>,
    /// Shown on a subject line in a meeting request, or appointment list.
    pub description: Option<FhirString>,
    /// Additional information to support the appointment.
    pub supporting_information: Vec<Reference>,
    /// When appointment is to take place.
    #[fhir(summary)]
    pub start: Option<Instant>,
    /// When appointment is to conclude.
    #[fhir(summary)]
    pub end: Option<Instant>,
    /// Can be less than start/end (e.g. estimate).
    pub minutes_duration: Option<PositiveInt>,
    /// The slots that this appointment is filling.
    #[fhir(target = ["Slot"])]
    pub slot: Vec<Reference>,
    /// The date that this appointment was initially created.
    pub created: Option<DateTime>,
    /// Additional comments.
    pub comment: Option<FhirString>,
    /// Detailed information and instructions for the patient.
    pub patient_instruction: Option<FhirString>,
    /// The service request this appointment is allocated to assess.
    #[fhir(target = ["ServiceRequest"])]
    pub based_on: Vec<Reference>,
    /// Participants involved in appointment.
    #[fhir(required)]
    pub participant: Vec<AppointmentParticipant>,
    /// Potential date/time interval(s) requested to allocate the appointment within.
    pub requested_period: Vec<Period>,
}

/// List of participants involved in the appointment.
///
/// The element `Appointment.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Appointment.participant",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "app-1",
    expr = "type.exists() or actor.exists()",
    human = "Either the type or actor on the participant SHALL be specified"
))]
pub struct AppointmentParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Role of participant in the appointment.
    #[fhir(summary)]
    pub r#type: Vec<CodeableConcept>,
    /// Person, Location/HealthcareService or Device.
    #[fhir(
        summary,
        target = [
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Device",
            "HealthcareService", "Location",
        ]
    )]
    pub actor: Option<Box<Reference>>,
    /// Whether this participant is required to be present at the meeting.
    #[fhir(summary)]
    pub required: Option<Code<ParticipantRequired>>,
    /// Participation status of the actor.
    #[fhir(required, summary)]
    pub status: Option<Code<ParticipationStatus>>,
    /// Participation period of the actor.
    pub period: Option<Box<Period>>,
}
