use crate::r6_ballot3::prelude::FhirCode;

/// Codes that identify whether the goal has been accepted or not.
///
/// The value set `http://hl7.org/fhir/ValueSet/goal-accept-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/goal-accept-status",
    system = "http://hl7.org/fhir/goal-accept-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GoalAcceptStatus {
    /// Stakeholder supports pursuit of the goal.
    Agree,
    /// Stakeholder is not in support of the pursuit of the goal.
    Disagree,
    /// Stakeholder has not yet made a decision on whether they support the goal.
    Pending,
}
