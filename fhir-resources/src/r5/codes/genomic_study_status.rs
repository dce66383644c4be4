use crate::r5::prelude::FhirCode;

/// The status of the GenomicStudy.
///
/// The value set `http://hl7.org/fhir/ValueSet/genomicstudy-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/genomicstudy-status",
    system = "http://hl7.org/fhir/genomicstudy-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GenomicStudyStatus {
    /// The existence of the genomic study is registered, but there is nothing yet available.
    Registered,
    /// At least one instance has been associated with this genomic study.
    Available,
    /// The genomic study is unavailable because the genomic study was not started or not completed (also
    /// sometimes called "aborted").
    Cancelled,
    /// The genomic study has been withdrawn following a previous final release.
    EnteredInError,
    /// The system does not know which of the status values currently applies for this request.
    Unknown,
}
