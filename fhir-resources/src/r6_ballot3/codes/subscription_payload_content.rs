use crate::r6_ballot3::prelude::FhirCode;

/// Codes to represent how much resource content to send in notification payloads.
///
/// The value set `http://hl7.org/fhir/ValueSet/subscription-payload-content`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/subscription-payload-content",
    system = "http://hl7.org/fhir/subscription-payload-content",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SubscriptionPayloadContent {
    /// No resource content is transacted in the notification payload.
    Empty,
    /// Only the resource id is transacted in the notification payload.
    IdOnly,
    /// The entire resource is transacted in the notification payload.
    FullResource,
}
