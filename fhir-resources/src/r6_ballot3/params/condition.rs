use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Abatement as age or age range.
///
/// `abatement-age`, of the type quantity.
pub const ABATEMENT_AGE: Parameter<model::Condition, kind::Quantity> =
    Parameter::new("abatement-age");

/// Date-related abatements (dateTime and period).
///
/// `abatement-date`, of the type date.
pub const ABATEMENT_DATE: Parameter<model::Condition, kind::Date> =
    Parameter::new("abatement-date");

/// Abatement as a string.
///
/// `abatement-string`, of the type string.
pub const ABATEMENT_STRING: Parameter<model::Condition, kind::String> =
    Parameter::new("abatement-string");

/// Person or device that asserts this condition.
///
/// `asserter`, of the type reference, to Device, Group, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const ASSERTER: Parameter<model::Condition, kind::Reference<AsserterTargets>> =
    Parameter::new("asserter");
kind::targets! {
    AsserterTargets:
    Device "device", Group "group", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Anatomical location, if relevant.
///
/// `body-site`, of the type token.
pub const BODY_SITE: Parameter<model::Condition, kind::Token> = Parameter::new("body-site");

/// The category of the condition.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Condition, kind::Token> = Parameter::new("category");

/// The clinical status of the condition.
///
/// `clinical-status`, of the type token.
pub const CLINICAL_STATUS: Parameter<model::Condition, kind::Token> =
    Parameter::new("clinical-status");

/// Code for the condition.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Condition, kind::Token> = Parameter::new("code");

/// The Encounter during which this Condition was created.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::Condition, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Manifestation/symptom.
///
/// `evidence`, of the type token.
pub const EVIDENCE: Parameter<model::Condition, kind::Token> = Parameter::new("evidence");

/// Supporting information found elsewhere.
///
/// `evidence-detail`, of the type reference.
pub const EVIDENCE_DETAIL: Parameter<model::Condition, kind::Reference> =
    Parameter::new("evidence-detail");

/// A unique identifier of the condition record.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Condition, kind::Token> = Parameter::new("identifier");

/// Onsets as age or age range.
///
/// `onset-age`, of the type quantity.
pub const ONSET_AGE: Parameter<model::Condition, kind::Quantity> = Parameter::new("onset-age");

/// Date related onsets (dateTime and Period).
///
/// `onset-date`, of the type date.
pub const ONSET_DATE: Parameter<model::Condition, kind::Date> = Parameter::new("onset-date");

/// Onsets as a string.
///
/// `onset-info`, of the type string.
pub const ONSET_INFO: Parameter<model::Condition, kind::String> = Parameter::new("onset-info");

/// Who has the condition?
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Condition, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Date record was first recorded.
///
/// `recorded-date`, of the type date.
pub const RECORDED_DATE: Parameter<model::Condition, kind::Date> = Parameter::new("recorded-date");

/// The severity of the condition.
///
/// `severity`, of the type token.
pub const SEVERITY: Parameter<model::Condition, kind::Token> = Parameter::new("severity");

/// Simple summary (disease specific).
///
/// `stage`, of the type token.
pub const STAGE: Parameter<model::Condition, kind::Token> = Parameter::new("stage");

/// Who has the condition?
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::Condition, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");

/// unconfirmed | provisional | differential | confirmed | refuted | entered-in-error.
///
/// `verification-status`, of the type token.
pub const VERIFICATION_STATUS: Parameter<model::Condition, kind::Token> =
    Parameter::new("verification-status");
