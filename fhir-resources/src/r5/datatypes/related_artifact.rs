use crate::r5::prelude::*;
use crate::r5::{
    Attachment, CodeableConcept, Extension, PublicationStatus, Reference, RelatedArtifactType, base,
};

/// Related artifacts such as additional documentation, justification, or bibliographic references.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, derive(Debug, Default, PartialEq, Eq, Hash))]
pub struct RelatedArtifact {
    /// Unique id for inter-element referencing.
    pub id: Option<String>,
    /// Additional content defined by implementations.
    pub extension: Vec<Extension>,
    /// The type of relationship to the related artifact.
    #[fhir(required, summary)]
    pub r#type: Option<Code<RelatedArtifactType>>,
    /// Additional classifiers.
    #[fhir(summary)]
    pub classifier: Vec<CodeableConcept>,
    /// Short label.
    #[fhir(summary)]
    pub label: Option<FhirString>,
    /// Brief description of the related artifact.
    #[fhir(summary)]
    pub display: Option<FhirString>,
    /// Bibliographic citation for the artifact.
    #[fhir(summary)]
    pub citation: Option<Markdown>,
    /// What document is being referenced.
    #[fhir(summary)]
    pub document: Option<Box<Attachment>>,
    /// What artifact is being referenced.
    #[fhir(summary)]
    pub resource: Option<Canonical>,
    /// What artifact, if not a conformance resource.
    #[fhir(summary)]
    pub resource_reference: Option<Box<Reference>>,
    /// The publication status of the artifact being referred to.
    #[fhir(summary)]
    pub publication_status: Option<Code<PublicationStatus>>,
    /// Date of publication of the artifact being referred to.
    #[fhir(summary)]
    pub publication_date: Option<Date>,
}
