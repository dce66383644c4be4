use crate::r4b::prelude::*;
use crate::r4b::{
    ActionCardinalityBehavior, ActionConditionKind, ActionGroupingBehavior, ActionPrecheckBehavior,
    ActionRelationshipType, ActionRequiredBehavior, ActionSelectionBehavior, Age, Annotation,
    CodeableConcept, Duration, Expression, Extension, Identifier, Meta, Narrative, Period, Range,
    Reference, RelatedArtifact, RequestIntent, RequestPriority, RequestStatus, Resource, Timing,
    base,
};

/// A group of related requests that can be used to capture intended activities that have
/// inter-dependencies such as "give this medication after that one".
///
/// See <https://hl7.org/fhir/R4B/requestgroup.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct RequestGroup {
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
    /// Who the request group is about.
    #[fhir(target = ["Patient", "Group"])]
    pub subject: Option<Box<Reference>>,
    /// Created as part of.
    #[fhir(target = ["Encounter"])]
    pub encounter: Option<Box<Reference>>,
    /// When the request group was authored.
    pub authored_on: Option<DateTime>,
    /// Device or practitioner that authored the request group.
    #[fhir(target = ["Device", "Practitioner", "PractitionerRole"])]
    pub author: Option<Box<Reference>>,
    /// Why the request group is needed.
    pub reason_code: Vec<CodeableConcept>,
    /// Why the request group is needed.
    #[fhir(target = ["Condition", "Observation", "DiagnosticReport", "DocumentReference"])]
    pub reason_reference: Vec<Reference>,
    /// Additional notes about the response.
    pub note: Vec<Annotation>,
    /// Proposed actions, if any.
    pub action: Vec<RequestGroupAction>,
}

/// The actions, if any, produced by the evaluation of the artifact.
///
/// The element `RequestGroup.action`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestGroup.action",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "rqg-1",
    expr = "resource.exists() != action.exists()",
    human = "Must have resource or action but not both"
))]
pub struct RequestGroupAction {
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
    /// Short description of the action.
    #[fhir(summary)]
    pub description: Option<FhirString>,
    /// Static text equivalent of the action, used if the dynamic aspects cannot be interpreted by
    /// the receiving system.
    #[fhir(summary)]
    pub text_equivalent: Option<FhirString>,
    /// Indicates how quickly the action should be addressed with respect to other actions.
    pub priority: Option<Code<RequestPriority>>,
    /// Code representing the meaning of the action or sub-actions.
    pub code: Vec<CodeableConcept>,
    /// Supporting documentation for the intended performer of the action.
    pub documentation: Vec<RelatedArtifact>,
    /// Whether or not the action is applicable.
    pub condition: Vec<RequestGroupActionCondition>,
    /// Relationship to another action.
    pub related_action: Vec<RequestGroupActionRelatedAction>,
    /// When the action should take place.
    #[fhir(choice = "timing")]
    pub timing: Option<RequestGroupActionTiming>,
    /// Who should perform the action.
    #[fhir(target = ["Patient", "Practitioner", "PractitionerRole", "RelatedPerson", "Device"])]
    pub participant: Vec<Reference>,
    /// The type of action to perform (create, update, remove).
    pub r#type: Option<Box<CodeableConcept>>,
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
    /// Sub action.
    pub action: Vec<RequestGroupAction>,
}

/// An expression that describes applicability criteria, or start/stop conditions for the action.
///
/// The element `RequestGroup.action.condition`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestGroup.action.condition",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequestGroupActionCondition {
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
/// The element `RequestGroup.action.relatedAction`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "RequestGroup.action.relatedAction",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct RequestGroupActionRelatedAction {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// What action this is related to.
    #[fhir(required)]
    pub action_id: Option<Id>,
    /// The relationship of this action to the related action.
    #[fhir(required)]
    pub relationship: Option<Code<ActionRelationshipType>>,
    /// Time offset for the relationship.
    #[fhir(choice = "offset")]
    pub offset: Option<RequestGroupActionRelatedActionOffset>,
}

/// The types that `RequestGroup.action.relatedAction.offset[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum RequestGroupActionRelatedActionOffset {
    /// `offsetDuration`
    Duration(Box<Duration>),
    /// `offsetRange`
    Range(Box<Range>),
}

/// The types that `RequestGroup.action.timing[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum RequestGroupActionTiming {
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
