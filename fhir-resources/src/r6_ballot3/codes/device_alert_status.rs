use crate::r6_ballot3::prelude::FhirCode;

/// DeviceAlert Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/devicealert-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/devicealert-status",
    system = "http://hl7.org/fhir/devicealert-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceAlertStatus {
    /// The alert condition is present, or any signal from a previously present condition is not
    /// off.
    InProgress,
    /// The alert condition is not present, and all signals are off.
    Completed,
    /// This alert record was created in error and is not valid.
    EnteredInError,
    /// The status of the alert is not known.
    Unknown,
}
