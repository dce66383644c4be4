use crate::r4b::prelude::FhirCode;

/// Describes the state of a metric calibration.
///
/// The value set `http://hl7.org/fhir/ValueSet/metric-calibration-state`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/metric-calibration-state",
    system = "http://hl7.org/fhir/metric-calibration-state",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceMetricCalibrationState {
    /// The metric has not been calibrated.
    NotCalibrated,
    /// The metric needs to be calibrated.
    CalibrationRequired,
    /// The metric has been calibrated.
    Calibrated,
    /// The state of calibration of this metric is unspecified.
    Unspecified,
}
