use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The set of accounts that may be used for billing for this Encounter.
///
/// `account`, of the type reference, to Account.
pub const ACCOUNT: Parameter<model::Encounter, kind::Reference<AccountTargets>> =
    Parameter::new("account");
kind::targets!(AccountTargets: Account "account");

/// The appointment that scheduled this encounter.
///
/// `appointment`, of the type reference, to Appointment.
pub const APPOINTMENT: Parameter<model::Encounter, kind::Reference<AppointmentTargets>> =
    Parameter::new("appointment");
kind::targets!(AppointmentTargets: Appointment "appointment");

/// The ServiceRequest that initiated this encounter.
///
/// `based-on`, of the type reference, to ServiceRequest.
pub const BASED_ON: Parameter<model::Encounter, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets!(BasedOnTargets: ServiceRequest "service-request");

/// Classification of patient encounter.
///
/// `class`, of the type token.
pub const CLASS: Parameter<model::Encounter, kind::Token> = Parameter::new("class");

/// A date within the period the Encounter lasted.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Encounter, kind::Date> = Parameter::new("date");

/// The diagnosis or procedure relevant to the encounter.
///
/// `diagnosis`, of the type reference, to Condition, Procedure.
pub const DIAGNOSIS: Parameter<model::Encounter, kind::Reference<DiagnosisTargets>> =
    Parameter::new("diagnosis");
kind::targets!(DiagnosisTargets: Condition "condition", Procedure "procedure");

/// Episode(s) of care that this encounter should be recorded against.
///
/// `episode-of-care`, of the type reference, to EpisodeOfCare.
pub const EPISODE_OF_CARE: Parameter<model::Encounter, kind::Reference<EpisodeOfCareTargets>> =
    Parameter::new("episode-of-care");
kind::targets!(EpisodeOfCareTargets: EpisodeOfCare "episode-of-care");

/// Identifier(s) by which this encounter is known.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Encounter, kind::Token> = Parameter::new("identifier");

/// Length of encounter in days.
///
/// `length`, of the type quantity.
pub const LENGTH: Parameter<model::Encounter, kind::Quantity> = Parameter::new("length");

/// Location the encounter takes place.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::Encounter, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// Time period during which the patient was present at the location.
///
/// `location-period`, of the type date.
pub const LOCATION_PERIOD: Parameter<model::Encounter, kind::Date> =
    Parameter::new("location-period");

/// Persons involved in the encounter other than the patient.
///
/// `participant`, of the type reference, to Practitioner, PractitionerRole, RelatedPerson.
pub const PARTICIPANT: Parameter<model::Encounter, kind::Reference<ParticipantTargets>> =
    Parameter::new("participant");
kind::targets!(ParticipantTargets: Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person");

/// Role of participant in encounter.
///
/// `participant-type`, of the type token.
pub const PARTICIPANT_TYPE: Parameter<model::Encounter, kind::Token> =
    Parameter::new("participant-type");

/// Another Encounter this encounter is part of.
///
/// `part-of`, of the type reference, to Encounter.
pub const PART_OF: Parameter<model::Encounter, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets!(PartOfTargets: Encounter "encounter");

/// The patient or group present at the encounter.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Encounter, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Persons involved in the encounter other than the patient.
///
/// `practitioner`, of the type reference, to Practitioner.
pub const PRACTITIONER: Parameter<model::Encounter, kind::Reference<PractitionerTargets>> =
    Parameter::new("practitioner");
kind::targets!(PractitionerTargets: Practitioner "practitioner");

/// Coded reason the encounter takes place.
///
/// `reason-code`, of the type token.
pub const REASON_CODE: Parameter<model::Encounter, kind::Token> = Parameter::new("reason-code");

/// Reason the encounter takes place (reference).
///
/// `reason-reference`, of the type reference, to Condition, ImmunizationRecommendation,
/// Observation, Procedure.
pub const REASON_REFERENCE: Parameter<model::Encounter, kind::Reference<ReasonReferenceTargets>> =
    Parameter::new("reason-reference");
kind::targets! {
    ReasonReferenceTargets:
    Condition "condition", ImmunizationRecommendation "immunization-recommendation", Observation "observation",
    Procedure "procedure"
}

/// The organization (facility) responsible for this encounter.
///
/// `service-provider`, of the type reference, to Organization.
pub const SERVICE_PROVIDER: Parameter<model::Encounter, kind::Reference<ServiceProviderTargets>> =
    Parameter::new("service-provider");
kind::targets!(ServiceProviderTargets: Organization "organization");

/// Wheelchair, translator, stretcher, etc.
///
/// `special-arrangement`, of the type token.
pub const SPECIAL_ARRANGEMENT: Parameter<model::Encounter, kind::Token> =
    Parameter::new("special-arrangement");

/// planned | arrived | triaged | in-progress | onleave | finished | cancelled +.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Encounter, kind::Token> = Parameter::new("status");

/// The patient or group present at the encounter.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::Encounter, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// Specific type of encounter.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::Encounter, kind::Token> = Parameter::new("type");
