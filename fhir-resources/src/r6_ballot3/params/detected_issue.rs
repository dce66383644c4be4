use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// The provider or device that identified the issue.
///
/// `author`, of the type reference, to Device, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const AUTHOR: Parameter<model::DetectedIssue, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets! {
    AuthorTargets:
    Device "device", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Issue Category, e.g. drug-drug, duplicate therapy, etc.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::DetectedIssue, kind::Token> = Parameter::new("category");

/// Issue Type, e.g. drug-drug, duplicate therapy, etc.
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

/// The status of the issue.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DetectedIssue, kind::Token> = Parameter::new("status");

/// Associated subject.
///
/// `subject`, of the type reference, to BiologicallyDerivedProduct, Device, Group, Location,
/// Medication, NutritionProduct, Organization, Patient, Practitioner, Procedure, Substance.
pub const SUBJECT: Parameter<model::DetectedIssue, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    BiologicallyDerivedProduct "biologically-derived-product", Device "device", Group "group",
    Location "location", Medication "medication", NutritionProduct "nutrition-product",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    Procedure "procedure", Substance "substance"
}
