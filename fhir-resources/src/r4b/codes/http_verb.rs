use crate::r4b::prelude::FhirCode;

/// HTTP verbs (in the HTTP command line).
///
/// The value set `http://hl7.org/fhir/ValueSet/http-verb`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/http-verb",
    system = "http://hl7.org/fhir/http-verb",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum HttpVerb {
    /// HTTP GET Command.
    #[fhir(rename = "GET")]
    Get,
    /// HTTP HEAD Command.
    #[fhir(rename = "HEAD")]
    Head,
    /// HTTP POST Command.
    #[fhir(rename = "POST")]
    Post,
    /// HTTP PUT Command.
    #[fhir(rename = "PUT")]
    Put,
    /// HTTP DELETE Command.
    #[fhir(rename = "DELETE")]
    Delete,
    /// HTTP PATCH Command.
    #[fhir(rename = "PATCH")]
    Patch,
}
