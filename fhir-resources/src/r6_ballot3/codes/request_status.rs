use crate::r6_ballot3::prelude::FhirCode;

/// Codes identifying the lifecycle stage of a request.
///
/// The value set `http://hl7.org/fhir/ValueSet/request-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/request-status",
    system = "http://hl7.org/fhir/request-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RequestStatus {
    /// The request has been created but is not yet complete or ready for action.
    Draft,
    /// The request is in force and ready to be acted upon.
    Active,
    /// The request (and any implicit authorization to act) has been temporarily withdrawn but is
    /// expected to resume in the future.
    OnHold,
    /// This request should never have existed and should be considered 'void'.
    EnteredInError,
    /// This request is no longer to be acted upon.
    Ended,
    /// The activity described by the request has been fully performed.
    Completed,
    /// The request (and any implicit authorization to act) has been terminated prior to the known
    /// full completion of the intended actions.
    Revoked,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this request.
    Unknown,
}
