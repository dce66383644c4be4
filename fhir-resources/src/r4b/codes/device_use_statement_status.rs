use crate::r4b::prelude::FhirCode;

/// A coded concept indicating the current status of the Device Usage.
///
/// The value set `http://hl7.org/fhir/ValueSet/device-statement-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/device-statement-status",
    system = "http://hl7.org/fhir/device-statement-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DeviceUseStatementStatus {
    /// The device is still being used.
    Active,
    /// The device is no longer being used.
    Completed,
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
