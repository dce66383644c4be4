use crate::r5::prelude::FhirCode;

/// Status of the transport.
///
/// The value set `http://hl7.org/fhir/ValueSet/transport-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/transport-status",
    system = "http://hl7.org/fhir/transport-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TransportStatus {
    /// Transport has started but not completed.
    InProgress,
    /// Transport has been completed.
    Completed,
    /// Transport was started but not completed.
    Abandoned,
    /// Transport was cancelled before started.
    Cancelled,
    /// Planned transport that is not yet requested.
    Planned,
    /// This electronic record should never have existed, though it is possible that real-world
    /// decisions were based on it.
    EnteredInError,
}
