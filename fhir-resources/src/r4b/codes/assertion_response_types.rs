use crate::r4b::prelude::FhirCode;

/// The type of response code to use for assertion.
///
/// The value set `http://hl7.org/fhir/ValueSet/assert-response-code-types`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/assert-response-code-types",
    system = "http://hl7.org/fhir/assert-response-code-types",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AssertionResponseTypes {
    /// Response code is 200.
    Okay,
    /// Response code is 201.
    Created,
    /// Response code is 204.
    #[fhir(rename = "noContent")]
    NoContent,
    /// Response code is 304.
    #[fhir(rename = "notModified")]
    NotModified,
    /// Response code is 400.
    Bad,
    /// Response code is 403.
    Forbidden,
    /// Response code is 404.
    #[fhir(rename = "notFound")]
    NotFound,
    /// Response code is 405.
    #[fhir(rename = "methodNotAllowed")]
    MethodNotAllowed,
    /// Response code is 409.
    Conflict,
    /// Response code is 410.
    Gone,
    /// Response code is 412.
    #[fhir(rename = "preconditionFailed")]
    PreconditionFailed,
    /// Response code is 422.
    Unprocessable,
}
