use crate::r4b::prelude::FhirCode;

/// MedicationRequest Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/medicationrequest-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/medicationrequest-status",
    system = "http://hl7.org/fhir/CodeSystem/medicationrequest-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MedicationRequestStatus {
    /// The prescription is 'actionable', but not all actions that are implied by it have occurred
    /// yet.
    Active,
    /// Actions implied by the prescription are to be temporarily halted, but are expected to
    /// continue later.
    OnHold,
    /// The prescription has been withdrawn before any administrations have occurred.
    Cancelled,
    /// All actions that are implied by the prescription have occurred.
    Completed,
    /// Some of the actions that are implied by the medication request may have occurred.
    EnteredInError,
    /// Actions implied by the prescription are to be permanently halted, before all of the
    /// administrations occurred.
    Stopped,
    /// The prescription is not yet 'actionable', e.g. it is a work in progress, requires sign-off,
    /// verification or needs to be run through decision support process.
    Draft,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this observation.
    Unknown,
}
