use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The Person, Location/HealthcareService or Device that this appointment response replies for.
///
/// `actor`, of the type reference, to Device, Group, HealthcareService, Location, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const ACTOR: Parameter<model::AppointmentResponse, kind::Reference<ActorTargets>> =
    Parameter::new("actor");
kind::targets! {
    ActorTargets:
    Device "device", Group "group", HealthcareService "healthcare-service",
    Location "location", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The appointment that the response is attached to.
///
/// `appointment`, of the type reference, to Appointment.
pub const APPOINTMENT: Parameter<model::AppointmentResponse, kind::Reference<AppointmentTargets>> =
    Parameter::new("appointment");
kind::targets!(AppointmentTargets: Appointment "appointment");

/// This Response is for this Group.
///
/// `group`, of the type reference, to Group.
pub const GROUP: Parameter<model::AppointmentResponse, kind::Reference<GroupTargets>> =
    Parameter::new("group");
kind::targets!(GroupTargets: Group "group");

/// An Identifier in this appointment response.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::AppointmentResponse, kind::Token> =
    Parameter::new("identifier");

/// This Response is for this Location.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::AppointmentResponse, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// The participants acceptance status for this appointment.
///
/// `part-status`, of the type token.
pub const PART_STATUS: Parameter<model::AppointmentResponse, kind::Token> =
    Parameter::new("part-status");

/// This Response is for this Patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::AppointmentResponse, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// This Response is for this Practitioner.
///
/// `practitioner`, of the type reference, to Practitioner.
pub const PRACTITIONER: Parameter<
    model::AppointmentResponse,
    kind::Reference<PractitionerTargets>,
> = Parameter::new("practitioner");
kind::targets!(PractitionerTargets: Practitioner "practitioner");
