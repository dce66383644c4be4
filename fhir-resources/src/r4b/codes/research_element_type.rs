use crate::r4b::prelude::FhirCode;

/// The possible types of research elements (E.g. Population, Exposure, Outcome).
///
/// The value set `http://hl7.org/fhir/ValueSet/research-element-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/research-element-type",
    system = "http://hl7.org/fhir/research-element-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ResearchElementType {
    /// The element defines the population that forms the basis for research.
    Population,
    /// The element defines an exposure within the population that is being researched.
    Exposure,
    /// The element defines an outcome within the population that is being researched.
    Outcome,
}
