use crate::r4b::prelude::FhirCode;

/// The availability status of the device.
///
/// The value set `http://hl7.org/fhir/ValueSet/device-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/device-status",
    system = "http://hl7.org/fhir/device-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FhirDeviceStatus {
    /// The device is available for use.
    Active,
    /// The device is no longer available for use (e.g. lost, expired, damaged).
    Inactive,
    /// The device was entered in error and voided.
    EnteredInError,
    /// The status of the device has not been determined.
    Unknown,
}
