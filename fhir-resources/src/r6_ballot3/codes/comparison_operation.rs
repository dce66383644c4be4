use crate::r6_ballot3::prelude::FhirCode;

/// Additional Binding Purpose.
///
/// The value set `http://hl7.org/fhir/ValueSet/comparison-operation`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/comparison-operation",
    system = "http://hl7.org/fhir/CodeSystem/comparison-operation",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ComparisonOperation {
    /// the value for the parameter in the resource is equal to the provided value.
    Eq,
    /// the value for the parameter in the resource is not equal to the provided value.
    Ne,
    /// The value for the parameter in the resource is in the list of codes in the value (comma-separated,
    /// and subject to code system logic; the code may be a value set).
    In,
    /// The value for the parameter in the resource is not in the list of codes in the value (comma-separated,
    /// and subject to code system logic; the code may be a value set).
    Nin,
    /// the value for the parameter in the resource is greater than the provided value.
    Gt,
    /// the value for the parameter in the resource is less than the provided value.
    Lt,
    /// the value for the parameter in the resource is greater or equal to the provided value.
    Ge,
    /// the value for the parameter in the resource is less or equal to the provided value.
    Le,
    /// the value for the parameter in the resource starts after the provided value.
    Sa,
    /// the value for the parameter in the resource ends before the provided value.
    Eb,
    /// the value for the parameter in the resource is approximately the same to the provided value.
    Ap,
}
