use crate::r6_ballot3::prelude::FhirCode;

/// Possible values for the workflow status of the comment or assessment, typically used to
/// coordinate workflow around the process of accepting and rejecting changes and comments on the
/// artifact.
///
/// The value set `http://hl7.org/fhir/ValueSet/artifactassessment-workflow-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/artifactassessment-workflow-status",
    system = "http://hl7.org/fhir/artifactassessment-workflow-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ArtifactAssessmentWorkflowStatus {
    /// The comment has been submitted, but the responsible party has not yet been determined, or
    /// the responsible party has not yet determined the next steps to be taken.
    Submitted,
    /// The comment has been triaged, meaning the responsible party has been determined and next
    /// steps have been identified to address the comment.
    Triaged,
    /// The comment is waiting for input from a specific party before next steps can be taken.
    WaitingForInput,
    /// The comment has been resolved and no changes resulted from the resolution.
    ResolvedNoChange,
    /// The comment has been resolved and changes are required to address the comment.
    ResolvedChangeRequired,
    /// The comment is acceptable, but resolution of the comment and application of any associated
    /// changes have been deferred.
    Deferred,
    /// The comment is a duplicate of another comment already received.
    Duplicate,
    /// The comment is resolved and any necessary changes have been applied.
    Applied,
    /// The necessary changes to the artifact have been published in a new version of the artifact.
    Published,
    /// The assessment was entered in error.
    EnteredInError,
}
