//! The keys of the rules that are not invariants. `docs/validation.md` describes each.

use std::borrow::Cow;

use crate::base::{Issue, Path, Severity};

/// A rule's key, and its code in FHIR's IssueType.
pub(super) struct Rule {
    pub key: Cow<'static, str>,
    pub code: &'static str,
}

impl Rule {
    pub fn invariant(key: impl Into<Cow<'static, str>>) -> Self {
        let (key, code) = (key.into(), "invariant");
        Self { key, code }
    }

    pub fn issue(self, severity: Severity, path: Path, message: impl Into<String>) -> Issue {
        Issue::new(severity, self.code, self.key, path, message)
    }
}

macro_rules! rules {
    ($($name:ident: $key:literal $code:literal,)*) => {
        $(pub(super) const $name: Rule = Rule { key: Cow::Borrowed($key), code: $code };)*

        pub(super) const KEYS: &[&str] = &[$($key),*];
    };
}

rules! {
    AGGREGATION: "aggregation" "invalid",
    ATTACHMENT_HASH: "attachment-hash" "value",
    ATTACHMENT_SIZE: "attachment-size" "value",
    BINDING: "binding" "code-invalid",
    BUNDLE_LINK: "bundle-link" "invalid",
    BUNDLE_ORPHAN: "bundle-orphan" "informational",
    BUNDLE_REFERENCE: "bundle-reference" "not-found",
    BUNDLE_SEARCH: "bundle-search" "invalid",
    CANONICAL: "canonical" "value",
    CAPABILITY: "capability" "invalid",
    CARDINALITY: "cardinality" "structure",
    CODE_SYSTEM: "code-system" "invalid",
    CODING_SYSTEM: "coding-system" "code-invalid",
    COMPLIES_WITH: "complies-with" "business-rule",
    CONCEPT_MAP: "concept-map" "invalid",
    CONTAINED_ID: "contained-id" "invalid",
    CONTROL_CHARACTER: "control-character" "value",
    CROSS_VERSION: "cross-version" "extension",
    DISPLAY: "display" "code-invalid",
    ELEMENT_ID: "element-id" "duplicate",
    EMPTY: "empty" "structure",
    EMPTY_CONCEPT: "empty-concept" "incomplete",
    EMPTY_CONTACT_POINT: "empty-contact-point" "incomplete",
    EMPTY_NAME: "empty-name" "incomplete",
    EXPRESSION: "expression" "invalid",
    EXTENSIBLE: "extensible-binding" "code-invalid",
    EXTENSION_CONTEXT: "extension-context" "extension",
    EXTENSION_PART: "extension-part" "extension",
    EXTENSION_URL: "extension-url" "extension",
    FIXED: "fixed" "value",
    FORMAT: "format" "value",
    FULL_URL: "full-url" "invalid",
    IDENTIFIER: "identifier" "value",
    INACTIVE_CODE: "inactive-code" "business-rule",
    LENGTH: "length" "value",
    LIMIT: "limit" "too-costly",
    MEASURE: "measure" "invalid",
    MEASURE_REPORT: "measure-report" "business-rule",
    MEDIA_TYPE: "media-type" "value",
    MODIFIER_EXTENSION: "modifier-extension" "extension",
    NARRATIVE: "narrative" "invalid",
    NARRATIVE_CONTROL: "narrative-control" "invalid",
    NARRATIVE_LINK: "narrative-link" "invalid",
    NOT_CHECKED: "not-checked" "not-supported",
    PATTERN: "pattern" "value",
    PROFILE: "profile" "invalid",
    QUESTIONNAIRE_ANSWER: "questionnaire-answer" "value",
    QUESTIONNAIRE_CONDITION: "questionnaire-condition" "invalid",
    QUESTIONNAIRE_DERIVATION: "questionnaire-derivation" "business-rule",
    QUESTIONNAIRE_DISABLED: "questionnaire-disabled" "business-rule",
    QUESTIONNAIRE_ITEM: "questionnaire-item" "structure",
    QUESTIONNAIRE_OPTION: "questionnaire-option" "value",
    QUESTIONNAIRE_REQUIRED: "questionnaire-required" "required",
    QUESTIONNAIRE_TEXT: "questionnaire-text" "value",
    QUESTIONNAIRE_USE: "questionnaire-use" "business-rule",
    QUESTIONNAIRE_VALUE: "questionnaire-value" "value",
    RANGE: "value-range" "value",
    RANGE_UNITS: "range-units" "value",
    REFERENCE_FORM: "reference-form" "value",
    REFERENCE_MISSING: "reference-missing" "not-found",
    REFERENCE_TARGET: "reference-target" "invalid",
    REGEX: "regex" "value",
    REQUIRED: "required" "required",
    SEARCH_PARAMETER: "search-parameter" "invalid",
    SLICING: "slicing" "structure",
    STRUCTURE_DEFINITION: "structure-definition" "invalid",
    TERMINOLOGY: "terminology" "code-invalid",
    TYPE: "type" "structure",
    UNIT: "unit" "code-invalid",
    UNKNOWN_EXTENSION: "unknown-extension" "extension",
    UNKNOWN_RESOURCE: "unknown-resource" "not-supported",
    URI: "uri" "value",
    VALUE_SET: "value-set" "invalid",
    VITAL_SIGNS: "vital-signs" "invalid",
    WHITESPACE: "whitespace" "value",
}
