use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The provider or device that identified the issue.
///
/// `author`, of the type reference, to Device, Practitioner, PractitionerRole.
pub const AUTHOR: Parameter<model::DetectedIssue, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets!(AuthorTargets: Device "device", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// Issue Category, e.g. drug-drug, duplicate therapy, etc.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::DetectedIssue, kind::Token> = Parameter::new("code");

/// When identified.
///
/// `identified`, of the type date.
pub const IDENTIFIED: Parameter<model::DetectedIssue, kind::Date> = Parameter::new("identified");

/// Unique id for the detected issue.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DetectedIssue, kind::Token> = Parameter::new("identifier");

/// Problem resource.
///
/// `implicated`, of the type reference.
pub const IMPLICATED: Parameter<model::DetectedIssue, kind::Reference> =
    Parameter::new("implicated");

/// Associated patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DetectedIssue, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");
