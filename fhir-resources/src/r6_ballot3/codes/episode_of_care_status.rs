use crate::r6_ballot3::prelude::FhirCode;

/// The status of the episode of care.
///
/// The value set `http://hl7.org/fhir/ValueSet/episode-of-care-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/episode-of-care-status",
    system = "http://hl7.org/fhir/episode-of-care-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EpisodeOfCareStatus {
    /// This episode of care is planned to start at the date specified in the period.start.
    Planned,
    /// This episode has been placed on a waitlist, pending the episode being made active (or
    /// cancelled).
    Waitlist,
    /// This episode of care is current.
    Active,
    /// This episode of care is on hold; the organization has limited responsibility for the patient (such
    /// as while on respite).
    Onhold,
    /// This episode of care is finished and the organization is not expecting to be providing
    /// further care to the patient.
    Finished,
    /// The episode of care was cancelled, or withdrawn from service, often selected during the
    /// planned stage as the patient may have gone elsewhere, or the circumstances have changed and
    /// the organization is unable to provide the care.
    Cancelled,
    /// This instance should not have been part of this patient's medical record.
    EnteredInError,
}
