use crate::r4b::prelude::FhirCode;

/// Possible group measure aggregates (E.g. Mean, Median).
///
/// The value set `http://hl7.org/fhir/ValueSet/group-measure`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/group-measure",
    system = "http://hl7.org/fhir/group-measure",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GroupMeasure {
    /// Aggregated using Mean of participant values.
    Mean,
    /// Aggregated using Median of participant values.
    Median,
    /// Aggregated using Mean of study mean values.
    MeanOfMean,
    /// Aggregated using Mean of study median values.
    MeanOfMedian,
    /// Aggregated using Median of study mean values.
    MedianOfMean,
    /// Aggregated using Median of study median values.
    MedianOfMedian,
}
