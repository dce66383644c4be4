use crate::r6_ballot3::prelude::FhirCode;

/// Describes the status of the DeviceMetric record.
///
/// The value set `http://hl7.org/fhir/ValueSet/metric-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/metric-status",
    system = "http://hl7.org/fhir/metric-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceMetricStatus {
    /// The device metric record is active.
    Active,
    /// The device metric record is not active, e.g., it represents a historical record.
    Inactive,
    /// The device metric record is not valid and should not be considered.
    EnteredInError,
    /// The device metric record's status is currently unknown.
    Unknown,
}
