use crate::r6_ballot3::prelude::FhirCode;

/// The type of notification represented by the status message.
///
/// The value set `http://hl7.org/fhir/ValueSet/subscription-notification-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/subscription-notification-type",
    system = "http://hl7.org/fhir/subscription-notification-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SubscriptionNotificationType {
    /// The status was generated as part of the setup or verification of a communications channel.
    Handshake,
    /// The status was generated to perform a heartbeat notification to the subscriber.
    Heartbeat,
    /// The status was generated for an event to the subscriber.
    EventNotification,
    /// The status was generated in response to a status query/request.
    QueryStatus,
    /// The status was generated in response to an event query/request.
    QueryEvent,
}
