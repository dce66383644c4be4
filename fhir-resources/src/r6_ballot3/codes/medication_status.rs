use crate::r6_ballot3::prelude::FhirCode;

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
    /// The medication record is current and is appropriate for reference in new instances.
    Active,
    /// The medication record is not current and is not is appropriate for reference in new
    /// instances.
    Inactive,
    /// The medication record was created erroneously and is not appropriated for reference in new
    /// instances.
    EnteredInError,
}
