use crate::r4b::prelude::FhirCode;

/// Preferred value set for AllergyIntolerance Verification Status.
///
/// The value set `http://hl7.org/fhir/ValueSet/allergyintolerance-verification`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/allergyintolerance-verification",
    system = "http://terminology.hl7.org/CodeSystem/allergyintolerance-verification",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AllergyIntoleranceVerificationStatus {
    /// A low level of certainty about the propensity for a reaction to the identified substance.
    Unconfirmed,
    /// A high level of certainty about the propensity for a reaction to the identified substance,
    /// which may include clinical evidence by testing or rechallenge.
    Confirmed,
    /// A propensity for a reaction to the identified substance has been disputed or disproven with
    /// a sufficient level of clinical certainty to justify invalidating the assertion.
    Refuted,
    /// The statement was entered in error and is not valid.
    EnteredInError,
}
