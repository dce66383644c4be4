use crate::r4b::prelude::FhirCode;

/// The reported execution result.
///
/// The value set `http://hl7.org/fhir/ValueSet/report-result-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/report-result-codes",
    system = "http://hl7.org/fhir/report-result-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TestReportResult {
    /// All test operations successfully passed all asserts.
    Pass,
    /// One or more test operations failed one or more asserts.
    Fail,
    /// One or more test operations is pending execution completion.
    Pending,
}
