use crate::r5::prelude::FhirCode;

/// Indicates the progression of a study subject through a study.
///
/// The value set `http://hl7.org/fhir/ValueSet/research-subject-state`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/research-subject-state",
    system = "http://terminology.hl7.org/CodeSystem/research-subject-state",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ResearchSubjectState {
    /// Candidate.
    Candidate,
    /// Eligible.
    Eligible,
    /// Follow-up.
    FollowUp,
    /// Ineligible.
    Ineligible,
    /// Not Registered.
    NotRegistered,
    /// Off-study.
    OffStudy,
    /// On-study.
    OnStudy,
    /// On-study-intervention.
    OnStudyIntervention,
    /// On-study-observation.
    OnStudyObservation,
    /// Pending on-study.
    PendingOnStudy,
    /// Potential Candidate.
    PotentialCandidate,
    /// Screening.
    Screening,
    /// Withdrawn.
    Withdrawn,
}
