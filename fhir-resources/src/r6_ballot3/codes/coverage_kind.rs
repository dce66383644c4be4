use crate::r6_ballot3::prelude::FhirCode;

/// The kind of coverage: insurance, selfpay or other.
///
/// The value set `http://hl7.org/fhir/ValueSet/coverage-kind`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/coverage-kind",
    system = "http://hl7.org/fhir/coverage-kind",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CoverageKind {
    /// The Coverage provides the identifiers and card-level details of an insurance policy.
    Insurance,
    /// One or more persons and/or organizations are paying for the services rendered.
    SelfPay,
    /// Some other organization is paying for the service.
    Other,
}
