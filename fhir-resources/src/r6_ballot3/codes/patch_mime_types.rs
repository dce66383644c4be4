use crate::r6_ballot3::prelude::FhirCode;

/// This value set includes the possible codes from BCP-13 that are valid for Patch formats.
///
/// The value set `http://hl7.org/fhir/ValueSet/patchmimetypes`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/patchmimetypes",
    system = "urn:ietf:bcp:13",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum PatchMimeTypes {
    /// application/fhir+xml.
    #[fhir(rename = "application/fhir+xml")]
    ApplicationFhirXml,
    /// application/fhir+json.
    #[fhir(rename = "application/fhir+json")]
    ApplicationFhirJson,
    /// application/fhir+turtle.
    #[fhir(rename = "application/fhir+turtle")]
    ApplicationFhirTurtle,
    /// application/json-patch+json.
    #[fhir(rename = "application/json-patch+json")]
    ApplicationJsonPatchJson,
    /// application/xml-patch+xml.
    #[fhir(rename = "application/xml-patch+xml")]
    ApplicationXmlPatchXml,
}
