use crate::r4b::prelude::FhirCode;

/// The purpose of the Claim: predetermination, preauthorization, claim.
///
/// The value set `http://hl7.org/fhir/ValueSet/claim-use`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/claim-use",
    system = "http://hl7.org/fhir/claim-use",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ClaimUse {
    /// The treatment is complete and this represents a Claim for the services.
    Claim,
    /// The treatment is proposed and this represents a Pre-authorization for the services.
    Preauthorization,
    /// The treatment is proposed and this represents a Pre-determination for the services.
    Predetermination,
}
