//! FHIR's names as Rust names. Generated names are API, so these rules never change.

use crate::model::RELEASES;

/// Splits at anything but ASCII letters and digits, and where the case changes:
/// `carrierAIDC` is `carrier`, `AIDC`, and `HTTPVerb` is `HTTP`, `Verb`.
pub(crate) fn words(name: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in name.split(|c: char| !c.is_ascii_alphanumeric()) {
        let bytes = run.as_bytes();
        let mut start = 0;
        for at in 1..bytes.len() {
            let ends_acronym = bytes.get(at + 1).is_some_and(u8::is_ascii_lowercase);
            if bytes[at].is_ascii_uppercase()
                && (!bytes[at - 1].is_ascii_uppercase() || ends_acronym)
            {
                words.push(&run[start..at]);
                start = at;
            }
        }
        if !run.is_empty() {
            words.push(&run[start..]);
        }
    }
    words
}

/// `Observation.referenceRange` is `ObservationReferenceRange`; `GPL-2.0` is `Gpl2_0`.
pub(crate) fn upper_camel(name: &str) -> String {
    let mut camel = String::new();
    for word in words(name) {
        let is_digit = |c: char| c.is_ascii_digit();
        if camel.ends_with(is_digit) && word.starts_with(is_digit) {
            camel.push('_');
        }
        camel.push_str(&capitalized(&word.to_ascii_lowercase()));
    }
    camel
}

/// The first that `claim` takes: `wanted`, or else `stem` with 2, 3 and so on after it.
pub(crate) fn first_free(wanted: &str, stem: &str, claim: impl FnMut(&String) -> bool) -> String {
    let numbered = (2_u64..).map(|number| format!("{stem}{number}"));
    let mut names = std::iter::once(wanted.to_owned()).chain(numbered);
    names.find(claim).unwrap_or_default()
}

pub(crate) fn snake(name: &str) -> String {
    words(name).join("_").to_ascii_lowercase()
}

pub(crate) fn kebab(name: &str) -> String {
    words(name).join("-").to_ascii_lowercase()
}

pub(crate) fn capitalized(word: &str) -> String {
    let mut chars = word.chars();
    let first = chars.next().map(|c| c.to_ascii_uppercase());
    first.into_iter().chain(chars).collect()
}

const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

/// The field for an element: snake case, and a raw identifier if that is a keyword.
pub(crate) fn field(element: &str) -> String {
    let name = snake(element);
    match name.as_str() {
        "self" | "super" | "crate" => format!("{name}_"),
        keyword if KEYWORDS.contains(&keyword) => format!("r#{name}"),
        _ if name.starts_with(|c: char| c.is_ascii_alphabetic()) => name,
        _ => format!("n{name}"),
    }
}

/// Whether the derive arrives at the element's name from its field's, without `rename`.
pub(crate) fn field_spells(element: &str) -> bool {
    let field = field(element);
    let mut parts = field.trim_start_matches("r#").split('_');
    let first = parts.next().unwrap_or_default().to_owned();
    !field.ends_with('_') && parts.fold(first, |name, part| name + &capitalized(part)) == element
}

/// The variant for a code. A code such as `<=` or `4` is named for its display text.
pub(crate) fn variant(code: &str, display: &str) -> String {
    let starts_with_letter = |text: &&str| text.starts_with(|c: char| c.is_ascii_alphabetic());
    match [code, display].into_iter().find(starts_with_letter) {
        Some(text) if upper_camel(text) == "Self" => "Self_".to_owned(),
        Some(text) => upper_camel(text),
        None => format!("V{}", upper_camel(code)),
    }
}

/// Whether the derive arrives at the code from its variant, without `rename`.
pub(crate) fn variant_spells(variant: &str, code: &str) -> bool {
    let has_acronym = (variant.as_bytes().windows(2)).any(|w| w.iter().all(u8::is_ascii_uppercase));
    variant.bytes().all(|b| b.is_ascii_alphabetic()) && !has_acronym && kebab(variant) == code
}

/// The type that is generated for a path: its steps joined, as in `PatientContact`.
pub(crate) fn type_name(path: &str) -> String {
    let steps = path.trim_end_matches("[x]").split('.');
    steps.map(upper_camel).collect()
}

/// The module of a release: `r6_ballot3` for `R6-ballot3`. In lower case, the name is its feature.
pub(crate) fn module(release: &str) -> String {
    release.to_ascii_lowercase().replace('-', "_")
}

/// The marker type of a release: `R6Ballot3`.
pub(crate) fn marker(release: &str) -> String {
    release.split('-').map(capitalized).collect()
}

/// The argument that gives a type its release. The derives take R5 when there is none.
pub(crate) fn release_argument(release: &str) -> Option<String> {
    (release != "R5").then(|| format!("release = {}", marker(release)))
}

/// The Rust type of a FHIR type.
pub(crate) fn rust_type(fhir_type: &str) -> String {
    match fhir_type {
        "string" => "FhirString".to_owned(),
        other => capitalized(other),
    }
}

/// Whether a generated type of this name would hide one of std's prelude or ours.
pub(crate) fn is_reserved(name: &str) -> bool {
    const RESERVED: &str = "\
        AddToField AnyCode AsMut AsRef AsType Base64Binary Boolean Box BySystem ByUrl Canonical \
        Clone Code Copy Date DateTime Debug Decimal Default Drop Eq Err Extend FhirChoice \
        FhirCode FhirElement FhirExtension FhirProfile FhirResource FhirString FhirType Fn From \
        Future Hash Id Instant Integer Integer64 Into Issue Iterator Markdown Mod None Oid Ok \
        Option OptionalPrimitive Ord PartialEq PartialOrd PositiveInt Primitive Report \
        ResourceExt Rest Result Self Send SetByUrl SetField Severity Sized Some String Sync Time \
        ToOwned ToString TryFrom TryInto UnsignedInt Uri Url Uuid Validator Vec Xhtml";
    RESERVED.split(' ').any(|reserved| reserved == name)
        || RELEASES.iter().any(|release| release.marker() == name)
}

/// Whether a FHIR type name is that of a primitive.
pub(crate) fn is_primitive(type_name: &str) -> bool {
    type_name.starts_with(|c: char| c.is_ascii_lowercase())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn acronyms_are_one_word() {
        assert_eq!(upper_camel("HTTPVerb"), "HttpVerb");
        assert_eq!(field("carrierAIDC"), "carrier_aidc");
        assert_eq!(upper_camel("base64Binary"), "Base64Binary");
    }

    #[test]
    fn a_name_that_does_not_survive_snake_case_needs_rename() {
        assert!(field_spells("birthDate") && field_spells("type"));
        assert!(!field_spells("requestURL") && !field_spells("self"));
        assert!(variant_spells("EnteredInError", "entered-in-error"));
        assert!(!variant_spells("Get", "GET"));
    }

    #[test]
    fn every_code_gets_an_identifier() {
        assert_eq!(variant("<=", "Less or equal"), "LessOrEqual");
        assert_eq!(variant("4.0.1", "4.0.1"), "V4_0_1");
        assert_eq!(variant("self", ""), "Self_");
        assert_eq!(variant("\u{b5}", ""), "V");
    }
}
