use crate::r5 as model;
use crate::search::{Parameter, kind};

/// The author of the request orchestration.
///
/// `author`, of the type reference, to Device, Practitioner, PractitionerRole.
pub const AUTHOR: Parameter<model::RequestOrchestration, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets!(AuthorTargets: Device "device", Practitioner "practitioner", PractitionerRole "practitioner-role");

/// The date the request orchestration was authored.
///
/// `authored`, of the type date.
pub const AUTHORED: Parameter<model::RequestOrchestration, kind::Date> = Parameter::new("authored");

/// What this request fullfills.
///
/// `based-on`, of the type reference.
pub const BASED_ON: Parameter<model::RequestOrchestration, kind::Reference> =
    Parameter::new("based-on");

/// The code of the request orchestration.
///
/// `code`, of the type token.
pub const CODE: Parameter<model::RequestOrchestration, kind::Token> = Parameter::new("code");

/// The encounter the request orchestration applies to.
///
/// `encounter`, of the type reference, to Encounter.
pub const ENCOUNTER: Parameter<model::RequestOrchestration, kind::Reference<EncounterTargets>> =
    Parameter::new("encounter");
kind::targets!(EncounterTargets: Encounter "encounter");

/// The group identifier for the request orchestration.
///
/// `group-identifier`, of the type token.
pub const GROUP_IDENTIFIER: Parameter<model::RequestOrchestration, kind::Token> =
    Parameter::new("group-identifier");

/// External identifiers for the request orchestration.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::RequestOrchestration, kind::Token> =
    Parameter::new("identifier");

/// The FHIR-based definition from which the request orchestration is realized.
///
/// `instantiates-canonical`, of the type reference, to ActivityDefinition, ActorDefinition,
/// CapabilityStatement, ChargeItemDefinition, Citation, CodeSystem, CompartmentDefinition,
/// Composition, ConceptMap, ConditionDefinition, Contract, Device, EventDefinition, Evidence,
/// EvidenceReport, EvidenceVariable, ExampleScenario, GraphDefinition, ImplementationGuide,
/// Library, Measure, MessageDefinition, NamingSystem, ObservationDefinition, OperationDefinition,
/// PlanDefinition, Questionnaire, Requirements, ResearchStudy, SearchParameter, SpecimenDefinition,
/// StructureDefinition, StructureMap, SubscriptionTopic, TerminologyCapabilities, TestPlan,
/// TestScript, ValueSet.
pub const INSTANTIATES_CANONICAL: Parameter<
    model::RequestOrchestration,
    kind::Reference<InstantiatesCanonicalTargets>,
> = Parameter::new("instantiates-canonical");
kind::targets! {
    InstantiatesCanonicalTargets:
    ActivityDefinition "activity-definition", ActorDefinition "actor-definition", CapabilityStatement "capability-statement",
    ChargeItemDefinition "charge-item-definition", Citation "citation", CodeSystem "code-system",
    CompartmentDefinition "compartment-definition", Composition "composition", ConceptMap "concept-map",
    ConditionDefinition "condition-definition", Contract "contract", Device "device",
    EventDefinition "event-definition", Evidence "evidence", EvidenceReport "evidence-report",
    EvidenceVariable "evidence-variable", ExampleScenario "example-scenario", GraphDefinition "graph-definition",
    ImplementationGuide "implementation-guide", Library "library", Measure "measure",
    MessageDefinition "message-definition", NamingSystem "naming-system", ObservationDefinition "observation-definition",
    OperationDefinition "operation-definition", PlanDefinition "plan-definition", Questionnaire "questionnaire",
    Requirements "requirements", ResearchStudy "research-study", SearchParameter "search-parameter",
    SpecimenDefinition "specimen-definition", StructureDefinition "structure-definition", StructureMap "structure-map",
    SubscriptionTopic "subscription-topic", TerminologyCapabilities "terminology-capabilities", TestPlan "test-plan",
    TestScript "test-script", ValueSet "value-set"
}

/// The external definition from which the request orchestration is realized.
///
/// `instantiates-uri`, of the type uri.
pub const INSTANTIATES_URI: Parameter<model::RequestOrchestration, kind::Uri> =
    Parameter::new("instantiates-uri");

/// The intent of the request orchestration.
///
/// `intent`, of the type token.
pub const INTENT: Parameter<model::RequestOrchestration, kind::Token> = Parameter::new("intent");

/// The participant in the requests in the orchestration.
///
/// `participant`, of the type reference, to CapabilityStatement, CareTeam, Device,
/// DeviceDefinition, Endpoint, Group, HealthcareService, Location, Organization, Patient,
/// Practitioner, PractitionerRole, RelatedPerson.
pub const PARTICIPANT: Parameter<model::RequestOrchestration, kind::Reference<ParticipantTargets>> =
    Parameter::new("participant");
kind::targets! {
    ParticipantTargets:
    CapabilityStatement "capability-statement", CareTeam "care-team", Device "device",
    DeviceDefinition "device-definition", Endpoint "endpoint", Group "group",
    HealthcareService "healthcare-service", Location "location", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// The identity of a patient to search for request orchestrations.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::RequestOrchestration, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// The priority of the request orchestration.
///
/// `priority`, of the type token.
pub const PRIORITY: Parameter<model::RequestOrchestration, kind::Token> =
    Parameter::new("priority");

/// The status of the request orchestration.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::RequestOrchestration, kind::Token> = Parameter::new("status");

/// The subject that the request orchestration is about.
///
/// `subject`, of the type reference, to CareTeam, Device, Group, HealthcareService, Location,
/// Organization, Patient, Practitioner, PractitionerRole, RelatedPerson.
pub const SUBJECT: Parameter<model::RequestOrchestration, kind::Reference<SubjectTargets>> =
    Parameter::new("subject");
kind::targets! {
    SubjectTargets:
    CareTeam "care-team", Device "device", Group "group",
    HealthcareService "healthcare-service", Location "location", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}
