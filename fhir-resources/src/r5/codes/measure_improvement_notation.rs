use crate::r5::prelude::FhirCode;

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
    /// Increased score indicates improvement.
    Increase,
    /// Decreased score indicates improvement.
    Decrease,
}
