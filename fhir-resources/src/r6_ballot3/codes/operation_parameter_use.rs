use crate::r6_ballot3::prelude::FhirCode;

/// Whether an operation parameter is an input or an output parameter.
///
/// The value set `http://hl7.org/fhir/ValueSet/operation-parameter-use`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/operation-parameter-use",
    system = "http://hl7.org/fhir/operation-parameter-use",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum OperationParameterUse {
    /// This is an input parameter.
    In,
    /// This is an output parameter.
    Out,
}
