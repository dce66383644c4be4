use crate::r4b::prelude::FhirCode;

/// SHALL applications comply with this constraint?
///
/// The value set `http://hl7.org/fhir/ValueSet/constraint-severity`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/constraint-severity",
    system = "http://hl7.org/fhir/constraint-severity",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConstraintSeverity {
    /// If the constraint is violated, the resource is not conformant.
    Error,
    /// If the constraint is violated, the resource is conformant, but it is not necessarily
    /// following best practice.
    Warning,
}
