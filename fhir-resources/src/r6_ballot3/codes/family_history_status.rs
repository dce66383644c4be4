use crate::r6_ballot3::prelude::FhirCode;

/// A code that identifies the status of the family history record.
///
/// The value set `http://hl7.org/fhir/ValueSet/history-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/history-status",
    system = "http://hl7.org/fhir/history-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum FamilyHistoryStatus {
    /// Some health information is known and captured, but not complete - see notes for details.
    Partial,
    /// All available related health information is captured as of the date (and possibly time) when
    /// the family member history was taken.
    Completed,
    /// This instance should not have been part of this patient's medical record.
    EnteredInError,
    /// Health information for this family member is unavailable/unknown.
    HealthUnknown,
}
