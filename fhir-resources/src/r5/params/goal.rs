use crate::r5 as model;
use crate::search::{Parameter, kind};

/// in-progress | improving | worsening | no-change | achieved | sustaining | not-achieved |
/// no-progress | not-attainable.
///
/// `achievement-status`, of the type token.
pub const ACHIEVEMENT_STATUS: Parameter<model::Goal, kind::Token> =
    Parameter::new("achievement-status");

/// Issues addressed by this goal.
///
/// `addresses`, of the type reference, to Condition, MedicationRequest, MedicationStatement,
/// NutritionOrder, Observation, Procedure, RiskAssessment, ServiceRequest.
pub const ADDRESSES: Parameter<model::Goal, kind::Reference<AddressesTargets>> =
    Parameter::new("addresses");
kind::targets! {
    AddressesTargets:
    Condition "condition", MedicationRequest "medication-request", MedicationStatement "medication-statement",
    NutritionOrder "nutrition-order", Observation "observation", Procedure "procedure",
    RiskAssessment "risk-assessment", ServiceRequest "service-request"
}

/// E.g. Treatment, dietary, behavioral, etc.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Goal, kind::Token> = Parameter::new("category");

/// Code or text describing goal.
///
/// `description`, of the type token.
pub const DESCRIPTION: Parameter<model::Goal, kind::Token> = Parameter::new("description");

/// External Ids for this goal.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Goal, kind::Token> = Parameter::new("identifier");

/// proposed | planned | accepted | active | on-hold | completed | cancelled | entered-in-error |
/// rejected.
///
/// `lifecycle-status`, of the type token.
pub const LIFECYCLE_STATUS: Parameter<model::Goal, kind::Token> =
    Parameter::new("lifecycle-status");

/// Who this goal is intended for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Goal, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// When goal pursuit begins.
///
/// `start-date`, of the type date.
pub const START_DATE: Parameter<model::Goal, kind::Date> = Parameter::new("start-date");

/// Who this goal is intended for.
///
/// `subject`, of the type reference, to Group, Organization, Patient.
pub const SUBJECT: Parameter<model::Goal, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Organization "organization", Patient "patient");

/// Reach goal on or before.
///
/// `target-date`, of the type date.
pub const TARGET_DATE: Parameter<model::Goal, kind::Date> = Parameter::new("target-date");

/// The parameter whose value is being tracked.
///
/// `target-measure`, of the type token.
pub const TARGET_MEASURE: Parameter<model::Goal, kind::Token> = Parameter::new("target-measure");
