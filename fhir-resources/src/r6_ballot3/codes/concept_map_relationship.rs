use crate::r6_ballot3::prelude::FhirCode;

/// The relationship between concepts.
///
/// The value set `http://hl7.org/fhir/ValueSet/concept-map-relationship`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/concept-map-relationship",
    system = "http://hl7.org/fhir/concept-map-relationship",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConceptMapRelationship {
    /// The concepts are related to each other, but the exact relationship is not known.
    RelatedTo,
    /// The definitions of the concepts mean the same thing.
    Equivalent,
    /// The source concept is narrower in meaning than the target concept.
    SourceIsNarrowerThanTarget,
    /// The source concept is broader in meaning than the target concept.
    SourceIsBroaderThanTarget,
    /// This is an explicit assertion that the target concept is not related to the source concept.
    NotRelatedTo,
}
