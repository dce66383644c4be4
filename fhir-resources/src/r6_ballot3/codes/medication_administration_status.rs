use crate::r6_ballot3::prelude::FhirCode;

/// MedicationAdministration Status Codes.
///
/// The value set `http://hl7.org/fhir/ValueSet/medication-admin-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/medication-admin-status",
    system = "http://hl7.org/fhir/CodeSystem/medication-admin-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum MedicationAdministrationStatus {
    /// The administration has started but has not yet completed.
    InProgress,
    /// The administration was terminated prior to any impact on the subject (though preparatory
    /// actions may have been taken).
    NotDone,
    /// Actions implied by the administration have been temporarily halted, but are expected to
    /// continue later.
    OnHold,
    /// All actions that are implied by the administration have occurred.
    Completed,
    /// The administration was entered in error and therefore nullified.
    EnteredInError,
    /// Actions implied by the administration have been permanently halted, before all of them
    /// occurred.
    Stopped,
    /// The authoring system does not know which of the status values currently applies for this
    /// request.
    Unknown,
}
