use crate::r4b::prelude::FhirCode;

/// The type of a property value.
///
/// The value set `http://hl7.org/fhir/ValueSet/concept-property-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/concept-property-type",
    system = "http://hl7.org/fhir/concept-property-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum PropertyType {
    /// The property value is a code that identifies a concept defined in the code system.
    Code,
    /// The property value is a code defined in an external code system.
    #[fhir(rename = "Coding")]
    Coding,
    /// The property value is a string.
    String,
    /// The property value is a string (often used to assign ranking values to concepts for
    /// supporting score assessments).
    Integer,
    /// The property value is a boolean true | false.
    Boolean,
    /// The property is a date or a date + time.
    #[fhir(rename = "dateTime")]
    DateTime,
    /// The property value is a decimal number.
    Decimal,
}
