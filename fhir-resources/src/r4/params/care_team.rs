use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Type of team.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::CareTeam, kind::Token> = Parameter::new("category");

/// Time period team covers.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::CareTeam, kind::Date> = Parameter::new("date");

/// Encounter created as part of.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::CareTeam, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// External Ids for this team.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::CareTeam, kind::Token> = Parameter::new("identifier");

/// Who is involved.
///
/// `participant`, of the type reference, to CareTeam, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const PARTICIPANT: Parameter<model::CareTeam, kind::Reference<ParticipantTargets>> =
    Parameter::new("participant");
kind::targets! {
    ParticipantTargets:
    CareTeam "care-team", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Who care team is for.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::CareTeam, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// proposed | active | suspended | inactive | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::CareTeam, kind::Token> = Parameter::new("status");

/// Who care team is for.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::CareTeam, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
