use crate::r4b::prelude::FhirCode;

/// The value set to instantiate this attribute should be drawn from a terminologically robust code
/// system that consists of or contains concepts to support describing the current status of the
/// evaluation for vaccine administration event.
///
/// The value set `http://hl7.org/fhir/ValueSet/immunization-evaluation-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/immunization-evaluation-status",
    system = "http://terminology.hl7.org/CodeSystem/medication-admin-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ImmunizationEvaluationStatus {
    /// All actions that are implied by the administration have occurred.
    Completed,
    /// The administration was entered in error and therefore nullified.
    EnteredInError,
}
