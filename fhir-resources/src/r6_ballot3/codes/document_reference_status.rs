use crate::r6_ballot3::prelude::FhirCode;

/// The status of the document reference.
///
/// The value set `http://hl7.org/fhir/ValueSet/document-reference-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/document-reference-status",
    system = "http://hl7.org/fhir/document-reference-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum DocumentReferenceStatus {
    /// This is the current reference for this document.
    Current,
    /// This reference has been superseded by another reference.
    Superseded,
    /// This reference was created in error.
    EnteredInError,
}
