use crate::r4b::prelude::FhirCode;

/// Defines the kinds of conditions that can appear on actions.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-condition-kind`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-condition-kind",
    system = "http://hl7.org/fhir/action-condition-kind",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionConditionKind {
    /// The condition describes whether or not a given action is applicable.
    Applicability,
    /// The condition is a starting condition for the action.
    Start,
    /// The condition is a stop, or exit condition for the action.
    Stop,
}
