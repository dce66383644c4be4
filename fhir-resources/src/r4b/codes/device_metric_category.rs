use crate::r4b::prelude::FhirCode;

/// Describes the category of the metric.
///
/// The value set `http://hl7.org/fhir/ValueSet/metric-category`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/metric-category",
    system = "http://hl7.org/fhir/metric-category",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceMetricCategory {
    /// DeviceObservations generated for this DeviceMetric are measured.
    Measurement,
    /// DeviceObservations generated for this DeviceMetric is a setting that will influence the
    /// behavior of the Device.
    Setting,
    /// DeviceObservations generated for this DeviceMetric are calculated.
    Calculation,
    /// The category of this DeviceMetric is unspecified.
    Unspecified,
}
