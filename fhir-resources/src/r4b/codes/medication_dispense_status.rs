use crate::r4b::prelude::FhirCode;

/// MedicationDispense Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/medicationdispense-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/medicationdispense-status",
    system = "http://terminology.hl7.org/CodeSystem/medicationdispense-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MedicationDispenseStatus {
    /// The core event has not started yet, but some staging activities have begun (e.g. initial
    /// compounding or packaging of medication).
    Preparation,
    /// The dispensed product is ready for pickup.
    InProgress,
    /// The dispensed product was not and will never be picked up by the patient.
    Cancelled,
    /// The dispense process is paused while waiting for an external event to reactivate the
    /// dispense.
    OnHold,
    /// The dispensed product has been picked up.
    Completed,
    /// The dispense was entered in error and therefore nullified.
    EnteredInError,
    /// Actions implied by the dispense have been permanently halted, before all of them occurred.
    Stopped,
    /// The dispense was declined and not performed.
    Declined,
    /// The authoring system does not know which of the status values applies for this medication
    /// dispense.
    Unknown,
}
