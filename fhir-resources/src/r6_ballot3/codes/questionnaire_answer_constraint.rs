use crate::r6_ballot3::prelude::FhirCode;

/// Codes that describe the types of constraints possible on a question item that has a list of
/// permitted answers.
///
/// The value set `http://hl7.org/fhir/ValueSet/questionnaire-answer-constraint`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/questionnaire-answer-constraint",
    system = "http://hl7.org/fhir/questionnaire-answer-constraint",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum QuestionnaireAnswerConstraint {
    /// Only values listed as answerOption or in the expansion of the answerValueSet are permitted.
    #[fhir(rename = "optionsOnly")]
    OptionsOnly,
    /// In addition to the values listed as answerOption or in the expansion of the answerValueSet,
    /// any other values that correspond to the specified item.type are permitted.
    #[fhir(rename = "optionsOrType")]
    OptionsOrType,
    /// In addition to the values listed as answerOption or in the expansion of the answerValueSet,
    /// free-text strings are permitted.
    #[fhir(rename = "optionsOrString")]
    OptionsOrString,
}
