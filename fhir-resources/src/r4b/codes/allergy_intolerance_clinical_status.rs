use crate::r4b::prelude::FhirCode;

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
    /// The subject is currently experiencing, or is at risk of, a reaction to the identified
    /// substance.
    Active,
    /// The subject is no longer at risk of a reaction to the identified substance.
    Inactive,
    /// A reaction to the identified substance has been clinically reassessed by testing or
    /// re-exposure and is considered no longer to be present.
    Resolved,
}
