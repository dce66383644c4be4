use crate::r4b::prelude::FhirCode;

/// The type of name the device is referred by.
///
/// The value set `http://hl7.org/fhir/ValueSet/device-nametype`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/device-nametype",
    system = "http://hl7.org/fhir/device-nametype",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceNameType {
    /// UDI Label name.
    UdiLabelName,
    /// User Friendly name.
    UserFriendlyName,
    /// Patient Reported name.
    PatientReportedName,
    /// Manufacturer name.
    ManufacturerName,
    /// Model name.
    ModelName,
    /// other.
    Other,
}
