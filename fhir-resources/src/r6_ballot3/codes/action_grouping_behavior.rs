use crate::r6_ballot3::prelude::FhirCode;

/// Defines organization behavior of a group.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-grouping-behavior`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-grouping-behavior",
    system = "http://hl7.org/fhir/action-grouping-behavior",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionGroupingBehavior {
    /// Any group marked with this behavior should be displayed as a visual group to the end user.
    VisualGroup,
    /// A group with this behavior logically groups its sub-elements, and may be shown as a visual
    /// group to the end user, but it is not required to do so.
    LogicalGroup,
    /// A group of related alternative actions is a sentence group if the target referenced by the
    /// action is the same in all the actions and each action simply constitutes a different
    /// variation on how to specify the details for the target.
    SentenceGroup,
}
