use crate::r5::prelude::FhirCode;

/// A coded concept indicating the current status of the Device Usage.
///
/// The value set `http://hl7.org/fhir/ValueSet/deviceusage-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/deviceusage-status",
    system = "http://hl7.org/fhir/deviceusage-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceUsageStatus {
    /// The device is still being used.
    Active,
    /// The device is no longer being used.
    Completed,
    /// The device was not used.
    NotDone,
    /// The statement was recorded incorrectly.
    EnteredInError,
    /// The device may be used at some time in the future.
    Intended,
    /// Actions implied by the statement have been permanently halted, before all of them occurred.
    Stopped,
    /// Actions implied by the statement have been temporarily halted, but are expected to continue
    /// later.
    OnHold,
}
