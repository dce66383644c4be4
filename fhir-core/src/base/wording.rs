//! Making text from the input fit for a message.

/// How many alternatives a message lists.
pub const MOST_ALTERNATIVES: usize = 12;

/// `text`, cut to a length that suits a message.
pub fn shortened(text: &str) -> String {
    const MOST: usize = 120;
    if text.len() <= MOST {
        return text.to_owned();
    }
    match text.char_indices().nth(MOST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// `text` with each character that could steer a terminal, or reorder a line, written as an escape.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '\n' | '\r' | '\t' => safe.extend(character.escape_default()),
            '\0'..='\u{1f}'
            | '\u{7f}'..='\u{9f}'
            | '\u{2028}'..='\u{202e}'
            | '\u{2066}'..='\u{2069}' => {
                safe += &format!("\\u{:04x}", u32::from(character));
            }
            _ => safe.push(character),
        }
    }
    safe
}

/// ` (did you mean "Patient"?)`, or nothing if no candidate is near.
pub fn suggestion<'a>(found: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    nearest(found, candidates)
        .map_or_else(String::new, |near| format!(" (did you mean \"{near}\"?)"))
}

/// `a | b | c`. A long list ends in `…`.
pub fn alternatives<'a>(items: impl IntoIterator<Item = &'a str>) -> String {
    let mut shown: Vec<&str> = items.into_iter().take(MOST_ALTERNATIVES + 1).collect();
    if let Some(last) = shown.get_mut(MOST_ALTERNATIVES) {
        *last = "…";
    }
    shown.join(" | ")
}

/// The candidate that `found` is most likely a misspelling of.
pub fn nearest<'a>(found: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    fhir_path::nearest(found, candidates, |length| (length / 4).min(3))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn suggests_only_what_is_close() {
        let names = ["birthDate", "gender", "name", "id"];
        assert_eq!(nearest("birth_date", names), Some("birthDate"));
        assert_eq!(nearest("nmae", names), Some("name"));
        assert_eq!(nearest("ID", names), Some("id"));
        assert_eq!(nearest("colour", names), None);
    }

    #[test]
    fn escapes_what_a_terminal_would_obey() {
        assert_eq!(printable("a\u{1b}[2J\n\u{202e}é"), "a\\u001b[2J\\n\\u202eé");
    }
}
