use crate::r6_ballot3::prelude::FhirCode;

/// Defines expectations around whether an action or action group is required.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-required-behavior`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-required-behavior",
    system = "http://hl7.org/fhir/action-required-behavior",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionRequiredBehavior {
    /// An action with this behavior must be included in the actions processed by the end user; the
    /// end user SHALL NOT choose not to include this action.
    Must,
    /// An action with this behavior may be included in the set of actions processed by the end
    /// user.
    Could,
    /// An action with this behavior must be included in the set of actions processed by the end
    /// user, unless the end user provides documentation as to why the action was not included.
    MustUnlessDocumented,
}
