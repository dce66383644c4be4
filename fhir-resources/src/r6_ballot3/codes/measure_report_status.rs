use crate::r6_ballot3::prelude::FhirCode;

/// The status of the measure report.
///
/// The value set `http://hl7.org/fhir/ValueSet/measure-report-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/measure-report-status",
    system = "http://hl7.org/fhir/measure-report-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MeasureReportStatus {
    /// The report is complete and ready for use.
    Complete,
    /// The report is currently being generated.
    Pending,
    /// An error occurred attempting to generate the report.
    Error,
}
