use crate::r6_ballot3::prelude::FhirCode;

/// How a search parameter relates to the set of elements returned by evaluating its expression
/// query.
///
/// The value set `http://hl7.org/fhir/ValueSet/search-processingmode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/search-processingmode",
    system = "http://hl7.org/fhir/search-processingmode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SearchProcessingModeType {
    /// The search parameter is derived directly from the selected nodes based on the type
    /// definitions.
    Normal,
    /// The search parameter is derived by a phonetic transform from the selected nodes.
    Phonetic,
    /// The interpretation of the xpath statement is unknown (and can't be automated).
    Other,
}
