use crate::r4b::prelude::FhirCode;

/// How an extension context is interpreted.
///
/// The value set `http://hl7.org/fhir/ValueSet/extension-context-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/extension-context-type",
    system = "http://hl7.org/fhir/extension-context-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ExtensionContextType {
    /// The context is all elements that match the FHIRPath query found in the expression.
    Fhirpath,
    /// The context is any element that has an ElementDefinition.id that matches that found in the
    /// expression.
    Element,
    /// The context is a particular extension from a particular StructureDefinition, and the
    /// expression is just a uri that identifies the extension.
    Extension,
}
