use crate::r4b::prelude::FhirCode;

/// The gender of a person used for administrative purposes.
///
/// The value set `http://hl7.org/fhir/ValueSet/administrative-gender`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/administrative-gender",
    system = "http://hl7.org/fhir/administrative-gender",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AdministrativeGender {
    /// Male.
    Male,
    /// Female.
    Female,
    /// Other.
    Other,
    /// Unknown.
    Unknown,
}
