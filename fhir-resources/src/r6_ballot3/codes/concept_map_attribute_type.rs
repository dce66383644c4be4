use crate::r6_ballot3::prelude::FhirCode;

/// The type of a ConceptMap mapping attribute value.
///
/// The value set `http://hl7.org/fhir/ValueSet/conceptmap-attribute-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/conceptmap-attribute-type",
    system = "http://hl7.org/fhir/conceptmap-attribute-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConceptMapAttributeType {
    /// The attribute value is a code defined in the code system in context.
    Code,
    /// The attribute value is a code defined in a code system.
    #[fhir(rename = "Coding")]
    Coding,
    /// The attribute value is a string.
    String,
    /// The attribute value is a boolean true | false.
    Boolean,
    /// The attribute is a Quantity (may represent an integer or a decimal with no units).
    #[fhir(rename = "Quantity")]
    Quantity,
}
