//! JSON strings: finding the bytes that need care, escaping and unescaping.

const ONES: u64 = u64::from_le_bytes([1; 8]);

/// The high bit of the first byte of `word` that is a quote, a backslash or a control character.
/// Later bytes may be marked too.
#[inline]
fn special(word: u64) -> u64 {
    // Flipping this bit puts a quote (0x22) right after the control characters.
    let low = (word ^ (ONES * 2)).wrapping_sub(ONES * 0x21);
    let backslash = (word ^ (ONES * u64::from(b'\\'))).wrapping_sub(ONES);
    (low | backslash) & !word & (ONES * 0x80)
}

#[inline]
fn is_special(byte: u8) -> bool {
    byte < b' ' || byte == b'"' || byte == b'\\'
}

/// Marks the first of 16 bytes that needs an escape, as [`special`] does for 8.
#[inline]
pub(super) fn special_of_16(words: u128) -> u128 {
    u128::from(special(words as u64)) | u128::from(special((words >> 64) as u64)) << 64
}

/// The position of the first quote, backslash or control character from `at` on, or the length.
#[inline]
pub(crate) fn next_special(bytes: &[u8], mut at: usize) -> usize {
    while let Some(words) = bytes.get(at..).and_then(<[u8]>::first_chunk) {
        match special_of_16(u128::from_le_bytes(*words)) {
            0 => at += 16,
            marks => return at + (marks.trailing_zeros() / 8) as usize,
        }
    }
    while bytes.get(at).is_some_and(|byte| !is_special(*byte)) {
        at += 1;
    }
    at
}

/// Appends `bytes` if they need no escapes. Short texts are the most common, so each size is checked
/// and copied in two pieces that may overlap, with no loop and no call.
#[inline]
fn append_plain(out: &mut Vec<u8>, bytes: &[u8]) -> bool {
    #[inline(always)]
    fn ends<const N: usize>(
        out: &mut Vec<u8>,
        bytes: &[u8],
        marks: fn([u8; N]) -> bool,
    ) -> Option<bool> {
        let (first, last) = (*bytes.first_chunk::<N>()?, *bytes.last_chunk::<N>()?);
        if marks(first) | marks(last) {
            return Some(false);
        }
        let join = out.len() + bytes.len() - N;
        out.extend_from_slice(&first);
        out.truncate(join);
        out.extend_from_slice(&last);
        Some(true)
    }
    let of_16 = |words: [u8; 16]| special_of_16(u128::from_le_bytes(words)) != 0;
    let of_8 = |word: [u8; 8]| special(u64::from_le_bytes(word)) != 0;
    let of_4 = |half: [u8; 4]| special(u32::from_le_bytes(half).into()) as u32 != 0;
    match bytes.len() {
        4..8 => ends(out, bytes, of_4) == Some(true),
        8..16 => ends(out, bytes, of_8) == Some(true),
        16..=32 => ends(out, bytes, of_16) == Some(true),
        _ => {
            let (pieces, rest) = bytes.as_chunks::<16>();
            let is_plain = !pieces.iter().any(|piece| of_16(*piece))
                && !bytes.last_chunk().map_or_else(
                    || rest.iter().any(|byte| is_special(*byte)),
                    |last| of_16(*last),
                );
            if is_plain {
                out.extend_from_slice(bytes);
            }
            is_plain
        }
    }
}

/// Appends `text` as a JSON string.
#[inline]
pub fn write_string(out: &mut Vec<u8>, text: &str) {
    out.push(b'"');
    if !append_plain(out, text.as_bytes()) {
        append_escaped(out, text.as_bytes());
    }
    out.push(b'"');
}

#[inline(never)]
fn append_escaped(out: &mut Vec<u8>, bytes: &[u8]) {
    let mut from = 0;
    loop {
        let at = next_special(bytes, from);
        out.extend_from_slice(&bytes[from..at]);
        let Some(&byte) = bytes.get(at) else { break };
        write_escape(out, byte);
        from = at + 1;
    }
}

fn write_escape(out: &mut Vec<u8>, byte: u8) {
    const HEX: &[u8; 16] = b"0123456789abcdef";
    match byte {
        b'"' | b'\\' => out.extend_from_slice(&[b'\\', byte]),
        b'\n' => out.extend_from_slice(b"\\n"),
        b'\r' => out.extend_from_slice(b"\\r"),
        b'\t' => out.extend_from_slice(b"\\t"),
        _ => out.extend_from_slice(&[
            b'\\',
            b'u',
            b'0',
            b'0',
            HEX[usize::from(byte >> 4)],
            HEX[usize::from(byte & 15)],
        ]),
    }
}

/// The text between a string's quotes, whose escapes the scanner has checked.
#[derive(Clone, Copy)]
pub(super) struct Raw<'a> {
    pub(super) text: &'a str,
    pub(super) escaped: bool,
}

impl<'a> Raw<'a> {
    /// The string's value. `None` if it holds half of a surrogate pair, which is no character.
    #[inline]
    pub(super) fn decode<'s>(self, scratch: &'s mut String) -> Option<&'s str>
    where
        'a: 's,
    {
        if self.escaped {
            unescape(self.text, scratch)
        } else {
            Some(self.text)
        }
    }

    /// The string's value, or its spelling if it has none.
    pub(super) fn lossy(self) -> std::borrow::Cow<'a, str> {
        let mut scratch = String::new();
        if self.escaped && unescape(self.text, &mut scratch).is_some() {
            scratch.into()
        } else {
            self.text.into()
        }
    }
}

fn unescape<'s>(mut rest: &str, out: &'s mut String) -> Option<&'s str> {
    fn unit(text: &str) -> Option<(u16, &str)> {
        let (digits, rest) = text.split_at_checked(4)?;
        Some((u16::from_str_radix(digits, 16).ok()?, rest))
    }
    out.clear();
    out.reserve(rest.len());
    loop {
        let (plain, escape) = rest.split_at_checked(next_special(rest.as_bytes(), 0))?;
        out.push_str(plain);
        let Some(&letter) = escape.as_bytes().get(1) else {
            return Some(out);
        };
        rest = escape.get(2..)?;
        out.push(match letter {
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            b'b' => '\u{8}',
            b'f' => '\u{c}',
            b'u' => {
                let (first, mut second);
                ((first, rest), second) = (unit(rest)?, 0);
                if (0xD800..0xDC00).contains(&first) {
                    (second, rest) = unit(rest.strip_prefix("\\u")?)?;
                }
                char::decode_utf16([first, second]).next()?.ok()?
            }
            other => char::from(other),
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_each_special_byte_at_each_position_among_all_others() {
        for filler in (0..=255).filter(|byte| !is_special(*byte)) {
            for byte in 0..=255 {
                for at in 0..19 {
                    let mut bytes = [filler; 19];
                    bytes[at] = byte;
                    assert_eq!(
                        next_special(&bytes, 0),
                        if is_special(byte) { at } else { 19 }
                    );
                }
            }
        }
    }

    #[test]
    fn writes_text_of_each_length_with_an_escape_at_each_position() {
        for length in 0..70 {
            for at in 0..=length {
                let letter = |index: u8| {
                    if index == at {
                        '"'
                    } else {
                        char::from(b'a' + index % 26)
                    }
                };
                let text: String = (0..length).map(letter).collect();
                let mut out = b"x".to_vec();
                write_string(&mut out, &text);
                assert_eq!(out, format!("x{text:?}").as_bytes());
            }
        }
    }
}
