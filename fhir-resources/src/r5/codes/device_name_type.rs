use crate::r5::prelude::FhirCode;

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
    /// The term assigned to a medical device by the entity who registers or submits information
    /// about it to a jurisdiction or its databases.
    RegisteredName,
    /// The term that generically describes the device by a name as assigned by the manufacturer
    /// that is recognized by lay person.
    UserFriendlyName,
    /// the term used by the patient associated with the device when describing the device, for
    /// example 'knee implant', when documented as a self-reported device.
    PatientReportedName,
}
