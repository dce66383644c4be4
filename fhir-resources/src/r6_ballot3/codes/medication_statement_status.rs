use crate::r6_ballot3::prelude::FhirCode;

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
    /// The action of recording the medication statement is finished.
    Recorded,
    /// Some of the actions that are implied by the medication usage may have occurred.
    EnteredInError,
    /// The medication usage is draft or preliminary.
    Draft,
}
