use crate::r6_ballot3::prelude::FhirCode;

/// State values for FHIR Subscriptions.
///
/// The value set `http://hl7.org/fhir/ValueSet/subscription-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/subscription-status",
    system = "http://hl7.org/fhir/subscription-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SubscriptionStatusCode {
    /// The client has requested the subscription, and the server has not yet set it up.
    Requested,
    /// The subscription is active.
    Active,
    /// The server has an error executing the notification.
    Error,
    /// Too many errors have occurred or the subscription has expired.
    Off,
    /// This subscription has been flagged as incorrect.
    EnteredInError,
}
