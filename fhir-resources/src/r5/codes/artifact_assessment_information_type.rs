use crate::r5::prelude::FhirCode;

/// The type of information contained in a component of an artifact assessment.
///
/// The value set `http://hl7.org/fhir/ValueSet/artifactassessment-information-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/artifactassessment-information-type",
    system = "http://hl7.org/fhir/artifactassessment-information-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ArtifactAssessmentInformationType {
    /// A comment on the artifact.
    Comment,
    /// A classifier of the artifact.
    Classifier,
    /// A rating of the artifact.
    Rating,
    /// A container for multiple components.
    Container,
    /// A response to a comment.
    Response,
    /// A change request for the artifact.
    ChangeRequest,
}
