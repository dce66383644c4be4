use crate::r4b::prelude::FhirCode;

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
    /// A summary of the justification for the knowledge resource including supporting evidence,
    /// relevant guidelines, or other clinically important information.
    Justification,
    /// Bibliographic citation for papers, references, or other relevant material for the knowledge
    /// resource.
    Citation,
    /// The previous version of the knowledge resource.
    Predecessor,
    /// The next version of the knowledge resource.
    Successor,
    /// The knowledge resource is derived from the related artifact.
    DerivedFrom,
    /// The knowledge resource depends on the given related artifact.
    DependsOn,
    /// The knowledge resource is composed of the given related artifact.
    ComposedOf,
}
