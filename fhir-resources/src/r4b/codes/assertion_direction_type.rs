use crate::r4b::prelude::FhirCode;

/// The type of direction to use for assertion.
///
/// The value set `http://hl7.org/fhir/ValueSet/assert-direction-codes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/assert-direction-codes",
    system = "http://hl7.org/fhir/assert-direction-codes",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AssertionDirectionType {
    /// The assertion is evaluated on the response.
    Response,
    /// The assertion is evaluated on the request.
    Request,
}
