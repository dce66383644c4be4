use crate::r4b::prelude::FhirCode;

/// The value set to instantiate this attribute should be drawn from a terminologically robust code
/// system that consists of or contains concepts to support describing the current status of the
/// administered dose of vaccine.
///
/// The value set `http://hl7.org/fhir/ValueSet/immunization-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/immunization-status",
    system = "http://hl7.org/fhir/event-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ImmunizationStatus {
    /// The event has now concluded.
    Completed,
    /// This electronic record should never have existed, though it is possible that real-world
    /// decisions were based on it.
    EnteredInError,
    /// The event was terminated prior to any activity beyond preparation.
    NotDone,
}
