use crate::r6_ballot3::prelude::FhirCode;

/// Codes identifying the lifecycle stage of an event.
///
/// The value set `http://hl7.org/fhir/ValueSet/event-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/event-status",
    system = "http://hl7.org/fhir/event-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EventStatus {
    /// The core event has not started yet, but some staging activities have begun (e.g. surgical
    /// suite preparation).
    Preparation,
    /// The event is currently occurring.
    InProgress,
    /// The event was terminated prior to any activity beyond preparation.
    NotDone,
    /// The event has been temporarily stopped but is expected to resume in the future.
    OnHold,
    /// The event was terminated prior to the full completion of the intended activity but after at
    /// least some of the 'main' activity (beyond preparation) has occurred.
    Stopped,
    /// The event has now concluded.
    Completed,
    /// This electronic record should never have existed, though it is possible that real-world
    /// decisions were based on it.
    EnteredInError,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this event.
    Unknown,
}
