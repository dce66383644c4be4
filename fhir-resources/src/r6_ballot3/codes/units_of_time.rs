use crate::r6_ballot3::prelude::FhirCode;

/// A unit of time (units from UCUM).
///
/// The value set `http://hl7.org/fhir/ValueSet/units-of-time`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/units-of-time",
    system = "http://unitsofmeasure.org",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum UnitsOfTime {
    /// second.
    S,
    /// minute.
    Min,
    /// hour.
    H,
    /// day.
    D,
    /// week.
    Wk,
    /// month.
    Mo,
    /// year.
    A,
}
