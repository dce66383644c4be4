use crate::r4b::prelude::*;
use crate::r4b::{
    CodeableConcept, Extension, Meta, Narrative, Reference, Resource, SubscriptionNotificationType,
    SubscriptionStatusCode, base,
};

/// The SubscriptionStatus resource describes the state of a Subscription during notifications.
///
/// See <https://hl7.org/fhir/R4B/subscriptionstatus.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "sst-1",
    expr = "type = 'event-notification' implies (notificationEvent.exists() and notificationEvent.first().exists())",
    human = "events listed in event notifications"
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The status of the subscription, which marks the server state for managing the subscription.
    #[fhir(summary)]
    pub status: Option<Code<SubscriptionStatusCode>>,
    /// The type of event being conveyed with this notificaiton.
    #[fhir(required, summary, modifier)]
    pub r#type: Option<Code<SubscriptionNotificationType>>,
    /// Events since the Subscription was created.
    #[fhir(summary)]
    pub events_since_subscription_start: Option<FhirString>,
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
    release = R4B,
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
    /// Event number.
    #[fhir(required)]
    pub event_number: Option<FhirString>,
    /// The instant this event occurred.
    pub timestamp: Option<Instant>,
    /// The focus of this event.
    pub focus: Option<Box<Reference>>,
    /// Additional context for this event.
    pub additional_context: Vec<Reference>,
}
