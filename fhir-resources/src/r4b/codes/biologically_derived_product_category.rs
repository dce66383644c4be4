use crate::r4b::prelude::FhirCode;

/// Biologically Derived Product Category.
///
/// The value set `http://hl7.org/fhir/ValueSet/product-category`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/product-category",
    system = "http://hl7.org/fhir/product-category",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum BiologicallyDerivedProductCategory {
    /// A collection of tissues joined in a structural unit to serve a common function.
    Organ,
    /// An ensemble of similar cells and their extracellular matrix from the same origin that
    /// together carry out a specific function.
    Tissue,
    /// Body fluid.
    Fluid,
    /// Collection of cells.
    Cells,
    /// Biological agent of unspecified type.
    #[fhir(rename = "biologicalAgent")]
    BiologicalAgent,
}
