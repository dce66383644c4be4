use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    ActionApplicabilityBehavior, ActionCardinalityBehavior, ActionConditionKind,
    ActionGroupingBehavior, ActionParticipantType, ActionPrecheckBehavior, ActionRelationshipType,
    ActionRequiredBehavior, ActionSelectionBehavior, Age, Annotation, CodeableConcept,
    CodeableReference, DataRequirement, Duration, Expression, Extension, Identifier, Meta,
    Narrative, Period, Range, Reference, RelatedArtifact, RelativeTime, RequestIntent,
    RequestPriority, RequestStatus, Resource, Timing, base,
};

/// A set of related requests that can be used to capture intended activities that have
/// inter-dependencies such as "give this medication after that one".
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/requestorchestration.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequestOrchestration {
    /// Logical id of this artifact.
    #[fhir(summary)]
    pub id: Option<Id>,
    /// Metadata about the resource.
    #[fhir(summary)]
    pub meta: Option<Box<Meta>>,
    /// A set of rules under which this content was created.
    #[fhir(summary, modifier)]
    pub implicit_rules: Option<Uri>,
    /// Language of the resource content.
    #[fhir(binding(url = "http://hl7.org/fhir/ValueSet/all-languages"))]
    pub language: Option<Code>,
    /// Text summary of the resource, for human interpretation.
    pub text: Option<Box<Narrative>>,
    /// Contained, inline Resources.
    pub contained: Vec<Resource>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Business identifier.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Instantiates FHIR protocol or definition.
    #[fhir(summary)]
    pub instantiates_canonical: Vec<Canonical>,
    /// Instantiates external protocol or definition.
    #[fhir(summary)]
    pub instantiates_uri: Vec<Uri>,
    /// Fulfills plan, proposal, or order.
    pub based_on: Vec<Reference>,
    /// Request(s) replaced by this request.
    pub replaces: Vec<Reference>,
    /// Composite request this is part of.
    #[fhir(summary)]
    pub group_identifier: Option<Box<Identifier>>,
    /// The current state of the request.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<RequestStatus>>,
    /// Indicates the level of authority/intentionality associated with the request and where the
    /// request fits into the workflow chain.
    #[fhir(required, summary, modifier)]
    pub intent: Option<Code<RequestIntent>>,
    /// Indicates how quickly the request should be addressed with respect to other requests.
    #[fhir(summary)]
    pub priority: Option<Code<RequestPriority>>,
    /// What's being requested/ordered.
    #[fhir(summary)]
    pub code: Option<Box<CodeableConcept>>,
    /// Who the request orchestration is about.
    #[fhir(
        target = [
            "CareTeam", "Device", "Group", "HealthcareService", "Location", "Organization",
            "Patient", "Practitioner", "PractitionerRole", "RelatedPerson",
        ]
    )]
    pub subject: Option<Box<Reference>>,
    /// Created as part of.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the request orchestration was authored.
    pub authored_on: Option<DateTime>,
    /// Device or practitioner that authored the request orchestration.
    #[fhir(target = ["Device", "Practitioner", "PractitionerRole"])]
    pub author: Option<Box<Reference>>,
    /// Why the request orchestration is needed.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason: Vec<CodeableReference>,
    /// What goals.
    #[fhir(target = ["Goal"])]
    pub goal: Vec<Reference>,
    /// Additional notes about the response.
    pub note: Vec<Annotation>,
    /// Proposed actions, if any.
    pub action: Vec<RequestOrchestrationAction>,
}

/// The actions, if any, produced by the evaluation of the artifact.
///
/// The element `RequestOrchestration.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestOrchestration.action",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "rqg-1",
    expr = "iif(resource.exists(), 1, 0) + iif(action.exists(), 1, 0) + iif(definition.exists(), 1, 0) = 1",
    human = "Must have either resource, action, or definition"
))]
pub struct RequestOrchestrationAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Pointer to specific item from the PlanDefinition.
    pub link_id: Option<FhirString>,
    /// User-visible prefix for the action (e.g. 1. or A.).
    pub prefix: Option<FhirString>,
    /// User-visible title.
    pub title: Option<FhirString>,
    /// Short description of the action.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Static text equivalent of the action, used if the dynamic aspects cannot be interpreted by
    /// the receiving system.
    #[fhir(summary)]
    pub text_equivalent: Option<Markdown>,
    /// Indicates how quickly the action should be addressed with respect to other actions.
    pub priority: Option<Code<RequestPriority>>,
    /// Code representing the meaning of the action or sub-actions.
    pub code: Vec<CodeableConcept>,
    /// Supporting documentation for the intended performer of the action.
    #[fhir(invariant(
        key = "rqg-2",
        severity = warning,
        expr = "type in ( 'documentation' | 'justification' | 'citation' )",
        human = "RequestOrchestration related artifacts should only be documentation, justification, or citation"
    ))]
    pub documentation: Vec<RelatedArtifact>,
    /// What goals.
    #[fhir(target = ["Goal"])]
    pub goal: Vec<Reference>,
    /// Whether or not the action is applicable.
    pub condition: Vec<RequestOrchestrationActionCondition>,
    /// Input data requirements.
    pub input: Vec<RequestOrchestrationActionInput>,
    /// Output data definition.
    pub output: Vec<RequestOrchestrationActionOutput>,
    /// Relationship to another action.
    pub related_action: Vec<RequestOrchestrationActionRelatedAction>,
    /// When the action should take place.
    #[fhir(choice = "timing")]
    pub timing: Option<RequestOrchestrationActionTiming>,
    /// Where it should happen.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<CodeableReference>>,
    /// Who should perform the action.
    pub participant: Vec<RequestOrchestrationActionParticipant>,
    /// The type of action to perform (create, update, remove).
    pub r#type: Option<Box<CodeableConcept>>,
    /// All - meaning the applicability of each child action is evaluated independently; if a child
    /// action is applicable according to the applicability criteria, it is applied.
    pub applicability_behavior: Option<Code<ActionApplicabilityBehavior>>,
    /// Defines the grouping behavior for the action and its children.
    pub grouping_behavior: Option<Code<ActionGroupingBehavior>>,
    /// Defines the selection behavior for the action and its children.
    pub selection_behavior: Option<Code<ActionSelectionBehavior>>,
    /// Defines expectations around whether an action is required.
    pub required_behavior: Option<Code<ActionRequiredBehavior>>,
    /// Defines whether the action should usually be preselected.
    pub precheck_behavior: Option<Code<ActionPrecheckBehavior>>,
    /// Defines whether the action can be selected multiple times.
    pub cardinality_behavior: Option<Code<ActionCardinalityBehavior>>,
    /// The target of the action.
    pub resource: Option<Box<Reference>>,
    /// Description of the activity to be performed.
    #[fhir(choice = "definition")]
    pub definition: Option<RequestOrchestrationActionDefinition>,
    /// Transform to apply the template.
    pub transform: Option<Canonical>,
    /// Dynamic aspects of the definition.
    pub dynamic_value: Vec<RequestOrchestrationActionDynamicValue>,
    /// Sub action.
    pub action: Vec<RequestOrchestrationAction>,
}

/// An expression that describes applicability criteria, or start/stop conditions for the action.
///
/// The element `RequestOrchestration.action.condition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestOrchestration.action.condition",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequestOrchestrationActionCondition {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The kind of condition.
    #[fhir(required)]
    pub kind: Option<Code<ActionConditionKind>>,
    /// Boolean-valued expression.
    pub expression: Option<Box<Expression>>,
}

/// Defines input data requirements for the action.
///
/// The element `RequestOrchestration.action.input`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestOrchestration.action.input",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "pld-0",
    expr = "requirement.exists() xor relatedData.exists()",
    human = "Input data elements must have a requirement or a relatedData, but not both"
))]
pub struct RequestOrchestrationActionInput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// User-visible title.
    pub title: Option<FhirString>,
    /// What data is provided.
    pub requirement: Option<Box<DataRequirement>>,
    /// What data is provided.
    pub related_data: Option<Id>,
}

/// Defines the outputs of the action, if any.
///
/// The element `RequestOrchestration.action.output`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestOrchestration.action.output",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "pld-1",
    expr = "requirement.exists() xor relatedData.exists()",
    human = "Output data element must have a requirement or a relatedData, but not both"
))]
pub struct RequestOrchestrationActionOutput {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// User-visible title.
    pub title: Option<FhirString>,
    /// What data is provided.
    pub requirement: Option<Box<DataRequirement>>,
    /// What data is provided.
    pub related_data: Option<FhirString>,
}

/// A relationship to another action such as "before" or "30-60 minutes after start of".
///
/// The element `RequestOrchestration.action.relatedAction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestOrchestration.action.relatedAction",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequestOrchestrationActionRelatedAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What action this is related to.
    #[fhir(required)]
    pub target_id: Option<Id>,
    /// The relationship of this action to the related action.
    #[fhir(required)]
    pub relationship: Option<Code<ActionRelationshipType>>,
    /// The relationship of the end of this action to the related action.
    pub end_relationship: Option<Code<ActionRelationshipType>>,
    /// Time offset for the relationship.
    #[fhir(choice = "offset")]
    pub offset: Option<RequestOrchestrationActionRelatedActionOffset>,
}

/// The types that `RequestOrchestration.action.relatedAction.offset[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum RequestOrchestrationActionRelatedActionOffset {
    /// `offsetDuration`
    Duration(Box<Duration>),
    /// `offsetRange`
    Range(Box<Range>),
}

/// The types that `RequestOrchestration.action.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum RequestOrchestrationActionTiming {
    /// `timingDateTime`
    DateTime(DateTime),
    /// `timingAge`
    Age(Box<Age>),
    /// `timingPeriod`
    Period(Box<Period>),
    /// `timingDuration`
    Duration(Box<Duration>),
    /// `timingRange`
    Range(Box<Range>),
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingRelativeTime`
    RelativeTime(Box<RelativeTime>),
}

/// The participant that should perform or be responsible for this action.
///
/// The element `RequestOrchestration.action.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestOrchestration.action.participant",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequestOrchestrationActionParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of participant in the action.
    pub r#type: Option<Code<ActionParticipantType>>,
    /// Who or what can participate.
    pub type_canonical: Option<Canonical>,
    /// Who or what can participate.
    #[fhir(
        target = [
            "BiologicallyDerivedProduct", "CareTeam", "Device", "Endpoint", "HealthcareService",
            "Location", "Medication", "MedicinalProductDefinition", "Organization", "Patient",
            "Practitioner", "PractitionerRole", "RelatedPerson", "Specimen", "Substance",
            "SubstanceDefinition",
        ]
    )]
    pub type_reference: Option<Box<Reference>>,
    /// E.g. Nurse, Surgeon, Parent, etc.
    pub role: Option<Box<CodeableConcept>>,
    /// E.g. Author, Reviewer, Witness, etc.
    pub function: Option<Box<CodeableConcept>>,
    /// Who/what is participating?
    #[fhir(choice = "actor")]
    pub actor: Option<RequestOrchestrationActionParticipantActor>,
}

/// The types that `RequestOrchestration.action.participant.actor[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum RequestOrchestrationActionParticipantActor {
    /// `actorCanonical`
    Canonical(Canonical),
    /// `actorReference`
    #[fhir(
        target = [
            "BiologicallyDerivedProduct", "CareTeam", "Device", "Endpoint", "HealthcareService",
            "Location", "Medication", "MedicinalProductDefinition", "Organization", "Patient",
            "Practitioner", "PractitionerRole", "RelatedPerson", "Specimen", "Substance",
            "SubstanceDefinition",
        ]
    )]
    Reference(Box<Reference>),
}

/// The types that `RequestOrchestration.action.definition[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum RequestOrchestrationActionDefinition {
    /// `definitionCanonical`
    Canonical(Canonical),
    /// `definitionUri`
    Uri(Uri),
}

/// Customizations that should be applied to the statically defined resource.
///
/// The element `RequestOrchestration.action.dynamicValue`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestOrchestration.action.dynamicValue",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequestOrchestrationActionDynamicValue {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The path to the element to be set dynamically.
    pub path: Option<FhirString>,
    /// An expression that provides the dynamic value for the customization.
    pub expression: Option<Box<Expression>>,
}
