use crate::r4b::prelude::FhirCode;

/// The possible sort directions, ascending or descending.
///
/// The value set `http://hl7.org/fhir/ValueSet/sort-direction`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/sort-direction",
    system = "http://hl7.org/fhir/sort-direction",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SortDirection {
    /// Sort by the value ascending, so that lower values appear first.
    Ascending,
    /// Sort by the value descending, so that lower values appear last.
    Descending,
}
