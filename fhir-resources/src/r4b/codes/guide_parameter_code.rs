use crate::r4b::prelude::FhirCode;

/// Code of parameter that is input to the guide.
///
/// The value set `http://hl7.org/fhir/ValueSet/guide-parameter-code`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/guide-parameter-code",
    system = "http://hl7.org/fhir/guide-parameter-code",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum GuideParameterCode {
    /// If the value of this string 0..\* parameter is one of the metadata fields then all
    /// conformance resources will have any specified \[Resource\].\[field\] overwritten with the
    /// ImplementationGuide.\[field\], where field is one of: version, date, status, publisher,
    /// contact, copyright, experimental, jurisdiction, useContext.
    Apply,
    /// The value of this string 0..\* parameter is a subfolder of the build context's location that
    /// is to be scanned to load resources.
    PathResource,
    /// The value of this string 0..1 parameter is a subfolder of the build context's location that
    /// contains files that are part of the html content processed by the builder.
    PathPages,
    /// The value of this string 0..1 parameter is a subfolder of the build context's location that
    /// is used as the terminology cache.
    PathTxCache,
    /// The value of this string 0..\* parameter is a parameter (name=value) when expanding value
    /// sets for this implementation guide.
    ExpansionParameter,
    /// The value of this string 0..1 parameter is either "warning" or "error" (default = "error").
    RuleBrokenLinks,
    /// The value of this boolean 0..1 parameter specifies whether the IG publisher creates examples
    /// in XML format.
    GenerateXml,
    /// The value of this boolean 0..1 parameter specifies whether the IG publisher creates examples
    /// in JSON format.
    GenerateJson,
    /// The value of this boolean 0..1 parameter specifies whether the IG publisher creates examples
    /// in Turtle format.
    GenerateTurtle,
    /// The value of this string singleton parameter is the name of the file to use as the builder
    /// template for each generated page (see templating).
    HtmlTemplate,
}
