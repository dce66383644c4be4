use crate::r6_ballot3::prelude::FhirCode;

/// Codes identifying the lifecycle stage of a product.
///
/// The value set `http://hl7.org/fhir/ValueSet/nutritionproduct-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/nutritionproduct-status",
    system = "http://hl7.org/fhir/nutritionproduct-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum NutritionProductStatus {
    /// The product can be used.
    Active,
    /// The product is not expected or allowed to be used.
    Inactive,
    /// This electronic record should never have existed, though it is possible that real-world
    /// decisions were based on it.
    EnteredInError,
}
