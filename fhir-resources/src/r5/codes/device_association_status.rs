use crate::r5::prelude::FhirCode;

/// DeviceAssociation Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/deviceassociation-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/deviceassociation-status",
    system = "http://hl7.org/fhir/deviceassociation-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceAssociationStatus {
    /// The device is implanted in the patient.
    Implanted,
    /// The device is no longer implanted in the patient.
    Explanted,
    /// The association was entered in error and therefore nullified.
    EnteredInError,
    /// The device is attached to the patient but not implanted in the patient.
    Attached,
    /// The association status of the device has not been determined.
    Unknown,
}
