use crate::r4b::prelude::FhirCode;

/// The mode of a message capability statement.
///
/// The value set `http://hl7.org/fhir/ValueSet/event-capability-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/event-capability-mode",
    system = "http://hl7.org/fhir/event-capability-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EventCapabilityMode {
    /// The application sends requests and receives responses.
    Sender,
    /// The application receives requests and sends responses.
    Receiver,
}
