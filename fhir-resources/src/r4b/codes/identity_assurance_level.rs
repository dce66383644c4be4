use crate::r4b::prelude::FhirCode;

/// The level of confidence that this link represents the same actual person, based on NIST
/// Authentication Levels.
///
/// The value set `http://hl7.org/fhir/ValueSet/identity-assuranceLevel`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/identity-assuranceLevel",
    system = "http://hl7.org/fhir/identity-assuranceLevel",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum IdentityAssuranceLevel {
    /// Little or no confidence in the asserted identity's accuracy.
    #[fhir(rename = "level1")]
    Level1,
    /// Some confidence in the asserted identity's accuracy.
    #[fhir(rename = "level2")]
    Level2,
    /// High confidence in the asserted identity's accuracy.
    #[fhir(rename = "level3")]
    Level3,
    /// Very high confidence in the asserted identity's accuracy.
    #[fhir(rename = "level4")]
    Level4,
}
