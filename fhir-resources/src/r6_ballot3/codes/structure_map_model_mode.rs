use crate::r6_ballot3::prelude::FhirCode;

/// How the referenced structure is used in this mapping.
///
/// The value set `http://hl7.org/fhir/ValueSet/map-model-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/map-model-mode",
    system = "http://hl7.org/fhir/map-model-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum StructureMapModelMode {
    /// This structure describes an instance passed to the mapping engine that is used a source of
    /// data.
    Source,
    /// This structure describes an instance that the mapping engine may ask for that is used a
    /// source of data.
    Queried,
    /// This structure describes an instance passed to the mapping engine that is used a target of
    /// data.
    Target,
    /// This structure describes an instance that the mapping engine may ask to create that is used
    /// a target of data.
    Produced,
}
