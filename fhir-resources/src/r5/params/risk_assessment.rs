use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Condition assessed.
///
/// `condition`, of the type reference, to Condition.
pub const CONDITION: Parameter<model::RiskAssessment, kind::Reference<ConditionTargets>> =
    Parameter::new("condition");
kind::targets!(ConditionTargets: Condition "condition");

/// When was assessment made?
///
/// `date`, of the type date.
pub const DATE: Parameter<model::RiskAssessment, kind::Date> = Parameter::new("date");

/// Where was assessment performed?
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::RiskAssessment, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Unique identifier for the assessment.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::RiskAssessment, kind::Token> = Parameter::new("identifier");

/// Evaluation mechanism.
///
/// `method`, of the type token.
pub const METHOD: Parameter<model::RiskAssessment, kind::Token> = Parameter::new("method");

/// Who/what does assessment apply to?
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::RiskAssessment, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who did assessment?
///
/// `performer`, of the type reference, to Device, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const PERFORMER: Parameter<model::RiskAssessment, kind::Reference<PerformerTargets>> =
    Parameter::new("performer");
kind::targets! {
    PerformerTargets:
    Device "device", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Likelihood of specified outcome.
///
/// `probability`, of the type number.
pub const PROBABILITY: Parameter<model::RiskAssessment, kind::Number> =
    Parameter::new("probability");

/// Likelihood of specified outcome as a qualitative value.
///
/// `risk`, of the type token.
pub const RISK: Parameter<model::RiskAssessment, kind::Token> = Parameter::new("risk");

/// Who/what does assessment apply to?
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::RiskAssessment, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
