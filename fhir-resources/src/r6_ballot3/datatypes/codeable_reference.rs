use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{CodeableConcept, Extension, Reference, base};

/// A reference to a resource (by instance), or instead, a reference to a concept defined in a
/// terminology or ontology (by class).
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct CodeableReference {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Reference to a concept (by class).
    #[fhir(summary)]
    pub concept: Option<Box<CodeableConcept>>,
    /// Reference to a resource (by instance).
    #[fhir(summary)]
    pub reference: Option<Box<Reference>>,
}
