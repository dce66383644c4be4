use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, Extension, Meta, Narrative, Reference, Resource,
    SubscriptionNotificationType, SubscriptionStatusCode, base,
};

/// The SubscriptionStatus resource describes the state of a Subscription during notifications.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/subscriptionstatus.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "sst-1",
    expr = "(type = 'event-notification' or type = 'query-event') implies notificationEvent.exists()",
    human = "Event notifications must contain events"
))]
#[fhir(invariant(
    key = "sst-2",
    expr = "type = 'query-status' implies status.exists()",
    human = "Status messages must contain status"
))]
pub struct SubscriptionStatus {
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
    /// The status of the subscription, which marks the server state for managing the subscription.
    #[fhir(summary)]
    pub status: Option<Code<SubscriptionStatusCode>>,
    /// The type of event being conveyed with this notification.
    #[fhir(required, summary, modifier)]
    pub r#type: Option<Code<SubscriptionNotificationType>>,
    /// Events since the Subscription was created.
    #[fhir(summary)]
    pub events_since_subscription_start: Option<Integer64>,
    /// Detailed information about any events relevant to this notification.
    pub notification_event: Vec<SubscriptionStatusNotificationEvent>,
    /// Reference to the Subscription responsible for this notification.
    #[fhir(required, summary, target = ["Subscription"])]
    pub subscription: Option<Box<Reference>>,
    /// Reference to the SubscriptionTopic this notification relates to.
    #[fhir(summary)]
    pub topic: Option<Canonical>,
    /// List of errors on the subscription.
    #[fhir(summary)]
    pub error: Vec<CodeableConcept>,
}

/// Detailed information about events relevant to this subscription notification.
///
/// The element `SubscriptionStatus.notificationEvent`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubscriptionStatus.notificationEvent",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionStatusNotificationEvent {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Sequencing index of this event.
    #[fhir(required, summary)]
    pub event_number: Option<Integer64>,
    /// Event that triggered this notification.
    pub trigger_event: Vec<CodeableConcept>,
    /// The instant this event occurred.
    pub timestamp: Option<Instant>,
    /// Reference to the primary resource or information of this event.
    pub focus: Option<Box<Reference>>,
    /// References related to the focus resource and/or context of this event.
    pub additional_context: Vec<Reference>,
    /// Query describing data relevant to this notification.
    #[fhir(summary)]
    pub related_query: Vec<SubscriptionStatusNotificationEventRelatedQuery>,
    /// Authorization information relevant to a notification.
    pub authorization_hint: Vec<SubscriptionStatusNotificationEventAuthorizationHint>,
}

/// Queries and codes that could be included with notifications of this shape.
///
/// The element `SubscriptionStatus.notificationEvent.relatedQuery`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubscriptionStatus.notificationEvent.relatedQuery",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionStatusNotificationEventRelatedQuery {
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

/// Authorization context information and value (e.g., token).
///
/// The element `SubscriptionStatus.notificationEvent.authorizationHint`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "SubscriptionStatus.notificationEvent.authorizationHint",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionStatusNotificationEventAuthorizationHint {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Classification of the authorization hint, e.g., 'oAuthChallengeToken'.
    #[fhir(required)]
    pub authorization_type: Option<Box<Coding>>,
    /// Authorization value, as defined by the 'authorizationType'.
    pub value: Option<FhirString>,
}
