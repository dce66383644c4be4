use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Any one of the individuals participating in the appointment.
///
/// `actor`, of the type reference, to Device, HealthcareService, Location, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const ACTOR: Parameter<model::Appointment, kind::Reference<ActorTargets>> =
    Parameter::new("actor");
kind::targets! {
    ActorTargets:
    Device "device", HealthcareService "healthcare-service", Location "location",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// The style of appointment or patient that has been booked in the slot (not service type).
///
/// `appointment-type`, of the type token.
pub const APPOINTMENT_TYPE: Parameter<model::Appointment, kind::Token> =
    Parameter::new("appointment-type");

/// The service request this appointment is allocated to assess.
///
/// `based-on`, of the type reference, to ServiceRequest.
pub const BASED_ON: Parameter<model::Appointment, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets!(BasedOnTargets: ServiceRequest "service-request");

/// Appointment date/time.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Appointment, kind::Date> = Parameter::new("date");

/// An Identifier of the Appointment.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Appointment, kind::Token> = Parameter::new("identifier");

/// This location is listed in the participants of the appointment.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::Appointment, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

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

/// Coded reason this appointment is scheduled.
///
/// `reason-code`, of the type token.
pub const REASON_CODE: Parameter<model::Appointment, kind::Token> = Parameter::new("reason-code");

/// Reason the appointment is to take place (resource).
///
/// `reason-reference`, of the type reference, to Condition, ImmunizationRecommendation,
/// Observation, Procedure.
pub const REASON_REFERENCE: Parameter<model::Appointment, kind::Reference<ReasonReferenceTargets>> =
    Parameter::new("reason-reference");
kind::targets! {
    ReasonReferenceTargets:
    Condition "condition", ImmunizationRecommendation "immunization-recommendation", Observation "observation",
    Procedure "procedure"
}

/// A broad categorization of the service that is to be performed during this appointment.
///
/// `service-category`, of the type token.
pub const SERVICE_CATEGORY: Parameter<model::Appointment, kind::Token> =
    Parameter::new("service-category");

/// The specific service that is to be performed during this appointment.
///
/// `service-type`, of the type token.
pub const SERVICE_TYPE: Parameter<model::Appointment, kind::Token> = Parameter::new("service-type");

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

/// Additional information to support the appointment.
///
/// `supporting-info`, of the type reference.
pub const SUPPORTING_INFO: Parameter<model::Appointment, kind::Reference> =
    Parameter::new("supporting-info");
