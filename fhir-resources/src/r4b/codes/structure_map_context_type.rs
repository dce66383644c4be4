use crate::r4b::prelude::FhirCode;

/// How to interpret the context.
///
/// The value set `http://hl7.org/fhir/ValueSet/map-context-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/map-context-type",
    system = "http://hl7.org/fhir/map-context-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum StructureMapContextType {
    /// The context specifies a type.
    Type,
    /// The context specifies a variable.
    Variable,
}
