use crate::r4b::prelude::FhirCode;

/// The status of the ImagingStudy.
///
/// The value set `http://hl7.org/fhir/ValueSet/imagingstudy-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/imagingstudy-status",
    system = "http://hl7.org/fhir/imagingstudy-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ImagingStudyStatus {
    /// The existence of the imaging study is registered, but there is nothing yet available.
    Registered,
    /// At least one instance has been associated with this imaging study.
    Available,
    /// The imaging study is unavailable because the imaging study was not started or not completed (also
    /// sometimes called "aborted").
    Cancelled,
    /// The imaging study has been withdrawn following a previous final release.
    EnteredInError,
    /// The system does not know which of the status values currently applies for this request.
    Unknown,
}
