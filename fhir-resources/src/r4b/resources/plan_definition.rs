use crate::r4b::prelude::*;
use crate::r4b::{
    ActionCardinalityBehavior, ActionConditionKind, ActionGroupingBehavior, ActionParticipantType,
    ActionPrecheckBehavior, ActionRelationshipType, ActionRequiredBehavior,
    ActionSelectionBehavior, Age, CodeableConcept, ContactDetail, DataRequirement, Duration,
    Expression, Extension, Identifier, Meta, Narrative, Period, PublicationStatus, Quantity, Range,
    Reference, RelatedArtifact, RequestPriority, Resource, Timing, TriggerDefinition, UsageContext,
    base,
};

/// This resource allows for the definition of various types of plans as a sharable, consumable, and
/// executable artifact.
///
/// See <https://hl7.org/fhir/R4B/plandefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.hasValue() implies name.matches('^[A-Z]([A-Za-z0-9_]){0,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
pub struct PlanDefinition {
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this plan definition, represented as a URI (globally unique).
    #[fhir(summary)]
    pub url: Option<Uri>,
    /// Additional identifier for the plan definition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the plan definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// Name for this plan definition (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this plan definition (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Subordinate title of the plan definition.
    pub subtitle: Option<FhirString>,
    /// A high-level category for the plan definition that distinguishes the kinds of systems that
    /// would be interested in the plan definition.
    #[fhir(summary)]
    pub r#type: Option<Box<CodeableConcept>>,
    /// The status of this plan definition.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// For testing purposes, not real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Type of individual the plan definition is focused on.
    #[fhir(choice = "subject")]
    pub subject: Option<PlanDefinitionSubject>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher (organization or individual).
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the plan definition.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// The context that the content is intended to support.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction for plan definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this plan definition is defined.
    pub purpose: Option<Markdown>,
    /// Describes the clinical usage of the plan.
    pub usage: Option<FhirString>,
    /// Use and/or publishing restrictions.
    pub copyright: Option<Markdown>,
    /// When the plan definition was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the plan definition was last reviewed.
    pub last_review_date: Option<Date>,
    /// When the plan definition is expected to be used.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// E.g. Education, Treatment, Assessment.
    pub topic: Vec<CodeableConcept>,
    /// Who authored the content.
    pub author: Vec<ContactDetail>,
    /// Who edited the content.
    pub editor: Vec<ContactDetail>,
    /// Who reviewed the content.
    pub reviewer: Vec<ContactDetail>,
    /// Who endorsed the content.
    pub endorser: Vec<ContactDetail>,
    /// Additional documentation, citations.
    pub related_artifact: Vec<RelatedArtifact>,
    /// Logic used by the plan definition.
    pub library: Vec<Canonical>,
    /// What the plan is trying to accomplish.
    pub goal: Vec<PlanDefinitionGoal>,
    /// Action defined by the plan.
    pub action: Vec<PlanDefinitionAction>,
}

/// The types that `PlanDefinition.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
    /// `subjectCanonical`
    Canonical(Canonical),
}

/// A goal describes an expected outcome that activities within the plan are intended to achieve.
///
/// The element `PlanDefinition.goal`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.goal",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionGoal {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// E.g. Treatment, dietary, behavioral.
    pub category: Option<Box<CodeableConcept>>,
    /// Code or text describing the goal.
    #[fhir(required)]
    pub description: Option<Box<CodeableConcept>>,
    /// Identifies the expected level of importance associated with reaching/sustaining the defined
    /// goal.
    pub priority: Option<Box<CodeableConcept>>,
    /// When goal pursuit begins.
    pub start: Option<Box<CodeableConcept>>,
    /// What does the goal address.
    pub addresses: Vec<CodeableConcept>,
    /// Supporting documentation for the goal.
    pub documentation: Vec<RelatedArtifact>,
    /// Target outcome for the goal.
    pub target: Vec<PlanDefinitionGoalTarget>,
}

/// Indicates what should be done and within what timeframe.
///
/// The element `PlanDefinition.goal.target`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.goal.target",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionGoalTarget {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The parameter whose value is to be tracked.
    pub measure: Option<Box<CodeableConcept>>,
    /// The target value to be achieved.
    #[fhir(choice = "detail")]
    pub detail: Option<PlanDefinitionGoalTargetDetail>,
    /// Reach goal within.
    pub due: Option<Box<Duration>>,
}

/// The types that `PlanDefinition.goal.target.detail[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionGoalTargetDetail {
    /// `detailQuantity`
    Quantity(Box<Quantity>),
    /// `detailRange`
    Range(Box<Range>),
    /// `detailCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}

/// An action or group of actions to be taken as part of the plan.
///
/// The element `PlanDefinition.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// User-visible prefix for the action (e.g. 1. or A.).
    pub prefix: Option<FhirString>,
    /// User-visible title.
    pub title: Option<FhirString>,
    /// Brief description of the action.
    pub description: Option<FhirString>,
    /// Static text equivalent of the action, used if the dynamic aspects cannot be interpreted by
    /// the receiving system.
    pub text_equivalent: Option<FhirString>,
    /// Indicates how quickly the action should be addressed with respect to other actions.
    pub priority: Option<Code<RequestPriority>>,
    /// Code representing the meaning of the action or sub-actions.
    pub code: Vec<CodeableConcept>,
    /// Why the action should be performed.
    pub reason: Vec<CodeableConcept>,
    /// Supporting documentation for the intended performer of the action.
    pub documentation: Vec<RelatedArtifact>,
    /// What goals this action supports.
    pub goal_id: Vec<Id>,
    /// Type of individual the action is focused on.
    #[fhir(choice = "subject")]
    pub subject: Option<PlanDefinitionActionSubject>,
    /// When the action should be triggered.
    pub trigger: Vec<TriggerDefinition>,
    /// Whether or not the action is applicable.
    pub condition: Vec<PlanDefinitionActionCondition>,
    /// Input data requirements.
    pub input: Vec<DataRequirement>,
    /// Output data definition.
    pub output: Vec<DataRequirement>,
    /// Relationship to another action.
    pub related_action: Vec<PlanDefinitionActionRelatedAction>,
    /// When the action should take place.
    #[fhir(choice = "timing")]
    pub timing: Option<PlanDefinitionActionTiming>,
    /// Who should participate in the action.
    pub participant: Vec<PlanDefinitionActionParticipant>,
    /// The type of action to perform (create, update, remove).
    pub r#type: Option<Box<CodeableConcept>>,
    /// Defines the grouping behavior for the action and its children.
    pub grouping_behavior: Option<Code<ActionGroupingBehavior>>,
    /// Defines the selection behavior for the action and its children.
    pub selection_behavior: Option<Code<ActionSelectionBehavior>>,
    /// Defines the required behavior for the action.
    pub required_behavior: Option<Code<ActionRequiredBehavior>>,
    /// Defines whether the action should usually be preselected.
    pub precheck_behavior: Option<Code<ActionPrecheckBehavior>>,
    /// Defines whether the action can be selected multiple times.
    pub cardinality_behavior: Option<Code<ActionCardinalityBehavior>>,
    /// Description of the activity to be performed.
    #[fhir(choice = "definition")]
    pub definition: Option<PlanDefinitionActionDefinition>,
    /// Transform to apply the template.
    pub transform: Option<Canonical>,
    /// Dynamic aspects of the definition.
    pub dynamic_value: Vec<PlanDefinitionActionDynamicValue>,
    /// A sub-action.
    pub action: Vec<PlanDefinitionAction>,
}

/// The types that `PlanDefinition.action.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionActionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(target = ["Group"])]
    Reference(Box<Reference>),
    /// `subjectCanonical`
    Canonical(Canonical),
}

/// An expression that describes applicability criteria or start/stop conditions for the action.
///
/// The element `PlanDefinition.action.condition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action.condition",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionActionCondition {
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

/// A relationship to another action such as "before" or "30-60 minutes after start of".
///
/// The element `PlanDefinition.action.relatedAction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action.relatedAction",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionActionRelatedAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What action is this related to.
    #[fhir(required)]
    pub action_id: Option<Id>,
    /// The relationship of this action to the related action.
    #[fhir(required)]
    pub relationship: Option<Code<ActionRelationshipType>>,
    /// Time offset for the relationship.
    #[fhir(choice = "offset")]
    pub offset: Option<PlanDefinitionActionRelatedActionOffset>,
}

/// The types that `PlanDefinition.action.relatedAction.offset[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionActionRelatedActionOffset {
    /// `offsetDuration`
    Duration(Box<Duration>),
    /// `offsetRange`
    Range(Box<Range>),
}

/// The types that `PlanDefinition.action.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionActionTiming {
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
}

/// Indicates who should participate in performing the action described.
///
/// The element `PlanDefinition.action.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action.participant",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionActionParticipant {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of participant in the action.
    #[fhir(required)]
    pub r#type: Option<Code<ActionParticipantType>>,
    /// E.g. Nurse, Surgeon, Parent.
    pub role: Option<Box<CodeableConcept>>,
}

/// The types that `PlanDefinition.action.definition[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionActionDefinition {
    /// `definitionCanonical`
    Canonical(Canonical),
    /// `definitionUri`
    Uri(Uri),
}

/// Customizations that should be applied to the statically defined resource.
///
/// The element `PlanDefinition.action.dynamicValue`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action.dynamicValue",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionActionDynamicValue {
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
