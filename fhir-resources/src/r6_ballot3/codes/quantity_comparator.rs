use crate::r6_ballot3::prelude::FhirCode;

/// How the Quantity should be understood and represented.
///
/// The value set `http://hl7.org/fhir/ValueSet/quantity-comparator`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/quantity-comparator",
    system = "http://hl7.org/fhir/quantity-comparator",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum QuantityComparator {
    /// The actual value is less than the given value.
    #[fhir(rename = "<")]
    LessThan,
    /// The actual value is less than or equal to the given value.
    #[fhir(rename = "<=")]
    LessOrEqualTo,
    /// The actual value is greater than or equal to the given value.
    #[fhir(rename = ">=")]
    GreaterOrEqualTo,
    /// The actual value is greater than the given value.
    #[fhir(rename = ">")]
    GreaterThan,
    /// The actual value is sufficient for the total quantity to equal the given value.
    Ad,
}
