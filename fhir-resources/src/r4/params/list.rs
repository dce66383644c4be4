use crate::r4 as model;
use crate::search::{Parameter, kind};

/// What the purpose of this list is.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::List, kind::Token> = Parameter::new("code");

/// When the list was prepared.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::List, kind::Date> = Parameter::new("date");

/// Why list is empty.
///
/// `empty-reason`, of the type token.
pub const EMPTY_REASON: Parameter<model::List, kind::Token> = Parameter::new("empty-reason");

/// Context in which list created.
///
/// `encounter`, of the type reference, to Encounter, EpisodeOfCare.
pub const ENCOUNTER: Parameter<model::List, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter", EpisodeOfCare "episode-of-care");

/// Business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::List, kind::Token> = Parameter::new("identifier");

/// Actual entry.
///
/// `item`, of the type reference.
pub const ITEM: Parameter<model::List, kind::Reference> = Parameter::new("item");

/// The annotation - text content (as markdown).
///
/// `notes`, of the type string.
pub const NOTES: Parameter<model::List, kind::String> = Parameter::new("notes");

/// If all resources have the same subject.
///
/// `patient`, of the type reference, to Group, Patient.
pub const PATIENT: Parameter<model::List, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Group "group", Patient "patient");

/// Who and/or what defined the list contents (aka Author).
///
/// `source`, of the type reference, to Device, Patient, Practitioner, PractitionerRole.
pub const SOURCE: Parameter<model::List, kind::Reference<SourceTargets>> = Parameter::new("source");
kind::targets! {
    SourceTargets:
    Device "device", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role"
}

/// current | retired | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::List, kind::Token> = Parameter::new("status");

/// If all resources have the same subject.
///
/// `subject`, of the type reference, to Device, Group, Location, Patient.
pub const SUBJECT: Parameter<model::List, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    Device "device", Group "group", Location "location",
    Patient "patient"
}

/// Descriptive name for the list.
///
/// `title`, of the type string.
pub const TITLE: Parameter<model::List, kind::String> = Parameter::new("title");
