use crate::r6_ballot3::prelude::FhirCode;

/// Codes providing the status/availability of a specimen.
///
/// The value set `http://hl7.org/fhir/ValueSet/specimen-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/specimen-status",
    system = "http://hl7.org/fhir/specimen-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum SpecimenStatus {
    /// The physical specimen is present and in good condition.
    Available,
    /// There is no physical specimen because it is either lost, destroyed or consumed.
    Unavailable,
    /// The specimen cannot be used because of a quality issue such as a broken container,
    /// contamination, or too old.
    Unsatisfactory,
    /// The specimen was entered in error and therefore nullified.
    EnteredInError,
}
