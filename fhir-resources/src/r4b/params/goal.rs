use crate::r4b as model;
use crate::search::{Parameter, kind};

/// in-progress | improving | worsening | no-change | achieved | sustaining | not-achieved |
/// no-progress | not-attainable.
///
/// `achievement-status`, of the type token.
pub const ACHIEVEMENT_STATUS: Parameter<model::Goal, kind::Token> =
    Parameter::new("achievement-status");

/// E.g. Treatment, dietary, behavioral, etc.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::Goal, kind::Token> = Parameter::new("category");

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
