use crate::r4b::prelude::FhirCode;

/// Set of codes used to value Act.Confidentiality and Role.Confidentiality attribute in accordance
/// with the definition for concept domain "Confidentiality".
///
/// The value set `http://terminology.hl7.org/ValueSet/v3-Confidentiality`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://terminology.hl7.org/ValueSet/v3-Confidentiality",
    system = "http://terminology.hl7.org/CodeSystem/v3-Confidentiality",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CompositionConfidentiality {
    /// low.
    #[fhir(rename = "L")]
    L,
    /// moderate.
    #[fhir(rename = "M")]
    M,
    /// normal.
    #[fhir(rename = "N")]
    N,
    /// restricted.
    #[fhir(rename = "R")]
    R,
    /// unrestricted.
    #[fhir(rename = "U")]
    U,
    /// very restricted.
    #[fhir(rename = "V")]
    V,
}
