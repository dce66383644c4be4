use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// A search by a condition code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::FamilyMemberHistory, kind::Token> = Parameter::new("code");

/// When history was recorded or last updated.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::FamilyMemberHistory, kind::Date> = Parameter::new("date");

/// A search by a record identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::FamilyMemberHistory, kind::Token> =
    Parameter::new("identifier");

/// The identity of a subject to list family member history items for.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::FamilyMemberHistory, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// A search by a relationship type.
///
/// `relationship`, of the type token.
pub const RELATIONSHIP: Parameter<model::FamilyMemberHistory, kind::Token> =
    Parameter::new("relationship");

/// A search by a sex code of a family member.
///
/// `sex`, of the type token.
pub const SEX: Parameter<model::FamilyMemberHistory, kind::Token> = Parameter::new("sex");

/// partial | completed | entered-in-error | health-unknown.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::FamilyMemberHistory, kind::Token> = Parameter::new("status");
