use crate::r5 as model;
use crate::search::{Parameter, kind};

/// Who attested the document.
///
/// `attester`, of the type reference, to Organization, Patient, Practitioner, PractitionerRole,
/// RelatedPerson.
pub const ATTESTER: Parameter<model::DocumentReference, kind::Reference<AttesterTargets>> =
    Parameter::new("attester");
kind::targets! {
    AttesterTargets:
    Organization "organization", Patient "patient", Practitioner "practitioner",
    PractitionerRole "practitioner-role", RelatedPerson "related-person"
}

/// Who and/or what authored the document.
///
/// `author`, of the type reference, to CareTeam, Device, Organization, Patient, Practitioner,
/// PractitionerRole, RelatedPerson.
pub const AUTHOR: Parameter<model::DocumentReference, kind::Reference<AuthorTargets>> =
    Parameter::new("author");
kind::targets! {
    AuthorTargets:
    CareTeam "care-team", Device "device", Organization "organization",
    Patient "patient", Practitioner "practitioner", PractitionerRole "practitioner-role",
    RelatedPerson "related-person"
}

/// Procedure that caused this media to be created.
///
/// `based-on`, of the type reference, to Appointment, AppointmentResponse, CarePlan, Claim,
/// CommunicationRequest, Contract, CoverageEligibilityRequest, DeviceRequest, EnrollmentRequest,
/// ImmunizationRecommendation, MedicationRequest, NutritionOrder, RequestOrchestration,
/// ServiceRequest, SupplyRequest, VisionPrescription.
pub const BASED_ON: Parameter<model::DocumentReference, kind::Reference<BasedOnTargets>> =
    Parameter::new("based-on");
kind::targets! {
    BasedOnTargets:
    Appointment "appointment", AppointmentResponse "appointment-response", CarePlan "care-plan",
    Claim "claim", CommunicationRequest "communication-request", Contract "contract",
    CoverageEligibilityRequest "coverage-eligibility-request", DeviceRequest "device-request", EnrollmentRequest "enrollment-request",
    ImmunizationRecommendation "immunization-recommendation", MedicationRequest "medication-request", NutritionOrder "nutrition-order",
    RequestOrchestration "request-orchestration", ServiceRequest "service-request", SupplyRequest "supply-request",
    VisionPrescription "vision-prescription"
}

/// The body site studied.
///
/// `bodysite`, of the type token.
pub const BODYSITE: Parameter<model::DocumentReference, kind::Token> = Parameter::new("bodysite");

/// The body site studied.
///
/// `bodysite-reference`, of the type reference, to BodyStructure.
pub const BODYSITE_REFERENCE: Parameter<
    model::DocumentReference,
    kind::Reference<BodysiteReferenceTargets>,
> = Parameter::new("bodysite-reference");
kind::targets!(BodysiteReferenceTargets: BodyStructure "body-structure");

/// Categorization of document.
///
/// `category`, of the type token.
pub const CATEGORY: Parameter<model::DocumentReference, kind::Token> = Parameter::new("category");

/// Mime type of the content, with charset etc.
///
/// `contenttype`, of the type token.
pub const CONTENTTYPE: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("contenttype");

/// Context of the document content.
///
/// `context`, of the type reference, to Appointment, Encounter, EpisodeOfCare.
pub const CONTEXT: Parameter<model::DocumentReference, kind::Reference<ContextTargets>> =
    Parameter::new("context");
kind::targets!(ContextTargets: Appointment "appointment", Encounter "encounter", EpisodeOfCare "episode-of-care");

/// Date attachment was first created.
///
/// `creation`, of the type date.
pub const CREATION: Parameter<model::DocumentReference, kind::Date> = Parameter::new("creation");

/// Organization which maintains the document.
///
/// `custodian`, of the type reference, to Organization.
pub const CUSTODIAN: Parameter<model::DocumentReference, kind::Reference<CustodianTargets>> =
    Parameter::new("custodian");
kind::targets!(CustodianTargets: Organization "organization");

/// When this document reference was created.
///
/// `date`, of the type date.
pub const DATE: Parameter<model::DocumentReference, kind::Date> = Parameter::new("date");

/// Human-readable description.
///
/// `description`, of the type string.
pub const DESCRIPTION: Parameter<model::DocumentReference, kind::String> =
    Parameter::new("description");

/// preliminary | final | amended | entered-in-error.
///
/// `doc-status`, of the type token.
pub const DOC_STATUS: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("doc-status");

/// Main clinical acts documented.
///
/// `event-code`, of the type token.
pub const EVENT_CODE: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("event-code");

/// Main clinical acts documented.
///
/// `event-reference`, of the type reference.
pub const EVENT_REFERENCE: Parameter<model::DocumentReference, kind::Reference> =
    Parameter::new("event-reference");

/// Kind of facility where patient was seen.
///
/// `facility`, of the type token.
pub const FACILITY: Parameter<model::DocumentReference, kind::Token> = Parameter::new("facility");

/// Profile canonical content rules for the document.
///
/// `format-canonical`, of the type reference, to ActivityDefinition, ActorDefinition,
/// CapabilityStatement, ChargeItemDefinition, Citation, CodeSystem, CompartmentDefinition,
/// Composition, ConceptMap, ConditionDefinition, Contract, Device, EventDefinition, Evidence,
/// EvidenceReport, EvidenceVariable, ExampleScenario, GraphDefinition, ImplementationGuide,
/// Library, Measure, MessageDefinition, NamingSystem, ObservationDefinition, OperationDefinition,
/// PlanDefinition, Questionnaire, Requirements, ResearchStudy, SearchParameter, SpecimenDefinition,
/// StructureDefinition, StructureMap, SubscriptionTopic, TerminologyCapabilities, TestPlan,
/// TestScript, ValueSet.
pub const FORMAT_CANONICAL: Parameter<
    model::DocumentReference,
    kind::Reference<FormatCanonicalTargets>,
> = Parameter::new("format-canonical");
kind::targets! {
    FormatCanonicalTargets:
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

/// Format code content rules for the document.
///
/// `format-code`, of the type token.
pub const FORMAT_CODE: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("format-code");

/// Profile URI content rules for the document.
///
/// `format-uri`, of the type uri.
pub const FORMAT_URI: Parameter<model::DocumentReference, kind::Uri> = Parameter::new("format-uri");

/// Identifier of the attachment binary.
///
/// `identifier`, of the type token.
pub const IDENTIFIER: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("identifier");

/// Human language of the content (BCP-47).
///
/// `language`, of the type token.
pub const LANGUAGE: Parameter<model::DocumentReference, kind::Token> = Parameter::new("language");

/// Uri where the data can be found.
///
/// `location`, of the type uri.
pub const LOCATION: Parameter<model::DocumentReference, kind::Uri> = Parameter::new("location");

/// The modality used.
///
/// `modality`, of the type token.
pub const MODALITY: Parameter<model::DocumentReference, kind::Token> = Parameter::new("modality");

/// Who/what is the subject of the document.
///
/// `patient`, of the type reference, to Patient.
pub const PATIENT: Parameter<model::DocumentReference, kind::Reference<PatientTargets>> =
    Parameter::new("patient");
kind::targets!(PatientTargets: Patient "patient");

/// Time of service that is being documented.
///
/// `period`, of the type date.
pub const PERIOD: Parameter<model::DocumentReference, kind::Date> = Parameter::new("period");

/// Target of the relationship.
///
/// `relatesto`, of the type reference, to DocumentReference.
pub const RELATESTO: Parameter<model::DocumentReference, kind::Reference<RelatestoTargets>> =
    Parameter::new("relatesto");
kind::targets!(RelatestoTargets: DocumentReference "document-reference");

/// replaces | transforms | signs | appends.
///
/// `relation`, of the type token.
pub const RELATION: Parameter<model::DocumentReference, kind::Token> = Parameter::new("relation");

/// Combination of relation and relatesTo.
///
/// `relationship`, of the type composite: `(relation, relatesto)`.
pub const RELATIONSHIP: Parameter<
    model::DocumentReference,
    kind::Composite<(kind::Token, kind::Reference)>,
> = Parameter::new("relationship");

/// Document security-tags.
///
/// `security-label`, of the type token.
pub const SECURITY_LABEL: Parameter<model::DocumentReference, kind::Token> =
    Parameter::new("security-label");

/// Additional details about where the content was created (e.g. clinical specialty).
///
/// `setting`, of the type token.
pub const SETTING: Parameter<model::DocumentReference, kind::Token> = Parameter::new("setting");

/// current | superseded | entered-in-error.
///
/// `status`, of the type token.
pub const STATUS: Parameter<model::DocumentReference, kind::Token> = Parameter::new("status");

/// Who/what is the subject of the document.
///
/// `subject`, of the type reference.
pub const SUBJECT: Parameter<model::DocumentReference, kind::Reference> = Parameter::new("subject");

/// Kind of document (LOINC if possible).
///
/// `type`, of the type token.
pub const TYPE: Parameter<model::DocumentReference, kind::Token> = Parameter::new("type");

/// The business version identifier.
///
/// `version`, of the type string.
pub const VERSION: Parameter<model::DocumentReference, kind::String> = Parameter::new("version");
