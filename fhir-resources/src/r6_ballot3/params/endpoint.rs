use crate::r6_ballot3 as model;
use crate::search::{Parameter, kind};

/// Protocol/Profile/Standard to be used with this endpoint connection.
///
/// `connection-type`, of the type token.
pub const CONNECTION_TYPE: Parameter<model::Endpoint, kind::Token> =
    Parameter::new("connection-type");

/// Identifies this endpoint across multiple systems.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::Endpoint, kind::Token> = Parameter::new("identifier");

/// A name that this endpoint can be identified by.
///
/// `name`, of the type string.
pub const NAME: Parameter<model::Endpoint, kind::String> = Parameter::new("name");

/// The organization that is managing the endpoint.
///
/// `organization`, of the type reference, to Organization.
pub const ORGANIZATION: Parameter<model::Endpoint, kind::Reference<OrganizationTargets>> =
    Parameter::new("organization");
kind::targets!(OrganizationTargets: Organization "organization");

/// The profiles (FHIR or non-FHIR) that might be used at this endpoint.
///
/// `payload-profile`, of the type reference, to ActivityDefinition, ActorDefinition,
/// CapabilityStatement, CodeSystem, CompartmentDefinition, Composition, ConceptMap, Contract,
/// DeviceDefinition, EventDefinition, Evidence, EvidenceVariable, ExampleScenario, Group,
/// ImplementationGuide, Library, Measure, MessageDefinition, NamingSystem, ObservationDefinition,
/// OperationDefinition, PlanDefinition, Questionnaire, Requirements, ResearchStudy,
/// SearchParameter, SpecimenDefinition, StructureDefinition, StructureMap, SubscriptionTopic,
/// TerminologyCapabilities, ValueSet.
pub const PAYLOAD_PROFILE: Parameter<model::Endpoint, kind::Reference<PayloadProfileTargets>> =
    Parameter::new("payload-profile");
kind::targets! {
    PayloadProfileTargets:
    ActivityDefinition "activity-definition", ActorDefinition "actor-definition", CapabilityStatement "capability-statement",
    CodeSystem "code-system", CompartmentDefinition "compartment-definition", Composition "composition",
    ConceptMap "concept-map", Contract "contract", DeviceDefinition "device-definition",
    EventDefinition "event-definition", Evidence "evidence", EvidenceVariable "evidence-variable",
    ExampleScenario "example-scenario", Group "group", ImplementationGuide "implementation-guide",
    Library "library", Measure "measure", MessageDefinition "message-definition",
    NamingSystem "naming-system", ObservationDefinition "observation-definition", OperationDefinition "operation-definition",
    PlanDefinition "plan-definition", Questionnaire "questionnaire", Requirements "requirements",
    ResearchStudy "research-study", SearchParameter "search-parameter", SpecimenDefinition "specimen-definition",
    StructureDefinition "structure-definition", StructureMap "structure-map", SubscriptionTopic "subscription-topic",
    TerminologyCapabilities "terminology-capabilities", ValueSet "value-set"
}

/// The type of content that may be used at this endpoint (e.g. XDS Discharge summaries).
///
/// `payload-type`, of the type token.
pub const PAYLOAD_TYPE: Parameter<model::Endpoint, kind::Token> = Parameter::new("payload-type");

/// The current status of the Endpoint (usually expected to be active).
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::Endpoint, kind::Token> = Parameter::new("status");
