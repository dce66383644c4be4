use crate::r4b::prelude::FhirCode;

/// MedicationKnowledge Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/medicationknowledge-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/medicationknowledge-status",
    system = "http://terminology.hl7.org/CodeSystem/medicationknowledge-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MedicationKnowledgeStatus {
    /// The medication is available for use.
    Active,
    /// The medication is not available for use.
    Inactive,
    /// The medication was entered in error.
    EnteredInError,
}
