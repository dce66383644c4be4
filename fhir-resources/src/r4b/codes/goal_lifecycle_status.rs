use crate::r4b::prelude::FhirCode;

/// Codes that reflect the current state of a goal and whether the goal is still being targeted.
///
/// The value set `http://hl7.org/fhir/ValueSet/goal-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/goal-status",
    system = "http://hl7.org/fhir/goal-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GoalLifecycleStatus {
    /// A goal is proposed for this patient.
    Proposed,
    /// A goal is planned for this patient.
    Planned,
    /// A proposed goal was accepted or acknowledged.
    Accepted,
    /// The goal is being sought actively.
    Active,
    /// The goal remains a long term objective but is no longer being actively pursued for a
    /// temporary period of time.
    OnHold,
    /// The goal is no longer being sought.
    Completed,
    /// The goal has been abandoned.
    Cancelled,
    /// The goal was entered in error and voided.
    EnteredInError,
    /// A proposed goal was rejected.
    Rejected,
}
