use crate::r6_ballot3::prelude::FhirCode;

/// Permitted data type for observation value.
///
/// The value set `http://hl7.org/fhir/ValueSet/permitted-data-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/permitted-data-type",
    system = "http://hl7.org/fhir/permitted-data-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ObservationDataType {
    /// A measured amount.
    #[fhir(rename = "Quantity")]
    Quantity,
    /// A coded concept from a reference terminology and/or text.
    #[fhir(rename = "CodeableConcept")]
    CodeableConcept,
    /// A sequence of Unicode characters.
    String,
    /// true or false.
    Boolean,
    /// A signed integer.
    Integer,
    /// A set of values bounded by low and high.
    #[fhir(rename = "Range")]
    Range,
    /// A ratio of two Quantity values - a numerator and a denominator.
    #[fhir(rename = "Ratio")]
    Ratio,
    /// A series of measurements taken by a device.
    #[fhir(rename = "SampledData")]
    SampledData,
    /// A time during the day, in the format hh:mm:ss.
    Time,
    /// A date, date-time or partial date (e.g. just year or year + month) as used in human
    /// communication.
    #[fhir(rename = "dateTime")]
    DateTime,
    /// A time range defined by start and end date/time.
    #[fhir(rename = "Period")]
    Period,
}
