use crate::r4b::prelude::FhirCode;

/// Distinguishes groups from questions and display text and indicates data type for questions.
///
/// The value set `http://hl7.org/fhir/ValueSet/item-type`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/item-type",
    system = "http://hl7.org/fhir/item-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum QuestionnaireItemType {
    /// An item with no direct answer but should have at least one child item.
    Group,
    /// Text for display that will not capture an answer or have child items.
    Display,
    /// Question with a yes/no answer (valueBoolean).
    Boolean,
    /// Question with is a real number answer (valueDecimal).
    Decimal,
    /// Question with an integer answer (valueInteger).
    Integer,
    /// Question with a date answer (valueDate).
    Date,
    /// Question with a date and time answer (valueDateTime).
    #[fhir(rename = "dateTime")]
    DateTime,
    /// Question with a time (hour:minute:second) answer independent of date.
    Time,
    /// Question with a short (few words to short sentence) free-text entry answer (valueString).
    String,
    /// Question with a long (potentially multi-paragraph) free-text entry answer (valueString).
    Text,
    /// Question with a URL (website, FTP site, etc.) answer (valueUri).
    Url,
    /// Question with a Coding drawn from a list of possible answers (specified in either the
    /// answerOption property, or via the valueset referenced in the answerValueSet property) as an
    /// answer (valueCoding).
    Choice,
    /// Answer is a Coding drawn from a list of possible answers (as with the choice type) or a
    /// free-text entry in a string (valueCoding or valueString).
    OpenChoice,
    /// Question with binary content such as an image, PDF, etc. as an answer (valueAttachment).
    Attachment,
    /// Question with a reference to another resource (practitioner, organization, etc.) as an
    /// answer (valueReference).
    Reference,
    /// Question with a combination of a numeric value and unit, potentially with a comparator (\<, \>,
    /// etc.) as an answer.
    Quantity,
}
