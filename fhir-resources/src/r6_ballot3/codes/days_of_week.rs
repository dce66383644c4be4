use crate::r6_ballot3::prelude::FhirCode;

/// The days of the week.
///
/// The value set `http://hl7.org/fhir/ValueSet/days-of-week`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/days-of-week",
    system = "http://hl7.org/fhir/days-of-week",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DaysOfWeek {
    /// Monday.
    Mon,
    /// Tuesday.
    Tue,
    /// Wednesday.
    Wed,
    /// Thursday.
    Thu,
    /// Friday.
    Fri,
    /// Saturday.
    Sat,
    /// Sunday.
    Sun,
}
