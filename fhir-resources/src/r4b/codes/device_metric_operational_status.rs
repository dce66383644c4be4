use crate::r4b::prelude::FhirCode;

/// Describes the operational status of the DeviceMetric.
///
/// The value set `http://hl7.org/fhir/ValueSet/metric-operational-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/metric-operational-status",
    system = "http://hl7.org/fhir/metric-operational-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceMetricOperationalStatus {
    /// The DeviceMetric is operating and will generate DeviceObservations.
    On,
    /// The DeviceMetric is not operating.
    Off,
    /// The DeviceMetric is operating, but will not generate any DeviceObservations.
    Standby,
    /// The DeviceMetric was entered in error.
    EnteredInError,
}
