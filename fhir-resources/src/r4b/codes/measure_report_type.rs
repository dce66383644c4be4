use crate::r4b::prelude::FhirCode;

/// The type of the measure report.
///
/// The value set `http://hl7.org/fhir/ValueSet/measure-report-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/measure-report-type",
    system = "http://hl7.org/fhir/measure-report-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MeasureReportType {
    /// An individual report that provides information on the performance for a given measure with
    /// respect to a single subject.
    Individual,
    /// A subject list report that includes a listing of subjects that satisfied each population
    /// criteria in the measure.
    SubjectList,
    /// A summary report that returns the number of members in each population criteria for the
    /// measure.
    Summary,
    /// A data collection report that contains data-of-interest for the measure.
    DataCollection,
}
