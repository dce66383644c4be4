use crate::r4b::prelude::FhirCode;

/// MedicationStatement Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/medication-statement-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/medication-statement-status",
    system = "http://hl7.org/fhir/CodeSystem/medication-statement-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MedicationStatementStatus {
    /// The medication is still being taken.
    Active,
    /// The medication is no longer being taken.
    Completed,
    /// Some of the actions that are implied by the medication statement may have occurred.
    EnteredInError,
    /// The medication may be taken at some time in the future.
    Intended,
    /// Actions implied by the statement have been permanently halted, before all of them occurred.
    Stopped,
    /// Actions implied by the statement have been temporarily halted, but are expected to continue
    /// later.
    OnHold,
    /// The state of the medication use is not currently known.
    Unknown,
    /// The medication was not consumed by the patient.
    NotTaken,
}
