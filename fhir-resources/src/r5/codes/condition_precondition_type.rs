use crate::r5::prelude::FhirCode;

/// Kind of precondition for the condition.
///
/// The value set `http://hl7.org/fhir/ValueSet/condition-precondition-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/condition-precondition-type",
    system = "http://hl7.org/fhir/condition-precondition-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConditionPreconditionType {
    /// The observation is very sensitive for the condition, but may also indicate other conditions.
    Sensitive,
    /// The observation is very specific for this condition, but not particularly sensitive.
    Specific,
}
