use crate::r4b::prelude::FhirCode;

/// Codes providing the status of an observation.
///
/// The value set `http://hl7.org/fhir/ValueSet/observation-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/observation-status",
    system = "http://hl7.org/fhir/observation-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ObservationStatus {
    /// The existence of the observation is registered, but there is no result yet available.
    Registered,
    /// This is an initial or interim observation: data may be incomplete or unverified.
    Preliminary,
    /// The observation is complete and there are no further actions needed.
    Final,
    /// Subsequent to being Final, the observation has been modified subsequent.
    Amended,
    /// Subsequent to being Final, the observation has been modified to correct an error in the test
    /// result.
    Corrected,
    /// The observation is unavailable because the measurement was not started or not completed (also
    /// sometimes called "aborted").
    Cancelled,
    /// The observation has been withdrawn following previous final release.
    EnteredInError,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this observation.
    Unknown,
}
