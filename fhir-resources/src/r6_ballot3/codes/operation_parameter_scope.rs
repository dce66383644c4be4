use crate::r6_ballot3::prelude::FhirCode;

/// Indicates that a parameter applies when the operation is being invoked at the specified level.
///
/// The value set `http://hl7.org/fhir/ValueSet/operation-parameter-scope`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/operation-parameter-scope",
    system = "http://hl7.org/fhir/operation-parameter-scope",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum OperationParameterScope {
    /// This is a parameter that can be used at the instance level.
    Instance,
    /// This is a parameter that can be used at the type level.
    Type,
    /// This is a parameter that can be used at the system level.
    System,
}
