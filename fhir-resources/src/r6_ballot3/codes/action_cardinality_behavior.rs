use crate::r6_ballot3::prelude::FhirCode;

/// Defines behavior for an action or a group for how many times that item may be repeated.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-cardinality-behavior`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-cardinality-behavior",
    system = "http://hl7.org/fhir/action-cardinality-behavior",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionCardinalityBehavior {
    /// The action may only be selected one time.
    Single,
    /// The action may be selected multiple times.
    Multiple,
}
