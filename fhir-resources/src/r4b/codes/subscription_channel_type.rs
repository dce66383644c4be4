use crate::r4b::prelude::FhirCode;

/// The type of method used to execute a subscription.
///
/// The value set `http://hl7.org/fhir/ValueSet/subscription-channel-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/subscription-channel-type",
    system = "http://hl7.org/fhir/subscription-channel-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SubscriptionChannelType {
    /// The channel is executed by making a post to the URI.
    RestHook,
    /// The channel is executed by sending a packet across a web socket connection maintained by the
    /// client.
    Websocket,
    /// The channel is executed by sending an email to the email addressed in the URI (which must be
    /// a mailto:).
    Email,
    /// The channel is executed by sending an SMS message to the phone number identified in the URL (tel:).
    Sms,
    /// The channel is executed by sending a message (e.g. a Bundle with a MessageHeader resource
    /// etc.) to the application identified in the URI.
    Message,
}
