use crate::r6_ballot3::prelude::FhirCode;

/// Whether the application produces or consumes documents.
///
/// The value set `http://hl7.org/fhir/ValueSet/document-mode`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/document-mode",
    system = "http://hl7.org/fhir/document-mode",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DocumentMode {
    /// The application produces documents of the specified type.
    Producer,
    /// The application consumes documents of the specified type.
    Consumer,
}
