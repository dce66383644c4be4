use crate::r4b::prelude::FhirCode;

/// BiologicallyDerived Product Storage Scale.
///
/// The value set `http://hl7.org/fhir/ValueSet/product-storage-scale`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/product-storage-scale",
    system = "http://hl7.org/fhir/product-storage-scale",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum BiologicallyDerivedProductStorageScale {
    /// Fahrenheit temperature scale.
    Farenheit,
    /// Celsius or centigrade temperature scale.
    Celsius,
    /// Kelvin absolute thermodynamic temperature scale.
    Kelvin,
}
