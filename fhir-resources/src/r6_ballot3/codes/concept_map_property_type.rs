use crate::r6_ballot3::prelude::FhirCode;

/// The type of a ConceptMap mapping property value.
///
/// The value set `http://hl7.org/fhir/ValueSet/conceptmap-property-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/conceptmap-property-type",
    system = "http://hl7.org/fhir/conceptmap-property-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConceptMapPropertyType {
    /// The property value is a code defined in an external code system.
    #[fhir(rename = "Coding")]
    Coding,
    /// The property value is a string.
    String,
    /// The property value is an integer (often used to assign ranking values to concepts for
    /// supporting score assessments).
    Integer,
    /// The property value is a boolean true | false.
    Boolean,
    /// The property is a date or a date + time.
    #[fhir(rename = "dateTime")]
    DateTime,
    /// The property value is a decimal number.
    Decimal,
    /// The property value is a code as defined in the CodeSystem in ConceptMap.property.system.
    Code,
}
