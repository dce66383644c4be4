use crate::r4b::prelude::FhirCode;

/// Describes the type of a metric calibration.
///
/// The value set `http://hl7.org/fhir/ValueSet/metric-calibration-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/metric-calibration-type",
    system = "http://hl7.org/fhir/metric-calibration-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceMetricCalibrationType {
    /// Metric calibration method has not been identified.
    Unspecified,
    /// Offset metric calibration method.
    Offset,
    /// Gain metric calibration method.
    Gain,
    /// Two-point metric calibration method.
    TwoPoint,
}
