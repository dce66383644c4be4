use crate::r6_ballot3::prelude::FhirCode;

/// The impact of the content of a message.
///
/// The value set `http://hl7.org/fhir/ValueSet/message-significance-category`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/message-significance-category",
    system = "http://hl7.org/fhir/message-significance-category",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MessageSignificanceCategory {
    /// The message represents/requests a change that should not be processed more than once; e.g.,
    /// making a booking for an appointment.
    Consequence,
    /// The message represents a response to query for current information.
    Currency,
    /// The content is not necessarily intended to be current, and it can be reprocessed, though
    /// there may be version issues created by processing old notifications.
    Notification,
}
