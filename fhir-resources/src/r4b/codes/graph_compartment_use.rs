use crate::r4b::prelude::FhirCode;

/// Defines how a compartment rule is used.
///
/// The value set `http://hl7.org/fhir/ValueSet/graph-compartment-use`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/graph-compartment-use",
    system = "http://hl7.org/fhir/graph-compartment-use",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GraphCompartmentUse {
    /// This compartment rule is a condition for whether the rule applies.
    Condition,
    /// This compartment rule is enforced on any relationships that meet the conditions.
    Requirement,
}
