use crate::r4b::prelude::FhirCode;

/// Logical grouping of characteristics.
///
/// The value set `http://hl7.org/fhir/ValueSet/characteristic-combination`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/characteristic-combination",
    system = "http://hl7.org/fhir/characteristic-combination",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CharacteristicCombination {
    /// Combine characteristics with AND.
    Intersection,
    /// Combine characteristics with OR.
    Union,
}
