use crate::r6_ballot3::prelude::FhirCode;

/// The status of the Device record.
///
/// The value set `http://hl7.org/fhir/ValueSet/device-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/device-status",
    system = "http://hl7.org/fhir/device-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FhirDeviceStatus {
    /// The device record is current and is appropriate for reference in new instances.
    Active,
    /// The device record is not current and is not appropriate for reference in new instances.
    Inactive,
    /// The device record is not current and is not appropriate for reference in new instances.
    EnteredInError,
    /// The status of the device has not been determined.
    Unknown,
}
