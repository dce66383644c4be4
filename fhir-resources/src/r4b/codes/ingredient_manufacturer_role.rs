use crate::r4b::prelude::FhirCode;

/// The way in which this manufacturer is associated with the ingredient.
///
/// The value set `http://hl7.org/fhir/ValueSet/ingredient-manufacturer-role`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/ingredient-manufacturer-role",
    system = "http://hl7.org/fhir/ingredient-manufacturer-role",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum IngredientManufacturerRole {
    /// Manufacturer is specifically allowed for this ingredient.
    Allowed,
    /// Manufacturer is known to make this ingredient in general.
    Possible,
    /// Manufacturer actually makes this particular ingredient.
    Actual,
}
