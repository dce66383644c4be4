use crate::r4b::prelude::FhirCode;

/// The status of the diagnostic report.
///
/// The value set `http://hl7.org/fhir/ValueSet/diagnostic-report-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/diagnostic-report-status",
    system = "http://hl7.org/fhir/diagnostic-report-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DiagnosticReportStatus {
    /// The existence of the report is registered, but there is nothing yet available.
    Registered,
    /// This is a partial (e.g. initial, interim or preliminary) report: data in the report may be
    /// incomplete or unverified.
    Partial,
    /// Verified early results are available, but not all results are final.
    Preliminary,
    /// The report is complete and verified by an authorized person.
    Final,
    /// Subsequent to being final, the report has been modified.
    Amended,
    /// Subsequent to being final, the report has been modified to correct an error in the report or
    /// referenced results.
    Corrected,
    /// Subsequent to being final, the report has been modified by adding new content.
    Appended,
    /// The report is unavailable because the measurement was not started or not completed (also
    /// sometimes called "aborted").
    Cancelled,
    /// The report has been withdrawn following a previous final release.
    EnteredInError,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this observation.
    Unknown,
}
