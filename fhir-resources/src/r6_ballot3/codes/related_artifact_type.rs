use crate::r6_ballot3::prelude::FhirCode;

/// The type of relationship to the related artifact.
///
/// The value set `http://hl7.org/fhir/ValueSet/related-artifact-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/related-artifact-type",
    system = "http://hl7.org/fhir/related-artifact-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RelatedArtifactType {
    /// Additional documentation for the knowledge resource.
    Documentation,
    /// The target artifact is a summary of the justification for the knowledge resource including
    /// supporting evidence, relevant guidelines, or other clinically important information.
    Justification,
    /// Bibliographic citation for papers, references, or other relevant material for the knowledge
    /// resource.
    Citation,
    /// The previous version of the knowledge artifact, used to establish an ordering of versions of
    /// an artifact, independent of the status of each version.
    Predecessor,
    /// The subsequent version of the knowledge artfact, used to establish an ordering of versions
    /// of an artifact, independent of the status of each version.
    Successor,
    /// This artifact is derived from the target artifact.
    DerivedFrom,
    /// This artifact depends on the target artifact.
    DependsOn,
    /// This artifact is composed of the target artifact.
    ComposedOf,
    /// This artifact is a part of the target artifact.
    PartOf,
}
