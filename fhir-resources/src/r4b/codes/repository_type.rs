use crate::r4b::prelude::FhirCode;

/// Type for access of external URI.
///
/// The value set `http://hl7.org/fhir/ValueSet/repository-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/repository-type",
    system = "http://hl7.org/fhir/repository-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RepositoryType {
    /// When URL is clicked, the resource can be seen directly (by webpage or by download link
    /// format).
    Directlink,
    /// When the API method (e.g. \[base\_url\]/\[parameter\]) related with the URL of the website
    /// is executed, the resource can be seen directly (usually in JSON or XML format).
    Openapi,
    /// When logged into the website, the resource can be seen.
    Login,
    /// When logged in and follow the API in the website related with URL, the resource can be seen.
    Oauth,
    /// Some other complicated or particular way to get resource from URL.
    Other,
}
