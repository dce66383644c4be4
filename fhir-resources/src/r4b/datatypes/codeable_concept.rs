use crate::r4b::prelude::*;
use crate::r4b::{Coding, Extension, base};

/// A concept that may be defined by a formal reference to a terminology or ontology or may be
/// provided by text.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct CodeableConcept {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Code defined by a terminology system.
    #[fhir(summary)]
    pub coding: Vec<Coding>,
    /// Plain text representation of the concept.
    #[fhir(summary)]
    pub text: Option<FhirString>,
}
