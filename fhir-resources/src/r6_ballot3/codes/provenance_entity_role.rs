use crate::r6_ballot3::prelude::FhirCode;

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
    /// An entity that is used by the activity to produce a new version of that entity.
    Revision,
    /// An entity that is copied in full or part by an agent that is not the author of the entity.
    Quotation,
    /// An entity that is used as input to the activity that produced the target.
    Source,
    /// The record resulting from this event adheres to the protocol, guideline, order set or other
    /// definition represented by this entity.
    Instantiates,
    /// An entity that is removed from accessibility, usually through the DELETE operator.
    Removal,
}
