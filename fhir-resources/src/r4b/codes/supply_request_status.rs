use crate::r4b::prelude::FhirCode;

/// Status of the supply request.
///
/// The value set `http://hl7.org/fhir/ValueSet/supplyrequest-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/supplyrequest-status",
    system = "http://hl7.org/fhir/supplyrequest-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SupplyRequestStatus {
    /// The request has been created but is not yet complete or ready for action.
    Draft,
    /// The request is ready to be acted upon.
    Active,
    /// The authorization/request to act has been temporarily withdrawn but is expected to resume in
    /// the future.
    Suspended,
    /// The authorization/request to act has been terminated prior to the full completion of the
    /// intended actions.
    Cancelled,
    /// Activity against the request has been sufficiently completed to the satisfaction of the
    /// requester.
    Completed,
    /// This electronic record should never have existed, though it is possible that real-world
    /// decisions were based on it.
    EnteredInError,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this observation.
    Unknown,
}
