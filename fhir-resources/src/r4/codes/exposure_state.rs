use crate::r4::prelude::FhirCode;

/// Whether the results by exposure is describing the results for the primary exposure of interest (exposure)
/// or the alternative state (exposureAlternative).
///
/// The value set `http://hl7.org/fhir/ValueSet/exposure-state`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/exposure-state",
    system = "http://hl7.org/fhir/exposure-state",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ExposureState {
    /// used when the results by exposure is describing the results for the primary exposure of
    /// interest.
    Exposure,
    /// used when the results by exposure is describing the results for the alternative exposure
    /// state, control state or comparator state.
    ExposureAlternative,
}
