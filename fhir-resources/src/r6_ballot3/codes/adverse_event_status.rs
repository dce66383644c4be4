use crate::r6_ballot3::prelude::FhirCode;

/// Codes identifying the lifecycle stage of an adverse event.
///
/// The value set `http://hl7.org/fhir/ValueSet/adverse-event-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/adverse-event-status",
    system = "http://hl7.org/fhir/event-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AdverseEventStatus {
    /// The event is currently occurring.
    InProgress,
    /// The event has now concluded.
    Completed,
    /// This electronic record should never have existed, though it is possible that real-world
    /// decisions were based on it.
    EnteredInError,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this event.
    Unknown,
}
