use crate::r6_ballot3::prelude::FhirCode;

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
    /// The specimen being processed in the laboratory but no results are available yet.
    SpecimenInProcess,
    /// This is an initial or interim observation: data may be incomplete or unverified.
    Preliminary,
    /// The observation is complete and there are no further actions needed.
    Final,
    /// Subsequent to being Final, the observation has been modified.
    Amended,
    /// Subsequent to being Final, the observation has been modified to correct an error in the
    /// original test result(s).
    Corrected,
    /// Subsequent to being Final, the observation has been modified to include additional
    /// information, with no changes to the original test result(s).
    Appended,
    /// The observation is unavailable because the measurement was not started or not completed (also
    /// sometimes called "aborted").
    Cancelled,
    /// The observation has been withdrawn following previous final release.
    EnteredInError,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this observation.
    Unknown,
    /// The observation cannot be obtained.
    CannotBeObtained,
}
