//! The forms that FHIR, and so the derives, ask of names. Published guides do not all keep to them.

/// Whether text is one word that a list in an attribute can hold.
pub(super) fn is_word(text: &str) -> bool {
    !text.is_empty() && !text.bytes().any(|byte| byte <= b' ' || byte == b',')
}

/// Whether text is an absolute URL.
pub(super) fn is_url(text: &str) -> bool {
    is_word(text) && fhir_core::unstable::is_absolute(text)
}

pub(super) fn is_code(text: &str) -> bool {
    let is_part = |part: &str| !part.is_empty() && !part.contains(char::is_control);
    text.split(' ').all(is_part)
}

/// An invariant's key as a FHIR `id`, with room left for a number.
pub(super) fn key(text: &str) -> String {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '.');
    if text.len() <= 64 && text.chars().all(is_allowed) {
        return text.to_owned();
    }
    let allowed = text.chars().map(|c| if is_allowed(c) { c } else { '-' });
    allowed.take(56).collect()
}

/// A slice's name, with the number of each character that it may not have in its place.
pub(super) fn slice_name(name: &str) -> String {
    let character = |c: char| match c {
        'a'..='z' | 'A'..='Z' | '0'..='9' | '-' | '_' | '[' | ']' | '@' => c.to_string(),
        _ => format!("[{}]", u32::from(c)),
    };
    let part = |part: &str| match part {
        "" => "[]".to_owned(),
        _ => part.chars().map(character).collect(),
    };
    name.split('/').map(part).collect::<Vec<_>>().join("/")
}
