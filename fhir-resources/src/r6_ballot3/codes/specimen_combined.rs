use crate::r6_ballot3::prelude::FhirCode;

/// Codes providing the combined status of a specimen.
///
/// The value set `http://hl7.org/fhir/ValueSet/specimen-combined`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/specimen-combined",
    system = "http://hl7.org/fhir/specimen-combined",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SpecimenCombined {
    /// The specimen is in a group.
    Grouped,
    /// The specimen is pooled.
    Pooled,
}
