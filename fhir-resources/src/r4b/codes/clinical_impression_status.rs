use crate::r4b::prelude::FhirCode;

/// Codes that reflect the current state of a clinical impression within its overall lifecycle.
///
/// The value set `http://hl7.org/fhir/ValueSet/clinicalimpression-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/clinicalimpression-status",
    system = "http://hl7.org/fhir/event-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ClinicalImpressionStatus {
    /// The event is currently occurring.
    InProgress,
    /// The event has now concluded.
    Completed,
    /// This electronic record should never have existed, though it is possible that real-world
    /// decisions were based on it.
    EnteredInError,
}
