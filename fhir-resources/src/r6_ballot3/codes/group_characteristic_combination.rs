use crate::r6_ballot3::prelude::FhirCode;

/// Logical grouping of characteristics for the Group Resource.
///
/// The value set `http://hl7.org/fhir/ValueSet/group-characteristic-combination`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/group-characteristic-combination",
    system = "http://hl7.org/fhir/group-characteristic-combination",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GroupCharacteristicCombination {
    /// Combine characteristics with AND.
    AllOf,
    /// Combine characteristics with OR.
    AnyOf,
    /// Meet at least the threshold number of characteristics for definition.
    AtLeast,
    /// Meet at most the threshold number of characteristics for definition.
    AtMost,
    /// Meet the inclusion criteria under the condition that the basis does not match the exclusion
    /// criteria.
    ExceptSubset,
}
