use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactDetail, CriteriaNotExistsBehavior, Extension, Identifier,
    InteractionTrigger, Meta, Narrative, Period, PublicationStatus, Resource, SearchComparator,
    SearchModifierCode, UsageContext, base,
};

/// Describes a stream of resource state changes or events and annotated with labels useful to
/// filter projections from this topic.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/subscriptiontopic.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionTopic {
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
    /// Canonical identifier for this subscription topic, represented as an absolute URI (globally
    /// unique).
    #[fhir(required, summary)]
    pub url: Option<Uri>,
    /// Business identifier for subscription topic.
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Business version of the subscription topic.
    #[fhir(summary)]
    pub version: Option<FhirString>,
    /// How to compare versions.
    #[fhir(choice = "versionAlgorithm", summary)]
    pub version_algorithm: Option<SubscriptionTopicVersionAlgorithm>,
    /// Name for this subscription topic (computer friendly).
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// Name for this subscription topic (human friendly).
    #[fhir(summary)]
    pub title: Option<FhirString>,
    /// Based on FHIR protocol or definition.
    #[fhir(summary)]
    pub derived_from: Vec<Canonical>,
    /// The current state of the SubscriptionTopic.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<PublicationStatus>>,
    /// If For testing only - never for real usage.
    #[fhir(summary)]
    pub experimental: Option<Boolean>,
    /// Date status first applied.
    #[fhir(summary)]
    pub date: Option<DateTime>,
    /// The name of the individual or organization that published the SubscriptionTopic.
    #[fhir(summary)]
    pub publisher: Option<FhirString>,
    /// Contact details for the publisher.
    #[fhir(summary)]
    pub contact: Vec<ContactDetail>,
    /// Natural language description of the SubscriptionTopic.
    pub description: Option<Markdown>,
    /// Content intends to support these contexts.
    #[fhir(summary)]
    pub use_context: Vec<UsageContext>,
    /// Intended jurisdiction of the SubscriptionTopic (if applicable).
    #[fhir(summary)]
    pub jurisdiction: Vec<CodeableConcept>,
    /// Why this SubscriptionTopic is defined.
    pub purpose: Option<Markdown>,
    /// Notice about intellectual property ownership, can include restrictions on use.
    pub copyright: Option<Markdown>,
    /// Copyright holder and year(s).
    pub copyright_label: Option<FhirString>,
    /// When SubscriptionTopic is/was approved by publisher.
    pub approval_date: Option<Date>,
    /// Date the Subscription Topic was last reviewed by the publisher.
    pub last_review_date: Option<Date>,
    /// The effective date range for the SubscriptionTopic.
    #[fhir(summary)]
    pub effective_period: Option<Box<Period>>,
    /// Definition of a trigger for the subscription topic.
    #[fhir(summary)]
    pub trigger: Vec<SubscriptionTopicTrigger>,
}

/// The types that `SubscriptionTopic.versionAlgorithm[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum SubscriptionTopicVersionAlgorithm {
    /// `versionAlgorithmString`
    String(FhirString),
    /// `versionAlgorithmCoding`
    Coding(Box<Coding>),
}

/// A definition of a state change or event that triggers a notification based on the
/// SubscriptionTopic.
///
/// The element `SubscriptionTopic.trigger`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubscriptionTopic.trigger",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionTopicTrigger {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Text representation of the resource trigger.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// Key Data Type, Resource (reference to definition), or relevant definition for this trigger.
    #[fhir(required, summary)]
    pub resource: Option<Uri>,
    /// The FHIR RESTful interaction which can be used to trigger a notification for the
    /// SubscriptionTopic.
    #[fhir(summary)]
    pub supported_interaction: Vec<Code<InteractionTrigger>>,
    /// Query based trigger rule.
    #[fhir(summary)]
    pub query_criteria: Option<Box<SubscriptionTopicTriggerQueryCriteria>>,
    /// FHIRPath based trigger rule.
    #[fhir(summary)]
    pub fhir_path_criteria: Option<FhirString>,
    /// Event which can trigger a notification from the SubscriptionTopic.
    #[fhir(summary)]
    pub event: Option<Box<CodeableConcept>>,
    /// Properties by which a Subscription can filter notifications based on this trigger.
    #[fhir(summary)]
    pub can_filter_by: Vec<SubscriptionTopicTriggerCanFilterBy>,
    /// Properties for describing the shape of notifications generated by this trigger.
    #[fhir(summary)]
    pub notification_shape: Vec<SubscriptionTopicTriggerNotificationShape>,
}

/// The FHIR query based rules that the server should use to determine when to trigger a
/// notification for this subscription topic.
///
/// The element `SubscriptionTopic.trigger.queryCriteria`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubscriptionTopic.trigger.queryCriteria",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionTopicTriggerQueryCriteria {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Rule applied to previous resource state.
    #[fhir(summary)]
    pub previous: Option<FhirString>,
    /// For create interactions, should the previous criteria count as an automatic pass or an
    /// automatic fail.
    #[fhir(summary)]
    pub result_for_create: Option<Code<CriteriaNotExistsBehavior>>,
    /// Rule applied to current resource state.
    #[fhir(summary)]
    pub current: Option<FhirString>,
    /// For 'delete' interactions, should the 'current' query criteria count as an automatic pass or
    /// an automatic fail.
    #[fhir(summary)]
    pub result_for_delete: Option<Code<CriteriaNotExistsBehavior>>,
    /// Both must be true flag.
    #[fhir(summary)]
    pub require_both: Option<Boolean>,
}

/// List of properties by which Subscriptions can be filtered.
///
/// The element `SubscriptionTopic.trigger.canFilterBy`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubscriptionTopic.trigger.canFilterBy",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionTopicTriggerCanFilterBy {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Description of this filter parameter.
    #[fhir(summary)]
    pub description: Option<Markdown>,
    /// URL of the triggering Resource that this filter applies to.
    #[fhir(summary)]
    pub resource: Option<Uri>,
    /// Human-readable and computation-friendly name for a filter parameter usable by subscriptions
    /// on this topic, via Subscription.filterBy.filterParameter.
    #[fhir(required, summary)]
    pub filter_parameter: Option<FhirString>,
    /// Canonical URL for a filterParameter definition.
    #[fhir(summary)]
    pub filter_definition: Option<Uri>,
    /// Comparators allowed for the filter parameter.
    pub comparator: Vec<Code<SearchComparator>>,
    /// Modifiers allowed for the filter parameter.
    pub modifier: Vec<Code<SearchModifierCode>>,
}

/// List of properties to describe the shape (e.g., resources) included in notifications from this
/// trigger.
///
/// The element `SubscriptionTopic.trigger.notificationShape`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubscriptionTopic.trigger.notificationShape",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionTopicTriggerNotificationShape {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// URL of the key definition that is the focus in a notification shape.
    #[fhir(required, summary)]
    pub resource: Option<Uri>,
    /// Include directives, rooted in the resource for this shape.
    #[fhir(summary)]
    pub include: Vec<FhirString>,
    /// Reverse include directives, rooted in the resource for this shape.
    #[fhir(summary)]
    pub rev_include: Vec<FhirString>,
    /// Query describing data relevant to this notification.
    #[fhir(summary)]
    pub related_query: Vec<SubscriptionTopicTriggerNotificationShapeRelatedQuery>,
}

/// Queries and codes that could be included with notifications of this shape.
///
/// The element `SubscriptionTopic.trigger.notificationShape.relatedQuery`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubscriptionTopic.trigger.notificationShape.relatedQuery",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionTopicTriggerNotificationShapeRelatedQuery {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Coded information describing the type of data this query provides.
    #[fhir(summary)]
    pub query_type: Option<Box<Coding>>,
    /// Query to perform.
    #[fhir(required, summary)]
    pub query: Option<FhirString>,
}
