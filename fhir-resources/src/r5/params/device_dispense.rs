use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Search for devices that match this code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::DeviceDispense, kind::Token> = Parameter::new("code");

/// The identifier of the dispense.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceDispense, kind::Token> = Parameter::new("identifier");

/// Returns device dispenses for a specific patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DeviceDispense, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The status of the dispense.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DeviceDispense, kind::Token> = Parameter::new("status");

/// The identity of a patient for whom to list dispenses.
///
/// `subject`, of the type reference, to Patient, Practitioner.
pub const SUBJECT: Parameter<model::DeviceDispense, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Patient "patient", Practitioner "practitioner");
