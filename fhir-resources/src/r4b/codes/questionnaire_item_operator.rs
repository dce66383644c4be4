use crate::r4b::prelude::FhirCode;

/// The criteria by which a question is enabled.
///
/// The value set `http://hl7.org/fhir/ValueSet/questionnaire-enable-operator`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/questionnaire-enable-operator",
    system = "http://hl7.org/fhir/questionnaire-enable-operator",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum QuestionnaireItemOperator {
    /// True if whether an answer exists is equal to the enableWhen answer (which must be a
    /// boolean).
    Exists,
    /// True if whether at least one answer has a value that is equal to the enableWhen answer.
    #[fhir(rename = "=")]
    Equals,
    /// True if whether at least no answer has a value that is equal to the enableWhen answer.
    #[fhir(rename = "!=")]
    NotEquals,
    /// True if whether at least no answer has a value that is greater than the enableWhen answer.
    #[fhir(rename = ">")]
    GreaterThan,
    /// True if whether at least no answer has a value that is less than the enableWhen answer.
    #[fhir(rename = "<")]
    LessThan,
    /// True if whether at least no answer has a value that is greater or equal to the enableWhen
    /// answer.
    #[fhir(rename = ">=")]
    GreaterOrEquals,
    /// True if whether at least no answer has a value that is less or equal to the enableWhen
    /// answer.
    #[fhir(rename = "<=")]
    LessOrEquals,
}
