use crate::r6_ballot3::prelude::FhirCode;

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
    /// The search for code on ValueSet returns ValueSet resources where the code is included in the
    /// extensional definition of the ValueSet.
    InCompose,
    /// The search for code on ValueSet returns ValueSet resources where the code is contained in
    /// the ValueSet expansion.
    InExpansion,
    /// The search for code on ValueSet returns ValueSet resources where the code is included in the
    /// extensional definition or contained in the ValueSet expansion.
    InComposeOrExpansion,
}
