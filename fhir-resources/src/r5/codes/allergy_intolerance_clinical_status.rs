use crate::r5::prelude::FhirCode;

/// Preferred value set for AllergyIntolerance Clinical Status.
///
/// The value set `http://hl7.org/fhir/ValueSet/allergyintolerance-clinical`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/allergyintolerance-clinical",
    system = "http://terminology.hl7.org/CodeSystem/allergyintolerance-clinical",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AllergyIntoleranceClinicalStatus {
    /// Active.
    Active,
    /// Inactive.
    Inactive,
    /// Resolved.
    Resolved,
}
