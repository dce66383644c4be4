use crate::r4b::prelude::FhirCode;

/// The allowable request method or HTTP operation codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/http-operations`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/http-operations",
    system = "http://hl7.org/fhir/http-operations",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TestScriptRequestMethodCode {
    /// HTTP DELETE operation.
    Delete,
    /// HTTP GET operation.
    Get,
    /// HTTP OPTIONS operation.
    Options,
    /// HTTP PATCH operation.
    Patch,
    /// HTTP POST operation.
    Post,
    /// HTTP PUT operation.
    Put,
    /// HTTP HEAD operation.
    Head,
}
