//! The line of input that a diagnostic shows.

use fhir_core::unstable::printable;
use fhir_core::unstable::split::value_length;
use unicode_width::UnicodeWidthStr;

/// The most characters that are shown before the fault, of it, and after it.
/// Where less stands before it, more is shown after it.
const BEFORE: usize = 44;
const FAULT: usize = 44;
const AFTER: usize = 24;

/// The bytes on either side of a fault that are always enough for an excerpt.
pub const REACH: usize = 4 * (BEFORE + FAULT + AFTER + 2);

/// A part of a line, safe to print, with the columns to underline.
#[derive(Debug, PartialEq, Eq)]
pub struct Excerpt {
    pub text: String,
    pub indent: usize,
    pub width: usize,
}

impl Excerpt {
    /// The excerpt for a fault at `offset`. It takes no longer for a longer line.
    pub fn new(text: &[u8], offset: usize) -> Self {
        let (before, rest) = text.split_at(offset.min(text.len()));
        let before = &before[before.len().saturating_sub(4 * (BEFORE + 2))..];
        let before = before
            .rsplit(|&byte| byte == b'\n')
            .next()
            .unwrap_or_default();
        let rest = &rest[..rest.len().min(REACH)];
        let rest = rest
            .split(|&byte| byte == b'\n')
            .next()
            .unwrap_or_default()
            .trim_ascii_end();
        let (fault, after) = rest.split_at(token_length(rest));

        let before = String::from_utf8_lossy(before);
        let before = match before.char_indices().rev().nth(BEFORE) {
            Some((at, first)) => format!("…{}", &before[at + first.len_utf8()..]),
            None => before.into_owned(),
        };
        let (fault, cut) = start_of(fault, FAULT);
        let after = if cut {
            String::new()
        } else {
            start_of(after, AFTER + BEFORE.saturating_sub(before.chars().count())).0
        };
        let [before, fault, after] =
            [before, fault, after].map(|part| printable(&part.replace('\t', "  ")));
        Self {
            indent: before.width(),
            width: fault.width().max(1),
            text: before + &fault + &after,
        }
    }
}

/// The length of the string, start of a tag, word or single character that `text` starts with.
fn token_length(text: &[u8]) -> usize {
    let in_word =
        |byte: &&u8| byte.is_ascii_alphanumeric() || b"+-._".contains(byte) || !byte.is_ascii();
    match text.first() {
        None => 0,
        Some(b'"') => value_length(text),
        Some(b'\'') => {
            1 + text[1..]
                .iter()
                .position(|byte| *byte == b'\'')
                .map_or(0, |at| at + 1)
        }
        Some(b'<' | b'&') => {
            let in_name = |byte: &&u8| in_word(byte) || b":#!".contains(byte);
            let slash = usize::from(text.get(1) == Some(&b'/'));
            1 + slash + text[1 + slash..].iter().take_while(in_name).count()
        }
        Some(0x80..) => {
            1 + text
                .iter()
                .skip(1)
                .take_while(|&&byte| byte & 0xC0 == 0x80)
                .count()
        }
        Some(_) => text.iter().take_while(in_word).count().max(1),
    }
}

/// The first `most` characters, and whether there were more.
fn start_of(text: &[u8], most: usize) -> (String, bool) {
    let text = String::from_utf8_lossy(text);
    match text.char_indices().nth(most) {
        Some((end, _)) => (format!("{}…", &text[..end]), true),
        None => (text.into_owned(), false),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(text: &str, fault: &str) -> Excerpt {
        Excerpt::new(text.as_bytes(), text.find(fault).unwrap())
    }

    #[test]
    fn underlines_the_token_by_its_width_on_screen() {
        let excerpt = at("{\r\n\t\"名前\": \"a\\\"b\", \r\n}", "\"a");
        assert_eq!(
            excerpt,
            Excerpt {
                text: "  \"名前\": \"a\\\"b\",".to_owned(),
                indent: 10,
                width: 6
            }
        );
    }

    #[test]
    fn cuts_a_long_line_on_both_sides() {
        let excerpt = at(
            &format!("{} -1.5e3,{}", "é".repeat(9000), "é".repeat(9000)),
            "-",
        );
        let text = format!(
            "…{} -1.5e3,{}…",
            "é".repeat(BEFORE - 1),
            "é".repeat(AFTER - 1)
        );
        assert_eq!(
            excerpt,
            Excerpt {
                text,
                indent: BEFORE + 1,
                width: 6
            }
        );
    }

    #[test]
    fn shows_control_characters_as_escapes() {
        assert_eq!(
            at("\u{1b}[2J\u{9b}\r x", "x").text,
            "\\u001b[2J\\u009b\\r x"
        );
    }
}
