use crate::r6_ballot3::prelude::FhirCode;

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
    /// The request is 'actionable', but not all actions that are implied by it have occurred yet.
    Active,
    /// Actions implied by the request are to be temporarily halted.
    OnHold,
    /// The request is no longer active and the subject should no longer be taking the medication.
    Ended,
    /// Actions implied by the request are to be permanently halted, before all of the
    /// administrations occurred.
    Stopped,
    /// All actions that are implied by the request have occurred.
    Completed,
    /// The request has been withdrawn before any administrations have occurred.
    Cancelled,
    /// The request was recorded against the wrong patient or for some reason should not have been
    /// recorded (e.g. wrong medication, wrong dose, etc.).
    EnteredInError,
    /// The request is not yet 'actionable', e.g. it is a work in progress, requires sign-off,
    /// verification or needs to be run through decision support process.
    Draft,
    /// The authoring/source system does not know which of the status values currently applies for
    /// this request.
    Unknown,
}
