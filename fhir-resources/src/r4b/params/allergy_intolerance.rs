use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Source of the information about the allergy.
///
/// `asserter`, of the type reference, to Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const ASSERTER: Parameter<model::AllergyIntolerance, kind::Reference<AsserterTargets>> =
    Parameter::new("asserter");
kind::targets! {
    AsserterTargets:
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// food | medication | environment | biologic.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("category");

/// active | inactive | resolved.
///
/// `clinical-status`, of the type token.
pub const CLINICAL_STATUS: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("clinical-status");

/// Code that identifies the allergy or intolerance.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("code");

/// low | high | unable-to-assess.
///
/// `criticality`, of the type token.
pub const CRITICALITY: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("criticality");

/// Date first version of the resource instance was recorded.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::AllergyIntolerance, kind::Date> = Parameter::new("date");

/// External ids for this item.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("identifier");

/// Date(/time) of last known occurrence of a reaction.
///
/// `last-date`, of the type date.
pub const LAST_DATE: Parameter<model::AllergyIntolerance, kind::Date> = Parameter::new("last-date");

/// Clinical symptoms/signs associated with the Event.
///
/// `manifestation`, of the type token.
pub const MANIFESTATION: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("manifestation");

/// Date(/time) when manifestations showed.
///
/// `onset`, of the type date.
pub const ONSET: Parameter<model::AllergyIntolerance, kind::Date> = Parameter::new("onset");

/// Who the sensitivity is for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::AllergyIntolerance, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who recorded the sensitivity.
///
/// `recorder`, of the type reference, to Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const RECORDER: Parameter<model::AllergyIntolerance, kind::Reference<RecorderTargets>> =
    Parameter::new("recorder");
kind::targets! {
    RecorderTargets:
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// How the subject was exposed to the substance.
///
/// `route`, of the type token.
pub const ROUTE: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("route");

/// mild | moderate | severe (of event as a whole).
///
/// `severity`, of the type token.
pub const SEVERITY: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("severity");

/// allergy | intolerance - Underlying mechanism (if known).
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::AllergyIntolerance, kind::Token> = Parameter::new("type");

/// unconfirmed | confirmed | refuted | entered-in-error.
///
/// `verification-status`, of the type token.
pub const VERIFICATION_STATUS: Parameter<model::AllergyIntolerance, kind::Token> =
    Parameter::new("verification-status");
