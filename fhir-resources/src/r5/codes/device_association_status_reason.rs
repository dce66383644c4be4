use crate::r5::prelude::FhirCode;

/// DeviceAssociation Status Reason Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/deviceassociation-status-reason`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/deviceassociation-status-reason",
    system = "http://hl7.org/fhir/deviceassociation-status-reason",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceAssociationStatusReason {
    /// The device is connected to the patient.
    Attached,
    /// The device is no longer connected.
    Disconnected,
    /// The device has failed to work, or continue to function.
    Failed,
    /// The device was placed in the patient.
    Placed,
    /// The device was updated with a new device or device part.
    Replaced,
}
