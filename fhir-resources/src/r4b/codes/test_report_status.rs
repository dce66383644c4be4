use crate::r4b::prelude::FhirCode;

/// The current status of the test report.
///
/// The value set `http://hl7.org/fhir/ValueSet/report-status-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/report-status-codes",
    system = "http://hl7.org/fhir/report-status-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TestReportStatus {
    /// All test operations have completed.
    Completed,
    /// A test operations is currently executing.
    InProgress,
    /// A test operation is waiting for an external client request.
    Waiting,
    /// The test script execution was manually stopped.
    Stopped,
    /// This test report was entered or created in error.
    EnteredInError,
}
