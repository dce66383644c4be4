use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    Annotation, AppointmentStatus, CodeableConcept, CodeableReference, Coding, DaysOfWeek,
    Extension, Identifier, Meta, Narrative, ParticipationStatus, Period, Reference, Resource,
    VirtualServiceDetail, WeekOfMonth, base,
};

/// A booking of a healthcare event among patient(s), practitioner(s), related person(s) and/or
/// device(s) for a specific date/time.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/appointment.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "app-7",
    expr = "cancellationDate.exists() implies (status='noshow' or status='cancelled')",
    human = "Cancellation date is only used for appointments that have been cancelled, or noshow"
))]
#[fhir(invariant(
    key = "app-6",
    severity = best_practice,
    expr = "originatingAppointment.exists().not() or recurrenceTemplate.exists().not()",
    human = "An appointment may have an originatingAppointment or recurrenceTemplate, but not both"
))]
#[fhir(invariant(
    key = "app-5",
    expr = "(start.hasValue() and end.hasValue()) implies start <= end",
    human = "The start must be less than or equal to the end"
))]
#[fhir(invariant(
    key = "app-4",
    expr = "cancellationReason.exists() implies (status='noshow' or status='cancelled')",
    human = "Cancellation reason is only used for appointments that have been cancelled, or noshow"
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// External Ids for this item.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// The overall status of the Appointment.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<AppointmentStatus>>,
    /// The coded reason for the appointment being cancelled.
    #[fhir(summary)]
    pub cancellation_reason: Option<Box<CodeableConcept>>,
    /// Classification when becoming an encounter.
    #[fhir(summary)]
    pub class: Vec<CodeableConcept>,
    /// A broad categorization of the service that is to be performed during this appointment.
    #[fhir(summary)]
    pub service_category: Vec<CodeableConcept>,
    /// The specific service that is to be performed during this appointment.
    #[fhir(summary, target = ["HealthcareService"])]
    pub service_type: Vec<CodeableReference>,
    /// The specialty of a practitioner that would be required to perform the service requested in
    /// this appointment.
    #[fhir(summary)]
    pub specialty: Vec<CodeableConcept>,
    /// The style of appointment or patient that has been booked in the slot (not service type).
    #[fhir(summary)]
    pub appointment_type: Option<Box<CodeableConcept>>,
    /// Reason this appointment is scheduled.
    #[fhir(summary, target = ["Condition", "DiagnosticReport", "Procedure", "Observation"])]
    pub reason: Vec<CodeableReference>,
    /// Used to make informed decisions if needing to re-prioritize.
    pub priority: Option<Box<CodeableConcept>>,
    /// Shown on a subject line in a meeting request, or appointment list.
    pub description: Option<FhirString>,
    /// Appointment replaced by this Appointment.
    #[fhir(target = ["Appointment"])]
    pub replaces: Vec<Reference>,
    /// Connection details of a virtual service (e.g. conference call).
    pub virtual_service: Vec<VirtualServiceDetail>,
    /// Additional information to support the appointment.
    pub supporting_information: Vec<Reference>,
    /// The previous appointment in a series.
    #[fhir(target = ["Appointment"])]
    pub previous_appointment: Option<Box<Reference>>,
    /// The originating appointment in a recurring set of appointments.
    #[fhir(target = ["Appointment"])]
    pub originating_appointment: Option<Box<Reference>>,
    /// When appointment is to take place.
    #[fhir(summary)]
    pub start: Option<Instant>,
    /// When appointment is to conclude.
    #[fhir(summary)]
    pub end: Option<Instant>,
    /// Can be less than start/end (e.g. estimate).
    pub minutes_duration: Option<PositiveInt>,
    /// Potential date/time interval(s) requested to allocate the appointment within.
    pub requested_period: Vec<Period>,
    /// The slots that this appointment is filling.
    #[fhir(target = ["Slot"])]
    pub slot: Vec<Reference>,
    /// The set of accounts that may be used for billing for this Appointment.
    #[fhir(target = ["Account"])]
    pub account: Vec<Reference>,
    /// The date that this appointment was initially created.
    pub created: Option<DateTime>,
    /// When the appointment was cancelled.
    pub cancellation_date: Option<DateTime>,
    /// Additional comments.
    pub note: Vec<Annotation>,
    /// Detailed information and instructions for the patient.
    #[fhir(target = ["DocumentReference", "Binary", "Communication"])]
    pub patient_instruction: Vec<CodeableReference>,
    /// The request this appointment is allocated to assess.
    #[fhir(
        target = [
            "CarePlan", "DeviceRequest", "MedicationRequest", "ServiceRequest",
            "RequestOrchestration", "NutritionOrder", "VisionPrescription",
        ]
    )]
    pub based_on: Vec<Reference>,
    /// The patient or group associated with the appointment.
    #[fhir(summary, target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Participants involved in appointment.
    #[fhir(required)]
    pub participant: Vec<AppointmentParticipant>,
    /// The sequence number in the recurrence.
    pub recurrence_id: Option<PositiveInt>,
    /// Indicates that this appointment varies from a recurrence pattern.
    pub occurrence_changed: Option<Boolean>,
    /// Details of the recurrence pattern/template used to generate occurrences.
    pub recurrence_template: Vec<AppointmentRecurrenceTemplate>,
}

/// List of participants involved in the appointment.
///
/// The element `Appointment.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Appointment.participant",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Participation period of the actor.
    pub period: Option<Box<Period>>,
    /// The individual, device, location, or service participating in the appointment.
    #[fhir(
        summary,
        target = [
            "Patient", "Group", "Practitioner", "PractitionerRole", "CareTeam", "RelatedPerson",
            "Device", "HealthcareService", "Location",
        ]
    )]
    pub actor: Option<Box<Reference>>,
    /// The participant is required to attend (optional when false).
    #[fhir(summary)]
    pub required: Option<Boolean>,
    /// Participation status of the actor.
    #[fhir(required, summary)]
    pub status: Option<Code<ParticipationStatus>>,
}

/// The details of the recurrence pattern or template that is used to generate recurring
/// appointments.
///
/// The element `Appointment.recurrenceTemplate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Appointment.recurrenceTemplate",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AppointmentRecurrenceTemplate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The timezone of the occurrences.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/timezones"))]
    pub timezone: Option<Box<CodeableConcept>>,
    /// The frequency of the recurrence.
    #[fhir(required)]
    pub recurrence_type: Option<Box<CodeableConcept>>,
    /// The date when the recurrence should end.
    pub last_occurrence_date: Option<Date>,
    /// The number of planned occurrences.
    pub occurrence_count: Option<PositiveInt>,
    /// Specific dates for a recurring set of appointments (no template).
    pub occurrence_date: Vec<Date>,
    /// Information about weekly recurring appointments.
    pub weekly_template: Option<Box<AppointmentRecurrenceTemplateWeeklyTemplate>>,
    /// Information about monthly recurring appointments.
    pub monthly_template: Option<Box<AppointmentRecurrenceTemplateMonthlyTemplate>>,
    /// Information about yearly recurring appointments.
    pub yearly_template: Option<Box<AppointmentRecurrenceTemplateYearlyTemplate>>,
    /// Any dates that should be excluded from the series.
    pub excluding_date: Vec<Date>,
    /// Any recurrence IDs that should be excluded from the recurrence.
    pub excluding_recurrence_id: Vec<PositiveInt>,
}

/// Information about weekly recurring appointments.
///
/// The element `Appointment.recurrenceTemplate.weeklyTemplate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Appointment.recurrenceTemplate.weeklyTemplate",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AppointmentRecurrenceTemplateWeeklyTemplate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Recurs on Mondays.
    pub monday: Option<Boolean>,
    /// Recurs on Tuesday.
    pub tuesday: Option<Boolean>,
    /// Recurs on Wednesday.
    pub wednesday: Option<Boolean>,
    /// Recurs on Thursday.
    pub thursday: Option<Boolean>,
    /// Recurs on Friday.
    pub friday: Option<Boolean>,
    /// Recurs on Saturday.
    pub saturday: Option<Boolean>,
    /// Recurs on Sunday.
    pub sunday: Option<Boolean>,
    /// Recurs every nth week.
    pub week_interval: Option<PositiveInt>,
}

/// Information about monthly recurring appointments.
///
/// The element `Appointment.recurrenceTemplate.monthlyTemplate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Appointment.recurrenceTemplate.monthlyTemplate",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AppointmentRecurrenceTemplateMonthlyTemplate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Recurs on a specific day of the month.
    pub day_of_month: Option<PositiveInt>,
    /// Indicates which week of the month the appointment should occur.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/week-of-month", codes = WeekOfMonth))]
    pub nth_week_of_month: Option<Box<Coding>>,
    /// Indicates which day of the week the appointment should occur.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/days-of-week", codes = DaysOfWeek))]
    pub day_of_week: Option<Box<Coding>>,
    /// Recurs every nth month.
    #[fhir(required)]
    pub month_interval: Option<PositiveInt>,
}

/// Information about yearly recurring appointments.
///
/// The element `Appointment.recurrenceTemplate.yearlyTemplate`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Appointment.recurrenceTemplate.yearlyTemplate",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct AppointmentRecurrenceTemplateYearlyTemplate {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Recurs every nth year.
    #[fhir(required)]
    pub year_interval: Option<PositiveInt>,
}
