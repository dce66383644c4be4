use crate::r4b::prelude::FhirCode;

/// Defines the type of structure that a definition is describing.
///
/// The value set `http://hl7.org/fhir/ValueSet/structure-definition-kind`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/structure-definition-kind",
    system = "http://hl7.org/fhir/structure-definition-kind",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum StructureDefinitionKind {
    /// A primitive type that has a value and an extension.
    PrimitiveType,
    /// A complex structure that defines a set of data elements that is suitable for use in 'resources'.
    ComplexType,
    /// A 'resource' - a directed acyclic graph of elements that aggregrates other types into an
    /// identifiable entity.
    Resource,
    /// A pattern or a template that is not intended to be a real resource or complex type.
    Logical,
}
