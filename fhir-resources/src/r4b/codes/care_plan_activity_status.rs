use crate::r4b::prelude::FhirCode;

/// Codes that reflect the current state of a care plan activity within its overall life cycle.
///
/// The value set `http://hl7.org/fhir/ValueSet/care-plan-activity-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/care-plan-activity-status",
    system = "http://hl7.org/fhir/care-plan-activity-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum CarePlanActivityStatus {
    /// Care plan activity is planned but no action has yet been taken.
    NotStarted,
    /// Appointment or other booking has occurred but activity has not yet begun.
    Scheduled,
    /// Care plan activity has been started but is not yet complete.
    InProgress,
    /// Care plan activity was started but has temporarily ceased with an expectation of resumption
    /// at a future time.
    OnHold,
    /// Care plan activity has been completed (more or less) as planned.
    Completed,
    /// The planned care plan activity has been withdrawn.
    Cancelled,
    /// The planned care plan activity has been ended prior to completion after the activity was
    /// started.
    Stopped,
    /// The current state of the care plan activity is not known.
    Unknown,
    /// Care plan activity was entered in error and voided.
    EnteredInError,
}
