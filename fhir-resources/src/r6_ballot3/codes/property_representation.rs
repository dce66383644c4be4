use crate::r6_ballot3::prelude::FhirCode;

/// How a property is represented when serialized.
///
/// The value set `http://hl7.org/fhir/ValueSet/property-representation`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/property-representation",
    system = "http://hl7.org/fhir/property-representation",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum PropertyRepresentation {
    /// In XML, this property is represented as an attribute not an element.
    #[fhir(rename = "xmlAttr")]
    XmlAttr,
    /// This element is represented using the XML text attribute (primitives only).
    #[fhir(rename = "xmlText")]
    XmlText,
    /// The type of this element is indicated using xsi:type.
    #[fhir(rename = "typeAttr")]
    TypeAttr,
    /// Use CDA narrative instead of XHTML.
    #[fhir(rename = "cdaText")]
    CdaText,
    /// The property is represented using XHTML.
    Xhtml,
}
