use crate::r6_ballot3::prelude::FhirCode;

/// How a type relates to its baseDefinition.
///
/// The value set `http://hl7.org/fhir/ValueSet/type-derivation-rule`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/type-derivation-rule",
    system = "http://hl7.org/fhir/type-derivation-rule",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TypeDerivationRule {
    /// This definition defines a new type that adds additional elements and optionally additional
    /// rules to the base type.
    Specialization,
    /// This definition adds additional rules to an existing concrete type.
    Constraint,
}
