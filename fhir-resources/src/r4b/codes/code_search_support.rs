use crate::r4b::prelude::FhirCode;

/// The degree to which the server supports the code search parameter on ValueSet, if it is
/// supported.
///
/// The value set `http://hl7.org/fhir/ValueSet/code-search-support`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/code-search-support",
    system = "http://hl7.org/fhir/code-search-support",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CodeSearchSupport {
    /// The search for code on ValueSet only includes codes explicitly detailed on includes or
    /// expansions.
    Explicit,
    /// The search for code on ValueSet only includes all codes based on the expansion of the value
    /// set.
    All,
}
