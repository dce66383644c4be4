use crate::r4b::prelude::FhirCode;

/// Why an entry is in the result set - whether it's included as a match or because of an \_include
/// requirement, or to convey information or warning information about the search process.
///
/// The value set `http://hl7.org/fhir/ValueSet/search-entry-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/search-entry-mode",
    system = "http://hl7.org/fhir/search-entry-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SearchEntryMode {
    /// This resource matched the search specification.
    Match,
    /// This resource is returned because it is referred to from another resource in the search set.
    Include,
    /// An OperationOutcome that provides additional information about the processing of a search.
    Outcome,
}
