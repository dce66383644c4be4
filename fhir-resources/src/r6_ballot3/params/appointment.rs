use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Any one of the individuals participating in the appointment.
///
/// `actor`, of the type reference, to CareTeam, Device, Group, HealthcareService, Location,
/// Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const ACTOR: Parameter<model::Appointment, kind::Reference<ActorTargets>> =
    Parameter::new("actor");
kind::targets! {
    ActorTargets:
    CareTeam "care-team", Device "device", Group "group",
    HealthcareService "healthcare-service", Location "location", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The style of appointment or patient that has been booked in the slot (not service type).
///
/// `appointment-type`, of the type token.
pub const APPOINTMENT_TYPE: Parameter<model::Appointment, kind::Token> =
    Parameter::new("appointment-type");

/// The service request this appointment is allocated to assess.
///
/// `based-on`, of the type reference, to CarePlan, DeviceRequest, MedicationRequest,
/// NutritionOrder, RequestOrchestration, ServiceRequest, VisionPrescription.
pub const BASED_ON: Parameter<model::Appointment, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    CarePlan "care-plan", DeviceRequest "device-request", MedicationRequest "medication-request",
    NutritionOrder "nutrition-order", RequestOrchestration "request-orchestration", ServiceRequest "service-request",
    VisionPrescription "vision-prescription"
}

/// Appointment date/time.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Appointment, kind::Date> = Parameter::new("date");

/// One of the individuals of the appointment is this patient.
///
/// `group`, of the type reference, to Group.
pub const GROUP: Parameter<model::Appointment, kind::Reference<GroupTargets>> =
    Parameter::new("group");
kind::targets!(GroupTargets: Group "group");

/// This Appointment contains a recurrence template.
///
/// `has-recurrence-template`, of the type token.
pub const HAS_RECURRENCE_TEMPLATE: Parameter<model::Appointment, kind::Token> =
    Parameter::new("has-recurrence-template");

/// An Identifier of the Appointment.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Appointment, kind::Token> = Parameter::new("identifier");

/// This Appointment is a part of a recurring series of appointments (has a template or an
/// originating appointment).
///
/// `is-recurring`, of the type token.
pub const IS_RECURRING: Parameter<model::Appointment, kind::Token> = Parameter::new("is-recurring");

/// This location is listed in the participants of the appointment.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::Appointment, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// This Appointment has been changed from the recurrence template.
///
/// `occurrence-changed`, of the type token.
pub const OCCURRENCE_CHANGED: Parameter<model::Appointment, kind::Token> =
    Parameter::new("occurrence-changed");

/// Reference to the Appointment that contains the recurrence template.
///
/// `originating-appointment`, of the type reference, to Appointment.
pub const ORIGINATING_APPOINTMENT: Parameter<
    model::Appointment,
    kind::Reference<OriginatingAppointmentTargets>,
> = Parameter::new("originating-appointment");
kind::targets!(OriginatingAppointmentTargets: Appointment "appointment");

/// The Participation status of the subject, or other participant on the appointment.
///
/// `part-status`, of the type token.
pub const PART_STATUS: Parameter<model::Appointment, kind::Token> = Parameter::new("part-status");

/// One of the individuals of the appointment is this patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Appointment, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// One of the individuals of the appointment is this practitioner.
///
/// `practitioner`, of the type reference, to Practitioner.
pub const PRACTITIONER: Parameter<model::Appointment, kind::Reference<PractitionerTargets>> =
    Parameter::new("practitioner");
kind::targets!(PractitionerTargets: Practitioner "practitioner");

/// Reference to the Appointment that preceded this appointment in a series.
///
/// `previous-appointment`, of the type reference, to Appointment.
pub const PREVIOUS_APPOINTMENT: Parameter<
    model::Appointment,
    kind::Reference<PreviousAppointmentTargets>,
> = Parameter::new("previous-appointment");
kind::targets!(PreviousAppointmentTargets: Appointment "appointment");

/// Reference to a concept (by class).
///
/// `reason-code`, of the type token.
pub const REASON_CODE: Parameter<model::Appointment, kind::Token> = Parameter::new("reason-code");

/// Reference to a resource (by instance).
///
/// `reason-reference`, of the type reference, to Condition, DiagnosticReport, Observation,
/// Procedure.
pub const REASON_REFERENCE: Parameter<model::Appointment, kind::Reference<ReasonReferenceTargets>> =
    Parameter::new("reason-reference");
kind::targets! {
    ReasonReferenceTargets:
    Condition "condition", DiagnosticReport "diagnostic-report", Observation "observation",
    Procedure "procedure"
}

/// During what period was the Appointment requested to take place.
///
/// `requested-period`, of the type date.
pub const REQUESTED_PERIOD: Parameter<model::Appointment, kind::Date> =
    Parameter::new("requested-period");

/// A broad categorization of the service that is to be performed during this appointment.
///
/// `service-category`, of the type token.
pub const SERVICE_CATEGORY: Parameter<model::Appointment, kind::Token> =
    Parameter::new("service-category");

/// The specific service (by coding) that is to be performed during this appointment.
///
/// `service-type`, of the type token.
pub const SERVICE_TYPE: Parameter<model::Appointment, kind::Token> = Parameter::new("service-type");

/// The specific service (by HealthcareService) that is to be performed during this appointment.
///
/// `service-type-reference`, of the type reference, to HealthcareService.
pub const SERVICE_TYPE_REFERENCE: Parameter<
    model::Appointment,
    kind::Reference<ServiceTypeReferenceTargets>,
> = Parameter::new("service-type-reference");
kind::targets!(ServiceTypeReferenceTargets: HealthcareService "healthcare-service");

/// The slots that this appointment is filling.
///
/// `slot`, of the type reference, to Slot.
pub const SLOT: Parameter<model::Appointment, kind::Reference<SlotTargets>> =
    Parameter::new("slot");
kind::targets!(SlotTargets: Slot "slot");

/// The specialty of a practitioner that would be required to perform the service requested in this
/// appointment.
///
/// `specialty`, of the type token.
pub const SPECIALTY: Parameter<model::Appointment, kind::Token> = Parameter::new("specialty");

/// The overall status of the appointment.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Appointment, kind::Token> = Parameter::new("status");

/// One of the individuals of the appointment is this patient.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::Appointment, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// Additional information to support the appointment.
///
/// `supporting-info`, of the type reference.
pub const SUPPORTING_INFO: Parameter<model::Appointment, kind::Reference> =
    Parameter::new("supporting-info");
