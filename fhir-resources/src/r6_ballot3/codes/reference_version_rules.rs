use crate::r6_ballot3::prelude::FhirCode;

/// Whether a reference needs to be version specific or version independent, or whether either can
/// be used.
///
/// The value set `http://hl7.org/fhir/ValueSet/reference-version-rules`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/reference-version-rules",
    system = "http://hl7.org/fhir/reference-version-rules",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ReferenceVersionRules {
    /// The reference may be either version independent or version specific.
    Either,
    /// The reference must be version independent.
    Independent,
    /// The reference must be version specific.
    Specific,
}
