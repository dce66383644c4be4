use crate::r6_ballot3::prelude::FhirCode;

/// Defines which action to take if there is no match in the group.
///
/// The value set `http://hl7.org/fhir/ValueSet/conceptmap-unmapped-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/conceptmap-unmapped-mode",
    system = "http://hl7.org/fhir/conceptmap-unmapped-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConceptMapGroupUnmappedMode {
    /// Use the code as provided in the $translate request in one of the following input parameters:
    /// sourceCode, sourceCoding, sourceCodeableConcept.
    UseSourceCode,
    /// Use the code(s) explicitly provided in the group.unmapped 'code' or 'valueSet' element.
    Fixed,
    /// Use the map identified by the canonical URL in the url element.
    OtherMap,
}
