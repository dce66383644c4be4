use crate::r6_ballot3::prelude::FhirCode;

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
    /// The metric is operating and could generate observations.
    On,
    /// The metric is not operating.
    Off,
    /// The metric is operating, but is not expected to currently generate observations.
    Standby,
    /// The metric's operational status is currently unknown.
    Unknown,
}
