use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    ActionApplicabilityBehavior, ActionCardinalityBehavior, ActionConditionKind,
    ActionGroupingBehavior, ActionParticipantType, ActionPrecheckBehavior, ActionRelationshipType,
    ActionRequiredBehavior, ActionSelectionBehavior, Age, CodeableConcept, CodeableReference,
    Coding, ContactDetail, DataRequirement, Duration, Expression, Extension, Identifier, Meta,
    Narrative, Period, PublicationStatus, Quantity, Range, Ratio, Reference, RelatedArtifact,
    RelativeTime, RequestPriority, Resource, Timing, TriggerDefinition, UsageContext, base,
};

/// This resource allows for the definition of various types of plans as a sharable, consumable, and
/// executable artifact.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/plandefinition.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "cnl-0",
    severity = warning,
    expr = "name.exists() implies name.matches('^[A-Z]([A-Za-z0-9_]){1,254}$')",
    human = "Name should be usable as an identifier for the module by machine processing applications such as code generation"
))]
#[fhir(invariant(
    key = "pld-3",
    severity = warning,
    expr = "%context.repeat(action).goalId.all($this in %context.goal.id)",
    human = "goalid should reference the id of a goal definition"
))]
#[fhir(invariant(
    key = "pld-4",
    severity = warning,
    expr = "%context.repeat(action).relatedAction.where((targetId in %context.repeat(action).id).not()).exists().not()",
    human = "targetId should reference the id of an action"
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
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Canonical identifier for this plan definition, represented as a URI (globally unique).
    #[fhir(summary)]
    #[fhir(invariant(
        key = "cnl-1",
        severity = warning,
        expr = "exists() implies matches('^[^|# ]+$')",
        human = "URL should not contain | or # - these characters make processing canonical references problematic"
    ))]
    pub url: Option<Uri>,
    /// Additional identifier for the plan definition.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the plan definition.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<PlanDefinitionVersionAlgorithm>,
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
    /// For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Type of individual the plan definition is focused on.
    #[fhir(choice = "subject")]
    pub subject: Option<PlanDefinitionSubject>,
    /// Date last changed.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// Name of the publisher/steward (organization or individual).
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
    /// Jurisdiction of the authority that maintains the plan definition (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this plan definition is defined.
    pub purpose: Option<Markdown>,
    /// Describes the clinical usage of the plan.
    pub usage: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When the plan definition was approved by publisher.
    pub approval_date: Option<Date>,
    /// When the plan definition was last reviewed by the publisher.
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
    #[fhir(invariant(
        key = "pld-6",
        severity = warning,
        expr = "type in ('depends-on' | 'part-of') implies ((resource.exists() xor resourceReference.exists()) or (artifact is canonical xor artifact is Reference))",
        human = "Dependencies of a PlanDefinition should reference a resource"
    ))]
    #[fhir(invariant(
        key = "pld-7",
        severity = warning,
        expr = "type != 'composed-of'",
        human = "PlanDefinition should not have components"
    ))]
    pub related_artifact: Vec<RelatedArtifact>,
    /// Logic used by the plan definition.
    pub library: Vec<Canonical>,
    /// What the plan is trying to accomplish.
    pub goal: Vec<PlanDefinitionGoal>,
    /// Actors within the plan.
    pub actor: Vec<PlanDefinitionActor>,
    /// Action defined by the plan.
    pub action: Vec<PlanDefinitionAction>,
    /// Preconditions for service.
    #[fhir(choice = "asNeeded", summary)]
    pub as_needed: Option<PlanDefinitionAsNeeded>,
}

/// The types that `PlanDefinition.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// The types that `PlanDefinition.subject[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionSubject {
    /// `subjectCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `subjectReference`
    #[fhir(
        target = [
            "Group", "MedicinalProductDefinition", "SubstanceDefinition",
            "AdministrableProductDefinition", "ManufacturedItemDefinition",
            "PackagedProductDefinition",
        ]
    )]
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
    release = R6Ballot3,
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
    release = R6Ballot3,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionGoalTargetDetail {
    /// `detailQuantity`
    Quantity(Box<Quantity>),
    /// `detailRange`
    Range(Box<Range>),
    /// `detailCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
    /// `detailString`
    String(FhirString),
    /// `detailBoolean`
    Boolean(Boolean),
    /// `detailInteger`
    Integer(Integer),
    /// `detailRatio`
    Ratio(Box<Ratio>),
}

/// Actors represent the individuals or groups involved in the execution of the defined set of
/// activities.
///
/// The element `PlanDefinition.actor`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.actor",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionActor {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// User-visible title.
    pub title: Option<FhirString>,
    /// Describes the actor.
    pub description: Option<Markdown>,
    /// Who or what can be this actor.
    #[fhir(required)]
    pub option: Vec<PlanDefinitionActorOption>,
}

/// The characteristics of the candidates that could serve as the actor.
///
/// The element `PlanDefinition.actor.option`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.actor.option",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct PlanDefinitionActorOption {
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
    /// E.g. Nurse, Surgeon, Parent.
    pub role: Option<Box<CodeableConcept>>,
}

/// An action or group of actions to be taken as part of the plan.
///
/// The element `PlanDefinition.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// Unique id for the action in the PlanDefinition.
    pub link_id: Option<FhirString>,
    /// User-visible prefix for the action (e.g. 1. or A.).
    pub prefix: Option<FhirString>,
    /// User-visible title.
    pub title: Option<FhirString>,
    /// Brief description of the action.
    pub description: Option<Markdown>,
    /// Static text equivalent of the action, used if the dynamic aspects cannot be interpreted by
    /// the receiving system.
    pub text_equivalent: Option<Markdown>,
    /// Indicates how quickly the action should be addressed with respect to other actions.
    pub priority: Option<Code<RequestPriority>>,
    /// Code representing the meaning of the action or sub-actions.
    pub code: Option<Box<CodeableConcept>>,
    /// Why the action should be performed.
    pub reason: Vec<CodeableConcept>,
    /// Supporting documentation for the intended performer of the action.
    pub documentation: Vec<RelatedArtifact>,
    /// What goals this action supports.
    pub goal_id: Vec<FhirString>,
    /// Type of individual the action is focused on.
    #[fhir(choice = "subject")]
    pub subject: Option<PlanDefinitionActionSubject>,
    /// When the action should be triggered.
    pub trigger: Vec<TriggerDefinition>,
    /// Whether or not the action is applicable.
    pub condition: Vec<PlanDefinitionActionCondition>,
    /// Input data requirements.
    pub input: Vec<PlanDefinitionActionInput>,
    /// Output data definition.
    pub output: Vec<PlanDefinitionActionOutput>,
    /// Relationship to another action.
    pub related_action: Vec<PlanDefinitionActionRelatedAction>,
    /// When the action should take place.
    #[fhir(choice = "timing")]
    pub timing: Option<PlanDefinitionActionTiming>,
    /// Where it should happen.
    #[fhir(target = ["Location"])]
    pub location: Option<Box<CodeableReference>>,
    /// Who should participate in the action.
    pub participant: Vec<PlanDefinitionActionParticipant>,
    /// The type of action to perform (create, update, remove).
    pub r#type: Option<Box<CodeableConcept>>,
    /// All - meaning the applicability of each child action is evaluated independently; if a child
    /// action is applicable according to the applicability criteria, it is applied.
    pub applicability_behavior: Option<Code<ActionApplicabilityBehavior>>,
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R6Ballot3,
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

/// Defines input data requirements for the action.
///
/// The element `PlanDefinition.action.input`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action.input",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "pld-0",
    expr = "requirement.exists() xor relatedData.exists()",
    human = "Input data elements must have a requirement or a relatedData, but not both"
))]
pub struct PlanDefinitionActionInput {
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

/// Defines the outputs of the action, if any.
///
/// The element `PlanDefinition.action.output`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action.output",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "pld-1",
    expr = "requirement.exists() xor relatedData.exists()",
    human = "Output data element must have a requirement or a relatedData, but not both"
))]
pub struct PlanDefinitionActionOutput {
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
/// The element `PlanDefinition.action.relatedAction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action.relatedAction",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    pub target_id: Option<FhirString>,
    /// The relationship of the start of this action to the related action.
    #[fhir(required)]
    pub relationship: Option<Code<ActionRelationshipType>>,
    /// The relationship of the end of this action to the related action.
    pub end_relationship: Option<Code<ActionRelationshipType>>,
    /// Time offset for the relationship.
    #[fhir(choice = "offset")]
    pub offset: Option<PlanDefinitionActionRelatedActionOffset>,
}

/// The types that `PlanDefinition.action.relatedAction.offset[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionActionRelatedActionOffset {
    /// `offsetDuration`
    Duration(Box<Duration>),
    /// `offsetRange`
    Range(Box<Range>),
}

/// The types that `PlanDefinition.action.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionActionTiming {
    /// `timingAge`
    Age(Box<Age>),
    /// `timingDuration`
    Duration(Box<Duration>),
    /// `timingRange`
    Range(Box<Range>),
    /// `timingTiming`
    Timing(Box<Timing>),
    /// `timingRelativeTime`
    RelativeTime(Box<RelativeTime>),
}

/// Indicates who should participate in performing the action described.
///
/// The element `PlanDefinition.action.participant`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "PlanDefinition.action.participant",
    extends = base::BackboneElement,
    release = R6Ballot3,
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
    /// What actor.
    pub actor_id: Option<FhirString>,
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
    /// E.g. Nurse, Surgeon, Parent.
    pub role: Option<Box<CodeableConcept>>,
    /// E.g. Author, Reviewer, Witness, etc.
    pub function: Option<Box<CodeableConcept>>,
}

/// The types that `PlanDefinition.action.definition[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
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
    release = R6Ballot3,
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

/// The types that `PlanDefinition.asNeeded[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum PlanDefinitionAsNeeded {
    /// `asNeededBoolean`
    Boolean(Boolean),
    /// `asNeededCodeableConcept`
    CodeableConcept(Box<CodeableConcept>),
}
