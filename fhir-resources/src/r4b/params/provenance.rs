use crate::r4b as model;
use crate::search::{Parameter, kind};

/// Who participated.
///
/// `agent`, of the type reference, to Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AGENT: Parameter<model::Provenance, kind::Reference<AgentTargets>> =
    Parameter::new("agent");
kind::targets! {
    AgentTargets:
    Device "device", Organization "organization", Patient "patient",
    Practitioner "practitioner", PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// What the agents role was.
///
/// `agent-role`, of the type token.
pub const AGENT_ROLE: Parameter<model::Provenance, kind::Token> = Parameter::new("agent-role");

/// How the agent participated.
///
/// `agent-type`, of the type token.
pub const AGENT_TYPE: Parameter<model::Provenance, kind::Token> = Parameter::new("agent-type");

/// Identity of entity.
///
/// `entity`, of the type reference.
pub const ENTITY: Parameter<model::Provenance, kind::Reference> = Parameter::new("entity");

/// Where the activity occurred, if relevant.
///
/// `location`, of the type reference, to Location.
pub const LOCATION: Parameter<model::Provenance, kind::Reference<LocationTargets>> =
    Parameter::new("location");
kind::targets!(LocationTargets: Location "location");

/// Target Reference(s) (usually version specific).
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::Provenance, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// When the activity was recorded / updated.
///
/// `recorded`, of the type date.
pub const RECORDED: Parameter<model::Provenance, kind::Date> = Parameter::new("recorded");

/// Indication of the reason the entity signed the object(s).
///
/// `signature-type`, of the type token.
pub const SIGNATURE_TYPE: Parameter<model::Provenance, kind::Token> =
    Parameter::new("signature-type");

/// Target Reference(s) (usually version specific).
///
/// `target`, of the type reference.
pub const TARGET: Parameter<model::Provenance, kind::Reference> = Parameter::new("target");

/// When the activity occurred.
///
/// `when`, of the type date.
pub const WHEN: Parameter<model::Provenance, kind::Date> = Parameter::new("when");
