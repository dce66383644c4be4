use crate::r4b as model;
use crate::search::{Parameter, kind};

/// The author of the request group.
///
/// `author`, of the type reference, to Device, Practitioner, PractitionerRole.
pub const AUTHOR: Parameter<model::RequestGroup, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets!(AuthorTargets: Device "device", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The date the request group was authored.
///
/// `authored`, of the type date.
pub const AUTHORED: Parameter<model::RequestGroup, kind::Date> = Parameter::new("authored");

/// The code of the request group.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::RequestGroup, kind::Token> = Parameter::new("code");

/// The encounter the request group applies to.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::RequestGroup, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// The group identifier for the request group.
///
/// `group-identifier`, of the type token.
pub const GROUP_IDENTIFIER: Parameter<model::RequestGroup, kind::Token> =
    Parameter::new("group-identifier");

/// External identifiers for the request group.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::RequestGroup, kind::Token> = Parameter::new("identifier");

/// The FHIR-based definition from which the request group is realized.
///
/// `instantiates-canonical`, of the type reference.
pub const INSTANTIATES_CANONICAL: Parameter<model::RequestGroup, kind::Reference> =
    Parameter::new("instantiates-canonical");

/// The external definition from which the request group is realized.
///
/// `instantiates-uri`, of the type uri.
pub const INSTANTIATES_URI: Parameter<model::RequestGroup, kind::Uri> =
    Parameter::new("instantiates-uri");

/// The intent of the request group.
///
/// `intent`, of the type token.
pub const INTENT: Parameter<model::RequestGroup, kind::Token> = Parameter::new("intent");

/// The participant in the requests in the group.
///
/// `participant`, of the type reference, to Device, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const PARTICIPANT: Parameter<model::RequestGroup, kind::Reference<ParticipantTargets>> =
    Parameter::new("participant");
kind::targets! {
    ParticipantTargets:
    Device "device", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// The identity of a patient to search for request groups.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::RequestGroup, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The priority of the request group.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::RequestGroup, kind::Token> = Parameter::new("priority");

/// The status of the request group.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::RequestGroup, kind::Token> = Parameter::new("status");

/// The subject that the request group is about.
///
/// `subject`, of the type reference, to Group, Patient.
pub const SUBJECT: Parameter<model::RequestGroup, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets!(SubjectTargets: Group "group", Patient "patient");
