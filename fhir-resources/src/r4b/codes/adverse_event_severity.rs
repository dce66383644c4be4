use crate::r4b::prelude::FhirCode;

/// The severity of the adverse event itself, in direct relation to the subject.
///
/// The value set `http://hl7.org/fhir/ValueSet/adverse-event-severity`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/adverse-event-severity",
    system = "http://terminology.hl7.org/CodeSystem/adverse-event-severity",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AdverseEventSeverity {
    /// Mild.
    Mild,
    /// Moderate.
    Moderate,
    /// Severe.
    Severe,
}
