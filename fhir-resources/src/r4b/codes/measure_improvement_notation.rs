use crate::r4b::prelude::FhirCode;

/// Observation values that indicate what change in a measurement value or score is indicative of an
/// improvement in the measured item or scored issue.
///
/// The value set `http://hl7.org/fhir/ValueSet/measure-improvement-notation`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/measure-improvement-notation",
    system = "http://terminology.hl7.org/CodeSystem/measure-improvement-notation",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MeasureImprovementNotation {
    /// Improvement is indicated as an increase in the score or measurement (e.g. Higher score
    /// indicates better quality).
    Increase,
    /// Improvement is indicated as a decrease in the score or measurement (e.g. Lower score
    /// indicates better quality).
    Decrease,
}
