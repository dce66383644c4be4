use crate::r6_ballot3::prelude::FhirCode;

/// Mode for this instance of data.
///
/// The value set `http://hl7.org/fhir/ValueSet/map-input-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/map-input-mode",
    system = "http://hl7.org/fhir/map-input-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum StructureMapInputMode {
    /// Names an input instance used a source for mapping.
    Source,
    /// Names an instance that is being populated.
    Target,
}
