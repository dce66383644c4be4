use crate::r4b::prelude::FhirCode;

/// Defines selection frequency behavior for an action or group.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-precheck-behavior`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-precheck-behavior",
    system = "http://hl7.org/fhir/action-precheck-behavior",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionPrecheckBehavior {
    /// An action with this behavior is one of the most frequent action that is, or should be,
    /// included by an end user, for the particular context in which the action occurs.
    Yes,
    /// An action with this behavior is one of the less frequent actions included by the end user,
    /// for the particular context in which the action occurs.
    No,
}
