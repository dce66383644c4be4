use crate::r5::prelude::FhirCode;

/// MedicationKnowledge Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/medicationknowledge-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/medicationknowledge-status",
    system = "http://hl7.org/fhir/CodeSystem/medicationknowledge-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MedicationKnowledgeStatus {
    /// The medication referred to by this MedicationKnowledge is in active use within the drug
    /// database or inventory system.
    Active,
    /// The medication referred to by this MedicationKnowledge was entered in error within the drug
    /// database or inventory system.
    EnteredInError,
    /// The medication referred to by this MedicationKnowledge is not in active use within the drug
    /// database or inventory system.
    Inactive,
}
