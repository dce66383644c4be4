use crate::r6_ballot3::prelude::FhirCode;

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
    /// The DeviceAssociation record is active.
    Active,
    /// The DeviceAssociation record is no longer active.
    Inactive,
    /// The DeviceAssociation record was entered in error.
    EnteredInError,
    /// The status of the DeviceAssociation record is unknown.
    Unknown,
}
