use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The identifier of the guidance response.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::GuidanceResponse, kind::Token> =
    Parameter::new("identifier");

/// The identity of a patient to search for guidance response results.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::GuidanceResponse, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The identifier of the request associated with the response.
///
/// `request`, of the type token.
pub const REQUEST: Parameter<model::GuidanceResponse, kind::Token> = Parameter::new("request");

/// The subject that the guidance response is about.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::GuidanceResponse, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
