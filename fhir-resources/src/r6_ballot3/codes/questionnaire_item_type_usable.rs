use crate::r6_ballot3::prelude::FhirCode;

/// Item types allowed to appear on Questionnaire.type (excludes the abstract 'questionnaire' code.
///
/// The value set `http://hl7.org/fhir/ValueSet/item-type-useable`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/item-type-useable",
    system = "http://hl7.org/fhir/item-type",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum QuestionnaireItemTypeUsable {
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
    /// Question with a Coding - generally drawn from a list of possible answers (valueCoding).
    Coding,
    /// Question with binary content such as an image, PDF, etc. as an answer (valueAttachment).
    Attachment,
    /// Question with a reference to another resource (practitioner, organization, etc.) as an
    /// answer (valueReference).
    Reference,
    /// Question with a combination of a numeric value and unit as an answer (i.e. a Quantity
    /// constrained to SimpleQuantity).
    Quantity,
}
