use crate::r6_ballot3::prelude::FhirCode;

/// Description Needed Here.
///
/// The value set `http://hl7.org/fhir/ValueSet/conformance-expectation`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/conformance-expectation",
    system = "http://hl7.org/fhir/conformance-expectation",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConformanceExpectation {
    /// Support for the specified capability is required to be considered conformant.
    #[fhir(rename = "SHALL")]
    Shall,
    /// Support for the specified capability/requirement is strongly encouraged, and failure to
    /// support it should only occur after careful consideration.
    #[fhir(rename = "SHOULD")]
    Should,
    /// Support for the specified capability/requirement is not necessary to be considered
    /// conformant, and the requirement should be considered strictly optional.
    #[fhir(rename = "MAY")]
    May,
    /// Support for the specified capability/requirement is strongly discouraged and should occur
    /// only after careful consideration.
    #[fhir(rename = "SHOULD-NOT")]
    ShouldNot,
    /// Support for the specified capability/requirement is prohibited and should not occur only in
    /// any circumstance.
    #[fhir(rename = "SHALL-NOT")]
    ShallNot,
}
