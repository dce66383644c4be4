use crate::r6_ballot3::prelude::FhirCode;

/// Indicates that an operation must always be handled as synchronous or asynchronous, or that the
/// server must provide both, and clients can choose.
///
/// The value set `http://hl7.org/fhir/ValueSet/synchronicity-control`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/synchronicity-control",
    system = "http://hl7.org/fhir/synchronicity-control",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum OperationSynchronicityControl {
    /// This operation is invoked synchronously.
    Synchronous,
    /// This operation is invoked asynchronously.
    Asynchronous,
    /// This operation can be invoked either synchronously or asynchronously.
    Either,
}
