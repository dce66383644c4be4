use crate::r5::prelude::FhirCode;

/// The type of manual completion to use for assertion.
///
/// The value set `http://hl7.org/fhir/ValueSet/assert-manual-completion-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/assert-manual-completion-codes",
    system = "http://hl7.org/fhir/assert-manual-completion-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AssertionManualCompletionType {
    /// Mark the currently waiting test failed and proceed with the next assert if the
    /// stopTestOnFail is false or the next test in the TestScript if the stopTestOnFail is true.
    Fail,
    /// Mark the currently waiting test passed (if the test is not failed already) and proceed with
    /// the next action in the TestScript.
    Pass,
    /// Mark this assert as skipped and proceed with the next action in the TestScript.
    Skip,
    /// Stop execution of this TestScript.
    Stop,
}
