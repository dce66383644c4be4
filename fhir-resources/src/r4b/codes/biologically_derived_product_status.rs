use crate::r4b::prelude::FhirCode;

/// Biologically Derived Product Status.
///
/// The value set `http://hl7.org/fhir/ValueSet/product-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/product-status",
    system = "http://hl7.org/fhir/product-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum BiologicallyDerivedProductStatus {
    /// Product is currently available for use.
    Available,
    /// Product is not currently available for use.
    Unavailable,
}
