use crate::r6_ballot3::prelude::FhirCode;

/// The status of a guidance response.
///
/// The value set `http://hl7.org/fhir/ValueSet/guidance-response-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/guidance-response-status",
    system = "http://hl7.org/fhir/guidance-response-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GuidanceResponseStatus {
    /// The request was processed successfully.
    Success,
    /// The request was processed successfully, but more data may result in a more complete
    /// evaluation.
    DataRequested,
    /// The request was processed, but more data is required to complete the evaluation.
    DataRequired,
    /// The request is currently being processed.
    InProgress,
    /// The request was not processed successfully.
    Failure,
    /// The response was entered in error.
    EnteredInError,
}
