use crate::r4b::prelude::FhirCode;

/// The degree of equivalence between concepts.
///
/// The value set `http://hl7.org/fhir/ValueSet/concept-map-equivalence`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/concept-map-equivalence",
    system = "http://hl7.org/fhir/concept-map-equivalence",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConceptMapEquivalence {
    /// The concepts are related to each other, and have at least some overlap in meaning, but the
    /// exact relationship is not known.
    Relatedto,
    /// The definitions of the concepts mean the same thing (including when structural implications
    /// of meaning are considered) (i.e. extensionally identical).
    Equivalent,
    /// The definitions of the concepts are exactly the same (i.e. only grammatical differences) and
    /// structural implications of meaning are identical or irrelevant (i.e. intentionally
    /// identical).
    Equal,
    /// The target mapping is wider in meaning than the source concept.
    Wider,
    /// The target mapping subsumes the meaning of the source concept (e.g. the source is-a target).
    Subsumes,
    /// The target mapping is narrower in meaning than the source concept.
    Narrower,
    /// The target mapping specializes the meaning of the source concept (e.g. the target is-a
    /// source).
    Specializes,
    /// The target mapping overlaps with the source concept, but both source and target cover
    /// additional meaning, or the definitions are imprecise and it is uncertain whether they have
    /// the same boundaries to their meaning.
    Inexact,
    /// There is no match for this concept in the target code system.
    Unmatched,
    /// This is an explicit assertion that there is no mapping between the source and target
    /// concept.
    Disjoint,
}
