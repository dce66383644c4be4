use crate::r6_ballot3::prelude::FhirCode;

/// HL7-defined table of codes which identify conditions under which acknowledgments are required to
/// be returned in response to a message.
///
/// The value set `http://hl7.org/fhir/ValueSet/messageheader-response-request`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/messageheader-response-request",
    system = "http://hl7.org/fhir/messageheader-response-request",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MessageHeaderResponseRequest {
    /// initiator expects a response for this message.
    Always,
    /// initiator expects a response only if in error.
    OnError,
    /// initiator does not expect a response.
    Never,
    /// initiator expects a response only if successful.
    OnSuccess,
}
