use crate::r6_ballot3::prelude::FhirCode;

/// Defines the types of relationships between actions.
///
/// The value set `http://hl7.org/fhir/ValueSet/action-relationship-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/action-relationship-type",
    system = "http://hl7.org/fhir/action-relationship-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ActionRelationshipType {
    /// The action must be performed before the related action.
    Before,
    /// The action must be performed before the start of the related action.
    BeforeStart,
    /// The action must be performed before the end of the related action.
    BeforeEnd,
    /// The action must be performed concurrent with the related action.
    Concurrent,
    /// The action must be performed concurrent with the start of the related action.
    ConcurrentWithStart,
    /// The action must be performed concurrent with the end of the related action.
    ConcurrentWithEnd,
    /// The action must be performed after the related action.
    After,
    /// The action must be performed after the start of the related action.
    AfterStart,
    /// The action must be performed after the end of the related action.
    AfterEnd,
}
