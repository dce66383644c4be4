use crate::r4b::prelude::FhirCode;

/// Clinical assessment of the severity of a reaction event as a whole, potentially considering
/// multiple different manifestations.
///
/// The value set `http://hl7.org/fhir/ValueSet/reaction-event-severity`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/reaction-event-severity",
    system = "http://hl7.org/fhir/reaction-event-severity",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum AllergyIntoleranceSeverity {
    /// Causes mild physiological effects.
    Mild,
    /// Causes moderate physiological effects.
    Moderate,
    /// Causes severe physiological effects.
    Severe,
}
