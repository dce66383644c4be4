use crate::r6_ballot3::prelude::FhirCode;

/// Possible values for the disposition of a comment or change request, typically used for comments
/// and change requests, to indicate the disposition of the responsible party towards the changes
/// suggested by the comment or change request.
///
/// The value set `http://hl7.org/fhir/ValueSet/artifactassessment-disposition`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/artifactassessment-disposition",
    system = "http://hl7.org/fhir/artifactassessment-disposition",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ArtifactAssessmentDisposition {
    /// The comment is unresolved.
    Unresolved,
    /// The comment is not persuasive (rejected in full).
    NotPersuasive,
    /// The comment is persuasive (accepted in full).
    Persuasive,
    /// The comment is persuasive with modification (partially accepted).
    PersuasiveWithModification,
    /// The comment is not persuasive with modification (partially rejected).
    NotPersuasiveWithModification,
}
