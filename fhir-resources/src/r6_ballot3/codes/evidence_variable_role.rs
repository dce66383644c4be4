use crate::r6_ballot3::prelude::FhirCode;

/// The role that the variable plays.
///
/// The value set `http://hl7.org/fhir/ValueSet/variable-role`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/variable-role",
    system = "http://hl7.org/fhir/variable-role",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EvidenceVariableRole {
    /// The group from which the observations were obtained.
    Population,
    /// An independant variable of primary interest.
    Exposure,
    /// A dependent variable.
    Outcome,
    /// A variable that influences the exposure or outcome.
    Covariate,
}
