use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Type of action performed during the event.
///
/// `action`, of the type token.
pub const ACTION: Parameter<model::AuditEvent, kind::Token> = Parameter::new("action");

/// Identifier of who.
///
/// `agent`, of the type reference, to CareTeam, Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AGENT: Parameter<model::AuditEvent, kind::Reference<AgentTargets>> =
    Parameter::new("agent");
kind::targets! {
    AgentTargets:
    CareTeam "care-team", Device "device", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Agent role in the event.
///
/// `agent-role`, of the type token.
pub const AGENT_ROLE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("agent-role");

/// Reference to the service request.
///
/// `based-on`, of the type reference, to CarePlan, DeviceRequest, ImmunizationRecommendation,
/// MedicationRequest, NutritionOrder, ServiceRequest, Task.
pub const BASED_ON: Parameter<model::AuditEvent, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    CarePlan "care-plan", DeviceRequest "device-request", ImmunizationRecommendation "immunization-recommendation",
    MedicationRequest "medication-request", NutritionOrder "nutrition-order", ServiceRequest "service-request",
    Task "task"
}

/// Category of event.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::AuditEvent, kind::Token> = Parameter::new("category");

/// More specific code for the event.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::AuditEvent, kind::Token> = Parameter::new("code");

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
