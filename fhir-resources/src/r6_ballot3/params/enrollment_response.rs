use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The parties to be enrolled.
///
/// `group`, of the type reference, to Group.
pub const GROUP: Parameter<model::EnrollmentResponse, kind::Reference<GroupTargets>> =
    Parameter::new("group");
kind::targets!(GroupTargets: Group "group");

/// The business identifier of the EnrollmentResponse.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EnrollmentResponse, kind::Token> =
    Parameter::new("identifier");

/// The party to be enrolled.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::EnrollmentResponse, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The reference to the claim.
///
/// `request`, of the type reference, to EnrollmentRequest.
pub const REQUEST: Parameter<model::EnrollmentResponse, kind::Reference<RequestTargets>> =
    Parameter::new("request");
kind::targets!(RequestTargets: EnrollmentRequest "enrollment-request");

/// The status of the enrollment response.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::EnrollmentResponse, kind::Token> = Parameter::new("status");
