use crate::r5::prelude::FhirCode;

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
    AllOf,
    /// Combine characteristics with OR.
    AnyOf,
    /// Meet at least the threshold number of characteristics for definition.
    AtLeast,
    /// Meet at most the threshold number of characteristics for definition.
    AtMost,
    /// Combine characteristics statistically.
    Statistical,
    /// Combine characteristics by addition of benefits and subtraction of harms.
    NetEffect,
    /// Combine characteristics as a collection used as the dataset.
    Dataset,
}
