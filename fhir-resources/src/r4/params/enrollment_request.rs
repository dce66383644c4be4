use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The business identifier of the Enrollment.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EnrollmentRequest, kind::Token> =
    Parameter::new("identifier");

/// The party to be enrolled.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::EnrollmentRequest, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The status of the enrollment.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::EnrollmentRequest, kind::Token> = Parameter::new("status");

/// The party to be enrolled.
///
/// `subject`, of the type reference, to Patient.
pub const SUBJECT: Parameter<model::EnrollmentRequest, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Patient "patient");
