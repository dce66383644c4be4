use crate::r4b::prelude::FhirCode;

/// Indicates whether the event succeeded or failed.
///
/// The value set `http://hl7.org/fhir/ValueSet/audit-event-outcome`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/audit-event-outcome",
    system = "http://hl7.org/fhir/audit-event-outcome",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AuditEventOutcome {
    /// The operation completed successfully (whether with warnings or not).
    #[fhir(rename = "0")]
    Success,
    /// The action was not successful due to some kind of minor failure (often equivalent to an HTTP 400
    /// response).
    #[fhir(rename = "4")]
    MinorFailure,
    /// The action was not successful due to some kind of unexpected error (often equivalent to an
    /// HTTP 500 response).
    #[fhir(rename = "8")]
    SeriousFailure,
    /// An error of such magnitude occurred that the system is no longer available for use (i.e. the
    /// system died).
    #[fhir(rename = "12")]
    MajorFailure,
}
