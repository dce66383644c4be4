use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The style of appointment or patient that may be booked in the slot (not service type).
///
/// `appointment-type`, of the type token.
pub const APPOINTMENT_TYPE: Parameter<model::Slot, kind::Token> =
    Parameter::new("appointment-type");

/// A Slot Identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Slot, kind::Token> = Parameter::new("identifier");

/// The Schedule Resource that we are seeking a slot within.
///
/// `schedule`, of the type reference, to Schedule.
pub const SCHEDULE: Parameter<model::Slot, kind::Reference<ScheduleTargets>> =
    Parameter::new("schedule");
kind::targets!(ScheduleTargets: Schedule "schedule");

/// A broad categorization of the service that is to be performed during this appointment.
///
/// `service-category`, of the type token.
pub const SERVICE_CATEGORY: Parameter<model::Slot, kind::Token> =
    Parameter::new("service-category");

/// The type (by coding) of appointments that can be booked into the slot.
///
/// `service-type`, of the type token.
pub const SERVICE_TYPE: Parameter<model::Slot, kind::Token> = Parameter::new("service-type");

/// The type (by HealthcareService) of appointments that can be booked into the slot.
///
/// `service-type-reference`, of the type reference, to HealthcareService.
pub const SERVICE_TYPE_REFERENCE: Parameter<
    model::Slot,
    kind::Reference<ServiceTypeReferenceTargets>,
> = Parameter::new("service-type-reference");
kind::targets!(ServiceTypeReferenceTargets: HealthcareService "healthcare-service");

/// The specialty of a practitioner that would be required to perform the service requested in this
/// appointment.
///
/// `specialty`, of the type token.
pub const SPECIALTY: Parameter<model::Slot, kind::Token> = Parameter::new("specialty");

/// Appointment date/time.
///
/// `start`, of the type date.
pub const START: Parameter<model::Slot, kind::Date> = Parameter::new("start");

/// The free/busy status of the appointment.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Slot, kind::Token> = Parameter::new("status");
