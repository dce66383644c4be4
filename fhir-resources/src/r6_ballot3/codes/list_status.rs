use crate::r6_ballot3::prelude::FhirCode;

/// The current state of the list.
///
/// The value set `http://hl7.org/fhir/ValueSet/list-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/list-status",
    system = "http://hl7.org/fhir/list-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ListStatus {
    /// The list is considered to be an active part of the patient's record.
    Current,
    /// The list is "old" and should no longer be considered accurate or relevant.
    Retired,
    /// The list was never accurate.
    EnteredInError,
}
