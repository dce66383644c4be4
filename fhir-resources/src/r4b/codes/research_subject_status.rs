use crate::r4b::prelude::FhirCode;

/// Indicates the progression of a study subject through a study.
///
/// The value set `http://hl7.org/fhir/ValueSet/research-subject-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/research-subject-status",
    system = "http://hl7.org/fhir/research-subject-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ResearchSubjectStatus {
    /// An identified person that can be considered for inclusion in a study.
    Candidate,
    /// A person that has met the eligibility criteria for inclusion in a study.
    Eligible,
    /// A person is no longer receiving study intervention and/or being evaluated with tests and
    /// procedures according to the protocol, but they are being monitored on a protocol-prescribed
    /// schedule.
    FollowUp,
    /// A person who did not meet one or more criteria required for participation in a study is
    /// considered to have failed screening or.
    Ineligible,
    /// A person for whom registration was not completed.
    NotRegistered,
    /// A person that has ended their participation on a study either because their
    /// treatment/observation is complete or through not.
    OffStudy,
    /// A person that is enrolled or registered on a study.
    OnStudy,
    /// The person is receiving the treatment or participating in an activity (e.g. yoga, diet,
    /// etc.) that the study is evaluating.
    OnStudyIntervention,
    /// The subject is being evaluated via tests and assessments according to the study calendar,
    /// but is not receiving any intervention.
    OnStudyObservation,
    /// A person is pre-registered for a study.
    PendingOnStudy,
    /// A person that is potentially eligible for participation in the study.
    PotentialCandidate,
    /// A person who is being evaluated for eligibility for a study.
    Screening,
    /// The person has withdrawn their participation in the study before registration.
    Withdrawn,
}
