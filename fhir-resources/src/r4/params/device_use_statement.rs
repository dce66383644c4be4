use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Search by device.
///
/// `device`, of the type reference, to Device.
pub const DEVICE: Parameter<model::DeviceUseStatement, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device");

/// Search by identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceUseStatement, kind::Token> =
    Parameter::new("identifier");

/// Search by subject - a patient.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::DeviceUseStatement, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// Search by subject.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::DeviceUseStatement, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
