use crate::r4b::prelude::FhirCode;

/// Controls how multiple enableWhen values are interpreted - whether all or any must be true.
///
/// The value set `http://hl7.org/fhir/ValueSet/questionnaire-enable-behavior`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/questionnaire-enable-behavior",
    system = "http://hl7.org/fhir/questionnaire-enable-behavior",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum EnableWhenBehavior {
    /// Enable the question when all the enableWhen criteria are satisfied.
    All,
    /// Enable the question when any of the enableWhen criteria are satisfied.
    Any,
}
