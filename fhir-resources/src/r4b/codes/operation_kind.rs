use crate::r4b::prelude::FhirCode;

/// Whether an operation is a normal operation or a query.
///
/// The value set `http://hl7.org/fhir/ValueSet/operation-kind`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/operation-kind",
    system = "http://hl7.org/fhir/operation-kind",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum OperationKind {
    /// This operation is invoked as an operation.
    Operation,
    /// This operation is a named query, invoked using the search mechanism.
    Query,
}
