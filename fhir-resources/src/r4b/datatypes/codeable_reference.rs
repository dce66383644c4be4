use crate::r4b::prelude::*;
use crate::r4b::{CodeableConcept, Extension, Reference, base};

/// A reference to a resource (by instance), or instead, a reference to a concept defined in a
/// terminology or ontology (by class).
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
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
