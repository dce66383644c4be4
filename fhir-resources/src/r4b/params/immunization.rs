use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Vaccination (non)-Administration Date.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Immunization, kind::Date> = Parameter::new("date");

/// Business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Immunization, kind::Token> = Parameter::new("identifier");

/// The service delivery location or facility in which the vaccine was / was to be administered.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::Immunization, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// Vaccine Lot Number.
///
/// `lot-number`, of the type string.
pub const LOT_NUMBER: Parameter<model::Immunization, kind::String> = Parameter::new("lot-number");

/// Vaccine Manufacturer.
///
/// `manufacturer`, of the type reference, to Organization.
pub const MANUFACTURER: Parameter<model::Immunization, kind::Reference<ManufacturerTargets>> =
    Parameter::new("manufacturer");
kind::targets!(ManufacturerTargets: Organization "organization");

/// The patient for the vaccination record.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Immunization, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The practitioner or organization who played a role in the vaccination.
///
/// `performer`, of the type reference, to Organization, Practitioner, PractitionerRole.
pub const PERFORMER: Parameter<model::Immunization, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets!(PerformerTargets: Organization "organization", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Additional information on reaction.
///
/// `reaction`, of the type reference, to Observation.
pub const REACTION: Parameter<model::Immunization, kind::Reference<ReactionTargets>> =
    Parameter::new("reaction");
kind::targets!(ReactionTargets: Observation "observation");

/// When reaction started.
///
/// `reaction-date`, of the type date.
pub const REACTION_DATE: Parameter<model::Immunization, kind::Date> =
    Parameter::new("reaction-date");

/// Reason why the vaccine was administered.
///
/// `reason-code`, of the type token.
pub const REASON_CODE: Parameter<model::Immunization, kind::Token> = Parameter::new("reason-code");

/// Why immunization occurred.
///
/// `reason-reference`, of the type reference, to Condition, DiagnosticReport, Observation.
pub const REASON_REFERENCE: Parameter<
    model::Immunization,
    kind::Reference<ReasonReferenceTargets>,
> = Parameter::new("reason-reference");
kind::targets!(ReasonReferenceTargets: Condition "condition", DiagnosticReport "diagnostic-report", Observation "observation");

/// The series being followed by the provider.
///
/// `series`, of the type string.
pub const SERIES: Parameter<model::Immunization, kind::String> = Parameter::new("series");

/// Immunization event status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Immunization, kind::Token> = Parameter::new("status");

/// Reason why the vaccine was not administered.
///
/// `status-reason`, of the type token.
pub const STATUS_REASON: Parameter<model::Immunization, kind::Token> =
    Parameter::new("status-reason");

/// The target disease the dose is being administered against.
///
/// `target-disease`, of the type token.
pub const TARGET_DISEASE: Parameter<model::Immunization, kind::Token> =
    Parameter::new("target-disease");

/// Vaccine Product Administered.
///
/// `vaccine-code`, of the type token.
pub const VACCINE_CODE: Parameter<model::Immunization, kind::Token> =
    Parameter::new("vaccine-code");
