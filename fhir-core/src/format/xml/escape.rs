//! Text in an attribute: references to characters, and white space.

/// Why an `&` starts no reference that XML has.
pub(super) enum BadReference<'a> {
    /// A name, which only a DOCTYPE could define.
    Entity(&'a str),
    /// The number of a character that XML does not allow.
    Character(&'a str),
    Ampersand,
}

/// The character that the reference at the start of `text` stands for, and the reference's length.
///
/// The tokenizer has a function for this, which turns a wrong number into U+FFFD.
pub(super) fn reference(text: &str) -> Result<(char, usize), BadReference<'_>> {
    let in_name = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'#';
    let length = 1 + text.bytes().skip(1).take_while(in_name).count();
    let name = match text.as_bytes().get(length) {
        Some(b';') if length > 1 => &text[1..length],
        _ => return Err(BadReference::Ampersand),
    };
    let whole = &text[..=length];
    let number = match name {
        "amp" => Ok('&'.into()),
        "lt" => Ok('<'.into()),
        "gt" => Ok('>'.into()),
        "quot" => Ok('"'.into()),
        "apos" => Ok('\''.into()),
        _ => match (name.strip_prefix("#x"), name.strip_prefix('#')) {
            (Some(digits), _) => u32::from_str_radix(digits, 16),
            (_, Some(digits)) => digits.parse(),
            _ => return Err(BadReference::Entity(whole)),
        },
    };
    let character = number.ok().and_then(char::from_u32).filter(is_allowed);
    Ok((
        character.ok_or(BadReference::Character(whole))?,
        whole.len(),
    ))
}

/// Whether XML 1.0 has this character.
pub(super) fn is_allowed(character: &char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// Whether an attribute's value differs from its spelling.
#[inline]
pub(super) fn needs_decoding(raw: &str) -> bool {
    // With no early exit, the loop uses vector instructions.
    raw.bytes()
        .fold(false, |any, byte| any | (byte == b'&') | (byte < b' '))
}

/// The value of an attribute whose references have been checked. A literal line end or tab is a space.
pub(super) fn decode<'s>(mut raw: &str, value: &'s mut String) -> &'s str {
    value.clear();
    while let Some(at) = raw.bytes().position(|byte| byte == b'&' || byte < b' ') {
        value.push_str(&raw[..at]);
        raw = &raw[at..];
        let (character, length) = match raw.as_bytes() {
            [b'&', ..] => reference(raw).unwrap_or(('&', 1)),
            [b'\r', b'\n', ..] => (' ', 2),
            _ => (' ', 1),
        };
        value.push(character);
        raw = &raw[length..];
    }
    value.push_str(raw);
    value
}

/// Appends `text` as the value of an attribute in double quotes. The error is a character that XML lacks.
#[inline]
pub(super) fn append_value(out: &mut String, text: &str) -> Result<(), char> {
    // 0xEF starts U+FFFE and U+FFFF.
    let needs_care = |byte: u8| {
        (byte < b' ') | (byte == b'"') | (byte == b'&') | (byte | 2 == b'>') | (byte == 0xEF)
    };
    if text.bytes().fold(false, |any, byte| any | needs_care(byte)) {
        return append_escaped(out, text);
    }
    out.push_str(text);
    Ok(())
}

#[inline(never)]
fn append_escaped(out: &mut String, text: &str) -> Result<(), char> {
    let mut from = 0;
    for (at, character) in text.char_indices() {
        let escape = match character {
            '&' => "&amp;",
            '<' => "&lt;",
            '>' => "&gt;",
            '"' => "&quot;",
            '\t' => "&#9;",
            '\n' => "&#10;",
            '\r' => "&#13;",
            _ if is_allowed(&character) => continue,
            _ => return Err(character),
        };
        out.push_str(&text[from..at]);
        out.push_str(escape);
        from = at + 1;
    }
    out.push_str(&text[from..]);
    Ok(())
}

/// `text` with each line end as XML reads it.
pub(super) fn with_line_feeds(text: &str) -> std::borrow::Cow<'_, str> {
    match memchr::memchr(b'\r', text.as_bytes()) {
        Some(_) => text.replace("\r\n", "\n").replace('\r', "\n").into(),
        None => text.into(),
    }
}
