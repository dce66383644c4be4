use crate::r6_ballot3::prelude::FhirCode;

/// The free/busy status of the slot.
///
/// The value set `http://hl7.org/fhir/ValueSet/slotstatus`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/slotstatus",
    system = "http://hl7.org/fhir/slotstatus",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SlotStatus {
    /// Indicates that the time interval is busy because one or more events have been scheduled for
    /// that interval.
    Busy,
    /// Indicates that the time interval is free for scheduling.
    Free,
    /// Indicates that the time interval is busy and that the interval cannot be scheduled.
    BusyUnavailable,
    /// Indicates that the time interval is busy because one or more events have been tentatively
    /// scheduled for that interval.
    BusyTentative,
    /// This instance should not have been part of this patient's medical record.
    EnteredInError,
}
