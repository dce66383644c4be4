use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Search for products that match this code.
///
/// `device`, of the type reference, to Device.
pub const DEVICE: Parameter<model::DeviceAssociation, kind::Reference<DeviceTargets>> =
    Parameter::new("device");
kind::targets!(DeviceTargets: Device "device");

/// The identifier of the device association.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DeviceAssociation, kind::Token> =
    Parameter::new("identifier");

/// The identity of a operator for whom to list associations.
///
/// `operator`, of the type reference, to Patient, Practitioner, RelatedPerson.
pub const OPERATOR: Parameter<model::DeviceAssociation, kind::Reference<OperatorTargets>> =
    Parameter::new("operator");
kind::targets!(OperatorTargets: Patient "patient", Practitioner "practitioner", RelatedPerson "related-person");

/// The identity of a patient for whom to list associations.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DeviceAssociation, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The status of the device associations.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DeviceAssociation, kind::Token> = Parameter::new("status");

/// The identity of a patient for whom to list associations.
///
/// `subject`, of the type reference, to Patient.
pub const SUBJECT: Parameter<model::DeviceAssociation, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Patient "patient");
