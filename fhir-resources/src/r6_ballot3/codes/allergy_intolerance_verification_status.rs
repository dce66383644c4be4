use crate::r6_ballot3::prelude::FhirCode;

/// The verification status to support or decline the clinical status of the allergy or intolerance.
///
/// The value set `http://hl7.org/fhir/ValueSet/allergyintolerance-verification`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/allergyintolerance-verification",
    system = "http://terminology.hl7.org/CodeSystem/allergyintolerance-verification",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AllergyIntoleranceVerificationStatus {
    /// The propensity for a reaction to the identified substance has not been objectively verified.
    Unconfirmed,
    /// The available clinical information supports a high liklihood of the propensity for a
    /// reaction to the identified substance.
    Presumed,
    /// The propensity for a reaction to the identified substance has been objectively verified (which
    /// may include clinical evidence by testing, rechallenge, or observation).
    Confirmed,
    /// A propensity for a reaction to the identified substance has been disputed or disproven with
    /// a sufficient level of clinical certainty to justify invalidating the assertion.
    Refuted,
    /// The statement was entered in error and is not valid.
    EnteredInError,
}
