use crate::r4b::prelude::FhirCode;

/// Identifies the level of importance to be assigned to actioning the request.
///
/// The value set `http://hl7.org/fhir/ValueSet/request-priority`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/request-priority",
    system = "http://hl7.org/fhir/request-priority",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum RequestPriority {
    /// The request has normal priority.
    Routine,
    /// The request should be actioned promptly - higher priority than routine.
    Urgent,
    /// The request should be actioned as soon as possible - higher priority than urgent.
    Asap,
    /// The request should be actioned immediately - highest possible priority.
    Stat,
}
