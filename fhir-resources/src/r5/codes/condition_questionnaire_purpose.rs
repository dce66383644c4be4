use crate::r5::prelude::FhirCode;

/// The use of a questionnaire.
///
/// The value set `http://hl7.org/fhir/ValueSet/condition-questionnaire-purpose`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/condition-questionnaire-purpose",
    system = "http://hl7.org/fhir/condition-questionnaire-purpose",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum ConditionQuestionnairePurpose {
    /// A pre-admit questionnaire.
    Preadmit,
    /// A questionnaire that helps with diferential diagnosis.
    DiffDiagnosis,
    /// A questionnaire to check on outcomes for the patient.
    Outcome,
}
