use crate::r6_ballot3::prelude::FhirCode;

/// Lifecycle status of the questionnaire response.
///
/// The value set `http://hl7.org/fhir/ValueSet/questionnaire-answers-status`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/questionnaire-answers-status",
    system = "http://hl7.org/fhir/questionnaire-answers-status",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum QuestionnaireResponseStatus {
    /// This QuestionnaireResponse has been partially filled out with answers but changes or
    /// additions are still expected to be made to it.
    InProgress,
    /// This QuestionnaireResponse has been filled out with answers and the current content is
    /// regarded as definitive.
    Completed,
    /// This QuestionnaireResponse has been filled out with answers, then marked as complete, yet
    /// changes or additions have been made to it afterwards.
    Amended,
    /// This QuestionnaireResponse was entered in error and voided.
    EnteredInError,
    /// This QuestionnaireResponse has been partially filled out with answers but has been
    /// abandoned.
    Stopped,
}
