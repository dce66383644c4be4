use crate::r4b::prelude::FhirCode;

/// How resource references can be aggregated.
///
/// The value set `http://hl7.org/fhir/ValueSet/resource-aggregation-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/resource-aggregation-mode",
    system = "http://hl7.org/fhir/resource-aggregation-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AggregationMode {
    /// The reference is a local reference to a contained resource.
    Contained,
    /// The reference to a resource that has to be resolved externally to the resource that includes
    /// the reference.
    Referenced,
    /// The resource the reference points to will be found in the same bundle as the resource that
    /// includes the reference.
    Bundled,
}
