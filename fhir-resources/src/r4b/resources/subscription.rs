use crate::r4b::prelude::*;
use crate::r4b::{
    ContactPoint, Extension, Meta, Narrative, Resource, SubscriptionChannelType,
    SubscriptionStatusCode, base,
};

/// The subscription resource is used to define a push-based subscription from a server to another
/// system.
///
/// See <https://hl7.org/fhir/R4B/subscription.html>.
#[derive(Clone, FhirResource)]
#[fhir(extends = base::DomainResource, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
    #[fhir(modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The status of the subscription, which marks the server state for managing the subscription.
    #[fhir(required, summary, modifier)]
    pub status: Option<Code<SubscriptionStatusCode>>,
    /// Contact details for source (e.g. troubleshooting).
    #[fhir(summary)]
    pub contact: Vec<ContactPoint>,
    /// When to automatically delete the subscription.
    #[fhir(summary)]
    pub end: Option<Instant>,
    /// Description of why this subscription was created.
    #[fhir(required, summary)]
    pub reason: Option<FhirString>,
    /// Rule for server push.
    #[fhir(required, summary)]
    pub criteria: Option<FhirString>,
    /// Latest error note.
    #[fhir(summary)]
    pub error: Option<FhirString>,
    /// The channel on which to report matches to the criteria.
    #[fhir(required, summary)]
    pub channel: Option<Box<SubscriptionChannel>>,
}

/// Details where to send notifications when resources are received that meet the criteria.
///
/// The element `Subscription.channel`.
#[derive(Clone, FhirElement)]
#[fhir(
    name = "Subscription.channel",
    extends = base::BackboneElement,
    release = R4B,
    derive(Debug, Default, PartialEq, Eq, Hash)
)]
pub struct SubscriptionChannel {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Extensions that cannot be ignored even if unrecognized.
    #[fhir(summary, modifier)]
    pub modifier_extension: Vec<Extension>,
    /// The type of channel to send notifications on.
    #[fhir(required, summary)]
    pub r#type: Option<Code<SubscriptionChannelType>>,
    /// Where the channel points to.
    #[fhir(summary)]
    pub endpoint: Option<Url>,
    /// MIME type to send, or omit for no payload.
    #[fhir(summary, binding(url = "http://hl7.org/fhir/ValueSet/mimetypes"))]
    pub payload: Option<Code>,
    /// Usage depends on the channel type.
    #[fhir(summary)]
    pub header: Vec<FhirString>,
}
