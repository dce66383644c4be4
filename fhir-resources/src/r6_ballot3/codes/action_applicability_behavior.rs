use crate::r6_ballot3::prelude::FhirCode;

/// Defines applicability behavior of a group.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-applicability-behavior`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-applicability-behavior",
    system = "http://hl7.org/fhir/action-applicability-behavior",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionApplicabilityBehavior {
    /// The applicability of each action is evaluated independently; if the applicability criteria
    /// for an action evaluates to true, it is applied.
    All,
    /// The applicability of each action is evaluated in order; the first action for which the
    /// applicability criteria evaluates to true is applied, and processing of the parent action
    /// stops.
    Any,
}
