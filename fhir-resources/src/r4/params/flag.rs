use crate::r4 as model;
use crate::search::{Parameter, kind};

/// Flag creator.
///
/// `author`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole.
pub const AUTHOR: Parameter<model::Flag, kind::Reference<AuthorTargets>> = Parameter::new("author");
kind::targets! {
    AuthorTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role"
}

/// Time period when flag is active.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::Flag, kind::Date> = Parameter::new("date");

/// Alert relevant during encounter.
///
/// `encounter`, of the type reference, to Encounter, EpisodeOfCare.
pub const ENCOUNTER: Parameter<model::Flag, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter", EpisodeOfCare "episode-of-care");

/// Business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Flag, kind::Token> = Parameter::new("identifier");

/// The identity of a subject to list flags for.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::Flag, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// The identity of a subject to list flags for.
///
/// `subject`, of the type reference, to Group, Location, Medication, Organization, Patient,
/// PlanDefinition, Practitioner, Procedure.
pub const SUBJECT: Parameter<model::Flag, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Group "group", Location "location", Medication "medication",
    Organization "organization", Patient "patient", PlanDefinition "plan-definition",
    Practitioner "practitioner", Procedure "procedure"
}
