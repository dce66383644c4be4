use crate::r6_ballot3::prelude::FhirCode;

/// Indicates the status of a detected issue.
///
/// The value set `http://hl7.org/fhir/ValueSet/detectedissue-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/detectedissue-status",
    system = "http://hl7.org/fhir/observation-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DetectedIssueStatus {
    /// This is an initial or interim observation: data may be incomplete or unverified.
    Preliminary,
    /// The observation is complete and there are no further actions needed.
    Final,
    /// The observation has been withdrawn following previous final release.
    EnteredInError,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this observation.
    Unknown,
    /// Indicates the detected issue has been mitigated.
    #[fhir(system = "http://hl7.org/fhir/detectedissue-status")]
    Mitigated,
}
