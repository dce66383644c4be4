use crate::r4b::prelude::FhirCode;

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
    /// The request (and any implicit authorization to act) has been terminated prior to the known
    /// full completion of the intended actions.
    Revoked,
    /// The activity described by the request has been fully performed.
    Completed,
    /// This request should never have existed and should be considered 'void'.
    EnteredInError,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this request.
    Unknown,
}
