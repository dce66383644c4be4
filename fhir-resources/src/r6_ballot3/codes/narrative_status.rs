use crate::r6_ballot3::prelude::FhirCode;

/// The status of a resource narrative.
///
/// The value set `http://hl7.org/fhir/ValueSet/narrative-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/narrative-status",
    system = "http://hl7.org/fhir/narrative-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum NarrativeStatus {
    /// The contents of the narrative are entirely generated from the core elements in the content.
    Generated,
    /// The contents of the narrative are entirely generated from the core elements in the content
    /// and some of the content is generated from extensions.
    Extensions,
    /// The contents of the narrative may contain additional information not found in the structured
    /// data.
    Additional,
    /// The contents of the narrative are some equivalent of "No human-readable text provided in
    /// this case".
    Empty,
}
