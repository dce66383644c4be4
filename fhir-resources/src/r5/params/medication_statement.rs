use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Returns statements based on adherence or compliance.
///
/// `adherence`, of the type token.
pub const ADHERENCE: Parameter<model::MedicationStatement, kind::Token> =
    Parameter::new("adherence");

/// Returns statements of this category of MedicationStatement.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::MedicationStatement, kind::Token> = Parameter::new("category");

/// Return statements of this medication code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::MedicationStatement, kind::Token> = Parameter::new("code");

/// Date when patient was taking (or not taking) the medication.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::MedicationStatement, kind::Date> =
    Parameter::new("effective");

/// Returns statements for a specific encounter.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::MedicationStatement, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Return statements with this external identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::MedicationStatement, kind::Token> =
    Parameter::new("identifier");

/// Return statements of this medication reference.
///
/// `medication`, of the type reference, to Medication.
pub const MEDICATION: Parameter<model::MedicationStatement, kind::Reference<MedicationTargets>> =
    Parameter::new("medication");
kind::targets!(MedicationTargets: Medication "medication");

/// Returns statements for a specific patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::MedicationStatement, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Who or where the information in the statement came from.
///
/// `source`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const SOURCE: Parameter<model::MedicationStatement, kind::Reference<SourceTargets>> =
    Parameter::new("source");
kind::targets! {
    SourceTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Return statements that match the given status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::MedicationStatement, kind::Token> = Parameter::new("status");

/// The identity of a patient, animal or group to list statements for.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::MedicationStatement, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
