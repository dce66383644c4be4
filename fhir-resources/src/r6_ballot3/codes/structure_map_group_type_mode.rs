use crate::r6_ballot3::prelude::FhirCode;

/// If this is the default rule set to apply for the source type, or this combination of types.
///
/// The value set `http://hl7.org/fhir/ValueSet/map-group-type-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/map-group-type-mode",
    system = "http://hl7.org/fhir/map-group-type-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum StructureMapGroupTypeMode {
    /// This group is a default mapping group for the specified types and for the primary source
    /// type.
    Types,
    /// This group is a default mapping group for the specified types.
    TypeAndTypes,
}
