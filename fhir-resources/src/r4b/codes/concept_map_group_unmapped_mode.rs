use crate::r4b::prelude::FhirCode;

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
    /// Use the code as provided in the $translate request.
    Provided,
    /// Use the code explicitly provided in the group.unmapped.
    Fixed,
    /// Use the map identified by the canonical URL in the url element.
    OtherMap,
}
