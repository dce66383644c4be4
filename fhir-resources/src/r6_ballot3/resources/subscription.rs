use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{
    CodeableConcept, Coding, ContactPoint, Extension, Identifier, Meta, Narrative, Reference,
    Resource, SearchComparator, SearchModifierCode, SubscriptionPayloadContent,
    SubscriptionStatusCode, base,
};

/// The subscription resource describes a particular client's request to be notified about a
/// SubscriptionTopic.
///
/// See <https://hl7.org/fhir/6.0.0-ballot3/subscription.html>.
#[derive(Clone, FhirResource)]
#[fhir(
    extends = base::DomainResource,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct Subscription {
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
    /// Additional identifiers (business identifier).
    #[fhir(summary)]
    pub identifier: Vec<Identifier>,
    /// Human readable name for this subscription.
    #[fhir(summary)]
    pub name: Option<FhirString>,
    /// The status of the subscription, which marks the server state for managing the subscription.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<SubscriptionStatusCode>>,
    /// Reference to the subscription topic being subscribed to.
    #[fhir(required, summary)]
    pub topic: Option<Canonical>,
    /// Contact details for source (e.g. troubleshooting).
    #[fhir(summary)]
    pub contact: Vec<ContactPoint>,
    /// When to automatically delete the subscription.
    #[fhir(summary)]
    pub end: Option<Instant>,
    /// Entity responsible for Subscription changes.
    #[fhir(
        summary,
        target = [
            "CareTeam", "Device", "Group", "HealthcareService", "Organization", "RelatedPerson",
            "Patient", "Practitioner", "PractitionerRole",
        ]
    )]
    pub managing_entity: Option<Box<Reference>>,
    /// Description of why this subscription was created.
    #[fhir(summary)]
    pub reason: Option<FhirString>,
    /// Criteria for narrowing the subscription topic stream.
    #[fhir(summary)]
    pub filter_by: Vec<SubscriptionFilterBy>,
    /// Channel type for notifications.
    #[fhir(required, summary)]
    pub channel_type: Option<Box<Coding>>,
    /// URL where the channel sends notifications.
    #[fhir(summary)]
    pub endpoint: Option<Url>,
    /// Channel type dependent information.
    pub parameter: Vec<SubscriptionParameter>,
    /// Interval in seconds to send 'heartbeat' notification.
    #[fhir(summary)]
    pub heartbeat_period: Option<UnsignedInt>,
    /// Timeout in seconds to attempt notification delivery.
    #[fhir(summary)]
    pub timeout: Option<UnsignedInt>,
    /// MIME type to send, or omit for no payload.
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub content_type: Option<Code>,
    /// How much resource content to deliver in the notification payloads.
    #[fhir(summary)]
    pub content: Option<Code<SubscriptionPayloadContent>>,
    /// Maximum number of events that can be combined in a single notification.
    #[fhir(summary)]
    pub max_count: Option<PositiveInt>,
}

/// The filter properties to be applied to narrow the subscription topic stream.
///
/// The element `Subscription.filterBy`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Subscription.filterBy",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
#[fhir(invariant(
    key = "scr-1",
    expr = "(comparator.exists() and modifier.exists()).not()",
    human = "Subscription filters may only contain a modifier or a comparator"
))]
pub struct SubscriptionFilterBy {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Allowed Resource (reference to definition) for this Subscription filter.
    #[fhir(summary)]
    pub resource: Option<Uri>,
    /// Filter label defined in SubscriptionTopic.
    #[fhir(required, summary)]
    pub filter_parameter: Option<FhirString>,
    /// Comparator applied to this filter parameter.
    pub comparator: Option<Code<SearchComparator>>,
    /// Modifier applied to this filter parameter.
    pub modifier: Option<Code<SearchModifierCode>>,
    /// Literal value or resource path.
    #[fhir(required, summary)]
    pub value: Option<FhirString>,
    /// Event to filter by.
    #[fhir(summary)]
    pub event: Vec<CodeableConcept>,
}

/// Channel-dependent information to send as part of the notification (e.g., HTTP Headers).
///
/// The element `Subscription.parameter`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Subscription.parameter",
    extends = base::BackboneElement,
    release = R6Ballot3,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionParameter {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// Name (key) of the parameter.
    #[fhir(required)]
    pub name: Option<FhirString>,
    /// Value of the parameter to use or pass through.
    #[fhir(required)]
    pub value: Option<FhirString>,
}
