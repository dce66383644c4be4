use crate::r4b::prelude::FhirCode;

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
    /// The Patient is present for the encounter, however is not currently meeting with a
    /// practitioner.
    Arrived,
    /// The patient has been assessed for the priority of their treatment based on the severity of
    /// their condition.
    Triaged,
    /// The Encounter has begun and the patient is present / the practitioner and the patient are
    /// meeting.
    InProgress,
    /// The Encounter has begun, but the patient is temporarily on leave.
    Onleave,
    /// The Encounter has ended.
    Finished,
    /// The Encounter has ended before it has begun.
    Cancelled,
    /// This instance should not have been part of this patient's medical record.
    EnteredInError,
    /// The encounter status is unknown.
    Unknown,
}
