use crate::r4b::prelude::*;
use crate::r4b::{Extension, Reference, base};

/// A text note which also contains information about who made the statement and when.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct Annotation {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// Individual responsible for the annotation.
    #[fhir(choice = "author", summary)]
    pub author: Option<AnnotationAuthor>,
    /// When the annotation was made.
    #[fhir(summary)]
    pub time: Option<DateTime>,
    /// The annotation - text content (as markdown).
    #[fhir(required, summary)]
    pub text: Option<Markdown>,
}

/// The types that `Annotation.author[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R4B, derive(Debug, PartialEq, Eq, Hash))]
pub enum AnnotationAuthor {
    /// `authorReference`
    #[fhir(target = ["Practitioner", "Patient", "RelatedPerson", "Organization"])]
    Reference(Box<Reference>),
    /// `authorString`
    String(FhirString),
}
