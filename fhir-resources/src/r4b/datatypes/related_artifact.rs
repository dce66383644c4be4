use crate::r4b::prelude::*;
use crate::r4b::{Attachment, Extension, RelatedArtifactType, base};

/// Related artifacts such as additional documentation, justification, or bibliographic references.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::Element, release = R4B, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct RelatedArtifact {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The type of relationship to the related artifact.
    #[fhir(required, summary)]
    pub r#type: Option<Code<RelatedArtifactType>>,
    /// Short label.
    #[fhir(summary)]
    pub label: Option<FhirString>,
    /// Brief description of the related artifact.
    #[fhir(summary)]
    pub display: Option<FhirString>,
    /// Bibliographic citation for the artifact.
    #[fhir(summary)]
    pub citation: Option<Markdown>,
    /// Where the artifact can be accessed.
    #[fhir(summary)]
    pub url: Option<Url>,
    /// What document is being referenced.
    #[fhir(summary)]
    pub document: Option<Box<Attachment>>,
    /// What resource is being referenced.
    #[fhir(summary)]
    pub resource: Option<Canonical>,
}
