use crate::r4b::prelude::FhirCode;

/// The current status of the task.
///
/// The value set `http://hl7.org/fhir/ValueSet/task-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/task-status",
    system = "http://hl7.org/fhir/task-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum TaskStatus {
    /// The task is not yet ready to be acted upon.
    Draft,
    /// The task is ready to be acted upon and action is sought.
    Requested,
    /// A potential performer has claimed ownership of the task and is evaluating whether to perform
    /// it.
    Received,
    /// The potential performer has agreed to execute the task but has not yet started work.
    Accepted,
    /// The potential performer who claimed ownership of the task has decided not to execute it
    /// prior to performing any action.
    Rejected,
    /// The task is ready to be performed, but no action has yet been taken.
    Ready,
    /// The task was not completed.
    Cancelled,
    /// The task has been started but is not yet complete.
    InProgress,
    /// The task has been started but work has been paused.
    OnHold,
    /// The task was attempted but could not be completed due to some error.
    Failed,
    /// The task has been completed.
    Completed,
    /// The task should never have existed and is retained only because of the possibility it may
    /// have used.
    EnteredInError,
}
