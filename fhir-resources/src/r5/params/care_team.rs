use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Type of team.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::CareTeam, kind::Token> = Parameter::new("category");

/// A date within the coverage time period.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::CareTeam, kind::Date> = Parameter::new("date");

/// External Ids for this team.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::CareTeam, kind::Token> = Parameter::new("identifier");

/// Name of the team, such as crisis assessment team.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::CareTeam, kind::String> = Parameter::new("name");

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
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::CareTeam, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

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
