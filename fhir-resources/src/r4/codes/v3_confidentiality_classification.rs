use crate::r4::prelude::FhirCode;

/// Set of codes used to value Act.Confidentiality and Role.Confidentiality attribute in accordance
/// with the definition for concept domain "Confidentiality".
///
/// The value set `http://terminology.hl7.org/ValueSet/v3-ConfidentialityClassification`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://terminology.hl7.org/ValueSet/v3-ConfidentialityClassification",
    system = "http://terminology.hl7.org/CodeSystem/v3-Confidentiality",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum V3ConfidentialityClassification {
    /// Definition: Privacy metadata indicating that the information is not classified as sensitive.
    #[fhir(rename = "U")]
    U,
    /// Definition: Privacy metadata indicating that the information has been de-identified, and
    /// there are mitigating circumstances that prevent re-identification, which minimize risk of
    /// harm from unauthorized disclosure.
    #[fhir(rename = "L")]
    L,
    /// Definition: Privacy metadata indicating moderately sensitive information, which presents
    /// moderate risk of harm if disclosed without authorization.
    #[fhir(rename = "M")]
    M,
    /// Definition: Privacy metadata indicating that the information is typical, non-stigmatizing
    /// health information, which presents typical risk of harm if disclosed without authorization.
    #[fhir(rename = "N")]
    N,
    /// Privacy metadata indicating highly sensitive, potentially stigmatizing information, which
    /// presents a high risk to the information subject if disclosed without authorization.
    #[fhir(rename = "R")]
    R,
    /// \.
    #[fhir(rename = "V")]
    V,
}
