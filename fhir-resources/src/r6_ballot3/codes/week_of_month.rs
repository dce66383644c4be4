use crate::r6_ballot3::prelude::FhirCode;

/// The set of weeks in a month.
///
/// The value set `http://hl7.org/fhir/ValueSet/week-of-month`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/week-of-month",
    system = "http://hl7.org/fhir/week-of-month",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum WeekOfMonth {
    /// First week of the month.
    First,
    /// Second week of the month.
    Second,
    /// Third week of the month.
    Third,
    /// Fourth week of the month.
    Fourth,
    /// Last week of the month.
    Last,
}
