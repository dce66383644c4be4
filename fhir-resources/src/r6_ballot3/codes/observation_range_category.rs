use crate::r6_ballot3::prelude::FhirCode;

/// Codes identifying the category of observation range.
///
/// The value set `http://hl7.org/fhir/ValueSet/observation-range-category`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/observation-range-category",
    system = "http://hl7.org/fhir/observation-range-category",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ObservationRangeCategory {
    /// Reference (Normal) Range for Ordinal and Continuous Observations.
    Reference,
    /// Critical Range for Ordinal and Continuous Observations.
    Critical,
    /// Absolute Range for Ordinal and Continuous Observations.
    Absolute,
}
