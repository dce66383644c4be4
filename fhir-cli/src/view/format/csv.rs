//! CSV as RFC 4180 has it, in which no text is a formula to a spreadsheet.

use fhir_core::unstable::evaluator::Numeral;
use fhir_core::view::{Column, Row};

pub fn header(columns: &[Column], escapes: bool) -> Vec<u8> {
    let mut out = Vec::new();
    for (index, column) in columns.iter().enumerate() {
        out.extend((index > 0).then_some(b','));
        field(column.name(), escapes, &mut out);
    }
    out.extend_from_slice(b"\r\n");
    out
}

/// Null is an empty field, an empty string is `""`, and a collection is a JSON array.
pub fn row(row: Row<'_>, escapes: bool, out: &mut Vec<u8>) {
    let start = out.len();
    for (index, cell) in row.cells().enumerate() {
        if index > 0 {
            out.push(b',');
        }
        match cell.text() {
            Some(text) => field(text, escapes, out),
            None if cell.is_null() => {}
            None => field(&cell.to_json(), escapes, out),
        }
    }
    // Most readers would drop a blank line, and the row with it.
    if out.len() == start {
        out.extend_from_slice(b"\"\"");
    }
}

#[inline]
fn field(text: &str, escapes: bool, out: &mut Vec<u8>) {
    // With no early exit, the loop uses vector instructions. Some spreadsheets also cut at `;` and at a tab.
    let is_special = |byte: u8| (byte == b',') | (byte == b'"') | (byte == b';') | (byte < b' ');
    let needs_quotes = text
        .bytes()
        .fold(text.is_empty(), |found, byte| found | is_special(byte));
    let is_formula = escapes && is_formula(text);
    if !needs_quotes && !is_formula {
        return out.extend_from_slice(text.as_bytes());
    }
    out.push(b'"');
    out.extend(is_formula.then_some(b'\''));
    for piece in text.split_inclusive('"') {
        out.extend_from_slice(piece.as_bytes());
        out.extend(piece.ends_with('"').then_some(b'"'));
    }
    out.push(b'"');
}

/// Whether a spreadsheet may run the text. Some trim it first, and some read the wide forms of the signs.
#[inline]
fn is_formula(text: &str) -> bool {
    if text
        .as_bytes()
        .first()
        .is_some_and(u8::is_ascii_alphanumeric)
    {
        return false;
    }
    let is_blank =
        |letter: char| letter.is_whitespace() || letter.is_control() || letter == '\u{feff}';
    let has_sign = text
        .trim_start_matches(is_blank)
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    text.starts_with(['\t', '\r', '\n']) || (has_sign && Numeral::parse(text).is_none())
}
