use crate::r4b::prelude::FhirCode;

/// Medication Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/medication-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/medication-status",
    system = "http://hl7.org/fhir/CodeSystem/medication-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MedicationStatus {
    /// The medication is available for use.
    Active,
    /// The medication is not available for use.
    Inactive,
    /// The medication was entered in error.
    EnteredInError,
}
