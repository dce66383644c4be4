use crate::r6_ballot3::prelude::FhirCode;

/// The severity of the audit entry.
///
/// The value set `http://hl7.org/fhir/ValueSet/audit-event-severity`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/audit-event-severity",
    system = "http://hl7.org/fhir/audit-event-severity",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AuditEventSeverity {
    /// System is unusable.
    Emergency,
    /// Notification SHOULD be sent to trigger action be taken.
    Alert,
    /// Critical conditions.
    Critical,
    /// Error conditions.
    Error,
    /// Warning conditions.
    Warning,
    /// Notice messages.
    Notice,
    /// Normal operational messages that require no action.
    Informational,
    /// Debug-level messages.
    Debug,
}
