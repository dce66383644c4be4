use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Type of action performed during the event.
///
/// `action`, of the type token.
pub const ACTION: Parameter<model::AuditEvent, kind::Token> = Parameter::new("action");

/// Identifier for the network access point of the user device.
///
/// `address`, of the type string.
pub const ADDRESS: Parameter<model::AuditEvent, kind::String> = Parameter::new("address");

/// Identifier of who.
///
/// `agent`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AGENT: Parameter<model::AuditEvent, kind::Reference<AgentTargets>> =
    Parameter::new("agent");
kind::targets! {
    AgentTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Human friendly name for the agent.
///
/// `agent-name`, of the type string.
pub const AGENT_NAME: Parameter<model::AuditEvent, kind::String> = Parameter::new("agent-name");

/// Agent role in the event.
///
/// `agent-role`, of the type token.
pub const AGENT_ROLE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("agent-role");

/// Alternative User identity.
///
/// `altid`, of the type token.
pub const ALTID: Parameter<model::AuditEvent, kind::Token> = Parameter::new("altid");

/// Time when the event was recorded.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::AuditEvent, kind::Date> = Parameter::new("date");

/// Specific instance of resource.
///
/// `entity`, of the type reference.
pub const ENTITY: Parameter<model::AuditEvent, kind::Reference> = Parameter::new("entity");

/// Descriptor for entity.
///
/// `entity-name`, of the type string.
pub const ENTITY_NAME: Parameter<model::AuditEvent, kind::String> = Parameter::new("entity-name");

/// What role the entity played.
///
/// `entity-role`, of the type token.
pub const ENTITY_ROLE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("entity-role");

/// Type of entity involved.
///
/// `entity-type`, of the type token.
pub const ENTITY_TYPE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("entity-type");

/// Whether the event succeeded or failed.
///
/// `outcome`, of the type token.
pub const OUTCOME: Parameter<model::AuditEvent, kind::Token> = Parameter::new("outcome");

/// Identifier of who.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::AuditEvent, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Policy that authorized event.
///
/// `policy`, of the type uri.
pub const POLICY: Parameter<model::AuditEvent, kind::Uri> = Parameter::new("policy");

/// Logical source location within the enterprise.
///
/// `site`, of the type token.
pub const SITE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("site");

/// The identity of source detecting the event.
///
/// `source`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const SOURCE: Parameter<model::AuditEvent, kind::Reference<SourceTargets>> =
    Parameter::new("source");
kind::targets! {
    SourceTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// More specific type/id for the event.
///
/// `subtype`, of the type token.
pub const SUBTYPE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("subtype");

/// Type/identifier of event.
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("type");
