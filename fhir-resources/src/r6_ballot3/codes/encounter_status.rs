use crate::r6_ballot3::prelude::FhirCode;

/// Current state of the encounter.
///
/// The value set `http://hl7.org/fhir/ValueSet/encounter-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/encounter-status",
    system = "http://hl7.org/fhir/encounter-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EncounterStatus {
    /// The Encounter has not yet started.
    Planned,
    /// The Encounter has begun and the patient is present / the practitioner and the patient are
    /// meeting.
    InProgress,
    /// The Encounter has begun, but is currently on hold, e.g. because the patient is temporarily
    /// on leave.
    OnHold,
    /// The Encounter has been clinically completed, the patient has been discharged from the
    /// facility or the visit has ended, and the patient may have departed (refer to subjectStatus).
    Discharged,
    /// The Encounter has ended.
    Completed,
    /// The Encounter has ended before it has begun.
    Cancelled,
    /// The Encounter has started, but was not able to be completed.
    Discontinued,
    /// This instance should not have been part of this patient's medical record.
    EnteredInError,
    /// The encounter status is unknown.
    Unknown,
}
