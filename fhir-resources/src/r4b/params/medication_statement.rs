use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Returns statements of this category of medicationstatement.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::MedicationStatement, kind::Token> = Parameter::new("category");

/// Return statements of this medication code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::MedicationStatement, kind::Token> = Parameter::new("code");

/// Returns statements for a specific context (episode or episode of Care).
///
/// `context`, of the type reference, to Encounter, EpisodeOfCare.
pub const CONTEXT: Parameter<model::MedicationStatement, kind::Reference<ContextTargets>> =
    Parameter::new("context");
kind::targets!(ContextTargets: Encounter "encounter", EpisodeOfCare "episode-of-care");

/// Date when patient was taking (or not taking) the medication.
///
/// `effective`, of the type date.
pub const EFFECTIVE: Parameter<model::MedicationStatement, kind::Date> =
    Parameter::new("effective");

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

/// Returns statements that are part of another event.
///
/// `part-of`, of the type reference, to MedicationAdministration, MedicationDispense,
/// MedicationStatement, Observation, Procedure.
pub const PART_OF: Parameter<model::MedicationStatement, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets! {
    PartOfTargets:
    MedicationAdministration "medication-administration", MedicationDispense "medication-dispense", MedicationStatement "medication-statement",
    Observation "observation", Procedure "procedure"
}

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
