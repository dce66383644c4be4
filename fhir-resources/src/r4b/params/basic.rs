use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Who created.
///
/// `author`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const AUTHOR: Parameter<model::Basic, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets! {
    AuthorTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Kind of Resource.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Basic, kind::Token> = Parameter::new("code");

/// When created.
///
/// `created`, of the type date.
pub const CREATED: Parameter<model::Basic, kind::Date> = Parameter::new("created");

/// Business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Basic, kind::Token> = Parameter::new("identifier");

/// Identifies the focus of this resource.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Basic, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Identifies the focus of this resource.
///
/// `subject`, of the type reference.
pub const SUBJECT: Parameter<model::Basic, kind::Reference> = Parameter::new("subject");
