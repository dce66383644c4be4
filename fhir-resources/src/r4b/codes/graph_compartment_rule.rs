use crate::r4b::prelude::FhirCode;

/// How a compartment must be linked.
///
/// The value set `http://hl7.org/fhir/ValueSet/graph-compartment-rule`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/graph-compartment-rule",
    system = "http://hl7.org/fhir/graph-compartment-rule",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GraphCompartmentRule {
    /// The compartment must be identical (the same literal reference).
    Identical,
    /// The compartment must be the same - the record must be about the same patient, but the
    /// reference may be different.
    Matching,
    /// The compartment must be different.
    Different,
    /// The compartment rule is defined in the accompanying FHIRPath expression.
    Custom,
}
