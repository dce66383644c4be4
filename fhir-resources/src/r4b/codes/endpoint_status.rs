use crate::r4b::prelude::FhirCode;

/// The status of the endpoint.
///
/// The value set `http://hl7.org/fhir/ValueSet/endpoint-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/endpoint-status",
    system = "http://hl7.org/fhir/endpoint-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EndpointStatus {
    /// This endpoint is expected to be active and can be used.
    Active,
    /// This endpoint is temporarily unavailable.
    Suspended,
    /// This endpoint has exceeded connectivity thresholds and is considered in an error state and
    /// should no longer be attempted to connect to until corrective action is taken.
    Error,
    /// This endpoint is no longer to be used.
    Off,
    /// This instance should not have been part of this patient's medical record.
    EnteredInError,
    /// This endpoint is not intended for production usage.
    Test,
}
