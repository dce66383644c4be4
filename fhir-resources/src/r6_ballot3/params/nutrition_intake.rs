use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Returns statements of this code of NutritionIntake.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::NutritionIntake, kind::Token> = Parameter::new("code");

/// Date when patient was taking (or not taking) the medication.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::NutritionIntake, kind::Date> = Parameter::new("date");

/// Returns statements for a specific encounter.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::NutritionIntake, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Return statements with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::NutritionIntake, kind::Token> = Parameter::new("identifier");

/// Return intakes for a specific consumed item.
///
/// `nutrition`, of the type token.
pub const NUTRITION: Parameter<model::NutritionIntake, kind::Token> = Parameter::new("nutrition");

/// Returns statements for a specific patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::NutritionIntake, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who or where the information in the statement came from.
///
/// `source`, of the type reference, to Group, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const SOURCE: Parameter<model::NutritionIntake, kind::Reference<SourceTargets>> =
    Parameter::new("source");
kind::targets! {
    SourceTargets:
    Group "group", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Return statements that match the given status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::NutritionIntake, kind::Token> = Parameter::new("status");

/// The identity of a patient, animal or group to list statements for.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::NutritionIntake, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
