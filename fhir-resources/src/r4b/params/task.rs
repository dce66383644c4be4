use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Search by creation date.
///
/// `authored-on`, of the type date.
pub const AUTHORED_ON: Parameter<model::Task, kind::Date> = Parameter::new("authored-on");

/// Search by requests this task is based on.
///
/// `based-on`, of the type reference.
pub const BASED_ON: Parameter<model::Task, kind::Reference> = Parameter::new("based-on");

/// Search by business status.
///
/// `business-status`, of the type token.
pub const BUSINESS_STATUS: Parameter<model::Task, kind::Token> = Parameter::new("business-status");

/// Search by task code.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::Task, kind::Token> = Parameter::new("code");

/// Search by encounter.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::Task, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Search by task focus.
///
/// `focus`, of the type reference.
pub const FOCUS: Parameter<model::Task, kind::Reference> = Parameter::new("focus");

/// Search by group identifier.
///
/// `group-identifier`, of the type token.
pub const GROUP_IDENTIFIER: Parameter<model::Task, kind::Token> =
    Parameter::new("group-identifier");

/// Search for a task instance by its business identifier.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Task, kind::Token> = Parameter::new("identifier");

/// Search by task intent.
///
/// `intent`, of the type token.
pub const INTENT: Parameter<model::Task, kind::Token> = Parameter::new("intent");

/// Search by last modification date.
///
/// `modified`, of the type date.
pub const MODIFIED: Parameter<model::Task, kind::Date> = Parameter::new("modified");

/// Search by task owner.
///
/// `owner`, of the type reference, to CareTeam, Device, HealthcareService, Organization, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const OWNER: Parameter<model::Task, kind::Reference<OwnerTargets>> = Parameter::new("owner");
kind::targets! {
    OwnerTargets:
    CareTeam "care-team", Device "device", HealthcareService "healthcare-service",
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Search by task this task is part of.
///
/// `part-of`, of the type reference, to Task.
pub const PART_OF: Parameter<model::Task, kind::Reference<PartOfTargets>> =
    Parameter::new("part-of");
kind::targets!(PartOfTargets: Task "task");

/// Search by patient.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Task, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Search by recommended type of performer (e.g., Requester, Performer, Scheduler).
///
/// `performer`, of the type token.
pub const PERFORMER: Parameter<model::Task, kind::Token> = Parameter::new("performer");

/// Search by period Task is/was underway.
///
/// `period`, of the type date.
pub const PERIOD: Parameter<model::Task, kind::Date> = Parameter::new("period");

/// Search by task priority.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::Task, kind::Token> = Parameter::new("priority");

/// Search by task requester.
///
/// `requester`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const REQUESTER: Parameter<model::Task, kind::Reference<RequesterTargets>> =
    Parameter::new("requester");
kind::targets! {
    RequesterTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Search by task status.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Task, kind::Token> = Parameter::new("status");

/// Search by subject.
///
/// `subject`, of the type reference.
pub const SUBJECT: Parameter<model::Task, kind::Reference> = Parameter::new("subject");
