use crate::r4b::prelude::FhirCode;

/// Indicator for type of action performed during the event that generated the event.
///
/// The value set `http://hl7.org/fhir/ValueSet/audit-event-action`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/audit-event-action",
    system = "http://hl7.org/fhir/audit-event-action",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AuditEventAction {
    /// Create a new database object, such as placing an order.
    #[fhir(rename = "C")]
    C,
    /// Display or print data, such as a doctor census.
    #[fhir(rename = "R")]
    R,
    /// Update data, such as revise patient information.
    #[fhir(rename = "U")]
    U,
    /// Delete items, such as a doctor master file record.
    #[fhir(rename = "D")]
    D,
    /// Perform a system or application function such as log-on, program execution or use of an
    /// object's method, or perform a query/search operation.
    #[fhir(rename = "E")]
    E,
}
