use crate::r5::prelude::FhirCode;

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
    /// Unconfirmed.
    Unconfirmed,
    /// Presumed.
    Presumed,
    /// Confirmed.
    Confirmed,
    /// Refuted.
    Refuted,
    /// Entered in Error.
    EnteredInError,
}
