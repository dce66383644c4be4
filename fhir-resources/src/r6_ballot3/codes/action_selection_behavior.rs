use crate::r6_ballot3::prelude::FhirCode;

/// Defines selection behavior of a group.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-selection-behavior`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-selection-behavior",
    system = "http://hl7.org/fhir/action-selection-behavior",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionSelectionBehavior {
    /// Any number of the actions in the group may be chosen, from zero to all.
    Any,
    /// All the actions in the group must be selected as a single unit.
    All,
    /// All the actions in the group are meant to be chosen as a single unit: either all must be
    /// selected by the end user, or none may be selected.
    AllOrNone,
    /// The end user must choose one and only one of the selectable actions in the group.
    ExactlyOne,
    /// The end user may choose zero or at most one of the actions in the group.
    AtMostOne,
    /// The end user must choose a minimum of one, and as many additional as desired.
    OneOrMore,
}
