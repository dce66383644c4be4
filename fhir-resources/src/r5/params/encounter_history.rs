use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The Encounter associated with this set of history values.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::EncounterHistory, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Identifier(s) by which this encounter is known.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::EncounterHistory, kind::Token> =
    Parameter::new("identifier");

/// The patient present at the encounter.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::EncounterHistory, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Status of the Encounter history entry.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::EncounterHistory, kind::Token> = Parameter::new("status");

/// The patient or group present at the encounter.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::EncounterHistory, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
