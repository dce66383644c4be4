use crate::r6_ballot3::prelude::FhirCode;

/// Degree of preference of a type of conditioned specimen.
///
/// The value set `http://hl7.org/fhir/ValueSet/specimen-contained-preference`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/specimen-contained-preference",
    system = "http://hl7.org/fhir/specimen-contained-preference",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SpecimenContainedPreference {
    /// This type of contained specimen is preferred to collect this kind of specimen.
    Preferred,
    /// This type of conditioned specimen is an alternate.
    Alternate,
}
