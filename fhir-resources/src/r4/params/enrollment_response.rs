use crate::r4 as model;
use crate::search::{Parameter, kind};

/// The business identifier of the EnrollmentResponse.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EnrollmentResponse, kind::Token> =
    Parameter::new("identifier");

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
