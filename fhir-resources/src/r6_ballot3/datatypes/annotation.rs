use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Extension, Reference, base};

/// A text note which also contains information about who made the statement and when.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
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
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum AnnotationAuthor {
    /// `authorReference`
    #[fhir(
        target = ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "Organization"]
    )]
    Reference(Box<Reference>),
    /// `authorString`
    String(FhirString),
}
