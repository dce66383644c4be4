use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Type of action performed during the event.
///
/// `action`, of the type token.
pub const ACTION: Parameter<model::AuditEvent, kind::Token> = Parameter::new("action");

/// Identifier of who.
///
/// `agent`, of the type reference, to CareTeam, Device, DeviceDefinition, Group, HealthcareService,
/// Organization, Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const AGENT: Parameter<model::AuditEvent, kind::Reference<AgentTargets>> =
    Parameter::new("agent");
kind::targets! {
    AgentTargets:
    CareTeam "care-team", Device "device", DeviceDefinition "device-definition",
    Group "group", HealthcareService "healthcare-service", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Agent role in the event.
///
/// `agent-role`, of the type token.
pub const AGENT_ROLE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("agent-role");

/// Reference to the service request.
///
/// `based-on`, of the type reference.
pub const BASED_ON: Parameter<model::AuditEvent, kind::Reference> = Parameter::new("based-on");

/// Time when the event was recorded.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::AuditEvent, kind::Date> = Parameter::new("date");

/// Encounter related to the activity recorded in the AuditEvent.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::AuditEvent, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// Specific instance of resource.
///
/// `entity`, of the type reference.
pub const ENTITY: Parameter<model::AuditEvent, kind::Reference> = Parameter::new("entity");

/// Description of an entity.
///
/// `entity-desc`, of the type string.
pub const ENTITY_DESC: Parameter<model::AuditEvent, kind::String> = Parameter::new("entity-desc");

/// What role the entity played.
///
/// `entity-role`, of the type token.
pub const ENTITY_ROLE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("entity-role");

/// Whether the event succeeded or failed.
///
/// `outcome`, of the type token.
pub const OUTCOME: Parameter<model::AuditEvent, kind::Token> = Parameter::new("outcome");

/// Where the activity involved patient data.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::AuditEvent, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Policy that authorized event.
///
/// `policy`, of the type uri.
pub const POLICY: Parameter<model::AuditEvent, kind::Uri> = Parameter::new("policy");

/// The authorization (purposeOfUse) of the event.
///
/// `purpose`, of the type token.
pub const PURPOSE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("purpose");

/// The identity of source detecting the event.
///
/// `source`, of the type reference, to CareTeam, Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const SOURCE: Parameter<model::AuditEvent, kind::Reference<SourceTargets>> =
    Parameter::new("source");
kind::targets! {
    SourceTargets:
    CareTeam "care-team", Device "device", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// More specific code for the event.
///
/// `subtype`, of the type token.
pub const SUBTYPE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("subtype");

/// Type (category) of event.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("type");
