use crate::r4b::prelude::FhirCode;

/// The type of link between this patient resource and another patient resource.
///
/// The value set `http://hl7.org/fhir/ValueSet/link-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/link-type",
    system = "http://hl7.org/fhir/link-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum LinkType {
    /// The patient resource containing this link must no longer be used.
    ReplacedBy,
    /// The patient resource containing this link is the current active patient record.
    Replaces,
    /// The patient resource containing this link is in use and valid but not considered the main
    /// source of information about a patient.
    Refer,
    /// The patient resource containing this link is in use and valid, but points to another patient
    /// resource that is known to contain data about the same person.
    Seealso,
}
