use crate::r6_ballot3::prelude::FhirCode;

/// Codes that guide the display of disabled questionnaire items.
///
/// The value set `http://hl7.org/fhir/ValueSet/questionnaire-disabled-display`.
#[derive(Clone, Copy, FhirCode)]
#[fhir(
    url = "http://hl7.org/fhir/ValueSet/questionnaire-disabled-display",
    system = "http://hl7.org/fhir/questionnaire-disabled-display",
    derive(Debug, PartialEq, Eq, Hash)
)]
pub enum QuestionnaireItemDisabledDisplay {
    /// The item (and its children) should not be visible to the user at all.
    Hidden,
    /// The item (and possibly its children) should not be selectable or editable but should still
    /// be visible - to allow the user to see what questions \*could\* have been completed had other
    /// answers caused the item to be enabled.
    Protected,
}
