use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Search by device.
///
/// `device`, of the type token.
pub const DEVICE: Parameter<model::DeviceUsage, kind::Token> = Parameter::new("device");

/// Search by identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceUsage, kind::Token> = Parameter::new("identifier");

/// Search by patient who used / uses the device.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DeviceUsage, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The status of the device usage.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DeviceUsage, kind::Token> = Parameter::new("status");
