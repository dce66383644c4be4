use crate::r4b::prelude::FhirCode;

/// The results of executing an action.
///
/// The value set `http://hl7.org/fhir/ValueSet/report-action-result-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/report-action-result-codes",
    system = "http://hl7.org/fhir/report-action-result-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TestReportActionResult {
    /// The action was successful.
    Pass,
    /// The action was skipped.
    Skip,
    /// The action failed.
    Fail,
    /// The action passed but with warnings.
    Warning,
    /// The action encountered a fatal error and the engine was unable to process.
    Error,
}
