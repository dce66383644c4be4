use crate::r4b::prelude::FhirCode;

/// How a search parameter relates to the set of elements returned by evaluating its xpath query.
///
/// The value set `http://hl7.org/fhir/ValueSet/search-xpath-usage`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/search-xpath-usage",
    system = "http://hl7.org/fhir/search-xpath-usage",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum XPathUsageType {
    /// The search parameter is derived directly from the selected nodes based on the type
    /// definitions.
    Normal,
    /// The search parameter is derived by a phonetic transform from the selected nodes.
    Phonetic,
    /// The search parameter is based on a spatial transform of the selected nodes.
    Nearby,
    /// The search parameter is based on a spatial transform of the selected nodes, using physical
    /// distance from the middle.
    Distance,
    /// The interpretation of the xpath statement is unknown (and can't be automated).
    Other,
}
