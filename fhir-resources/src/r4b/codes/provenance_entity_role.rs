use crate::r4b::prelude::FhirCode;

/// How an entity was used in an activity.
///
/// The value set `http://hl7.org/fhir/ValueSet/provenance-entity-role`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/provenance-entity-role",
    system = "http://hl7.org/fhir/provenance-entity-role",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ProvenanceEntityRole {
    /// A transformation of an entity into another, an update of an entity resulting in a new one,
    /// or the construction of a new entity based on a pre-existing entity.
    Derivation,
    /// A derivation for which the resulting entity is a revised version of some original.
    Revision,
    /// The repeat of (some or all of) an entity, such as text or image, by someone who might or
    /// might not be its original author.
    Quotation,
    /// A primary source for a topic refers to something produced by some agent with direct
    /// experience and knowledge about the topic, at the time of the topic's study, without benefit
    /// from hindsight.
    Source,
    /// A derivation for which the entity is removed from accessibility usually through the use of
    /// the Delete operation.
    Removal,
}
