use crate::r6_ballot3::prelude::*;
use crate::r6_ballot3::{Attachment, Extension, Reference, RelatedArtifactType, base};

/// Related artifacts such as dependencies, components, additional documentation, justification, or
/// bibliographic references.
#[derive(Clone, FhirElement)]
#[fhir(extends = base::DataType, release = R6Ballot3, derive(Debug, Default, PartialEq, Eq, Hash))]
#[fhir(invariant(
    key = "rla-1",
    severity = warning,
    expr = "type = 'citation' implies ((citation.exists() xor resource.exists()) or (artifact is markdown or artifact is canonical))",
    human = "Citation must be inline or a canonical reference to a Citation"
))]
#[fhir(invariant(
    key = "rla-3",
    severity = warning,
    expr = "type = 'justification' implies ((document.exists() or resourceReference.exists()) or (artifact is Attachment or artifact is Reference))",
    human = "Justification must be an attachment or a reference to an ArtifactAssessment"
))]
#[fhir(invariant(
    key = "rla-2",
    severity = warning,
    expr = "type = 'documentation' implies (document.exists() or artifact is Attachment)",
    human = "Documentation must be an attachment"
))]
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
    /// What document is being referenced.
    #[fhir(summary)]
    pub document: Option<Box<Attachment>>,
    /// What artifact is being referenced.
    #[fhir(summary)]
    pub resource: Option<Canonical>,
    /// What artifact, if not a conformance resource.
    #[fhir(summary)]
    pub resource_reference: Option<Box<Reference>>,
    /// What document, citation, artifact, or resource is being referenced.
    #[fhir(choice = "artifact", summary)]
    pub artifact: Option<RelatedArtifactArtifact>,
}

/// The types that `RelatedArtifact.artifact[x]` can have.
#[derive(Clone, FhirChoice)]
#[fhir(release = R6Ballot3, derive(Debug, PartialEq, Eq, Hash))]
pub enum RelatedArtifactArtifact {
    /// `artifactMarkdown`
    Markdown(Markdown),
    /// `artifactAttachment`
    Attachment(Box<Attachment>),
    /// `artifactCanonical`
    Canonical(Canonical),
    /// `artifactReference`
    Reference(Box<Reference>),
}
