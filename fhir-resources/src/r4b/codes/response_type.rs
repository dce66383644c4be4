use crate::r4b::prelude::FhirCode;

/// The kind of response to a message.
///
/// The value set `http://hl7.org/fhir/ValueSet/response-code`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/response-code",
    system = "http://hl7.org/fhir/response-code",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ResponseType {
    /// The message was accepted and processed without error.
    Ok,
    /// Some internal unexpected error occurred - wait and try again.
    TransientError,
    /// The message was rejected because of a problem with the content.
    FatalError,
}
