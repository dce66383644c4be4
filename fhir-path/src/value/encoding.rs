//! `encode()`, `decode()`, `escape()` and `unescape()`. Text that does not decode gives no value.

use crate::error::{Error, Result};

const HEX: &[u8] = b"0123456789abcdef";
const BASE64: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const URL_BASE64: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

const ENTITIES: [(char, &str); 5] = [
    ('&', "&amp;"),
    ('<', "&lt;"),
    ('>', "&gt;"),
    ('"', "&quot;"),
    ('\'', "&#39;"),
];

const JSON_ESCAPES: [(char, char); 7] = [
    ('"', '"'),
    ('\\', '\\'),
    ('\n', 'n'),
    ('\r', 'r'),
    ('\t', 't'),
    ('\x08', 'b'),
    ('\x0c', 'f'),
];

/// The symbols of a format, and the bits that each stands for.
fn alphabet(format: &str) -> Result<(&'static [u8], u32)> {
    match format {
        "hex" => Ok((HEX, 4)),
        "base64" => Ok((BASE64, 6)),
        "urlbase64" => Ok((URL_BASE64, 6)),
        _ => Err(Error::evaluation(
            "the format must be one of: hex | base64 | urlbase64",
        )),
    }
}

pub(super) fn encode(text: &str, format: &str) -> Result<String> {
    if format == "ascii" {
        return Ok(text.replace(|c: char| !c.is_ascii(), "?"));
    }
    let (symbols, width) = alphabet(format)?;
    let symbol = |bits: u32| char::from(symbols[bits as usize % symbols.len()]);
    let (mut result, mut bits, mut held) = (String::new(), 0u32, 0);
    for byte in text.bytes() {
        (bits, held) = (bits << 8 | u32::from(byte), held + 8);
        while held >= width {
            held -= width;
            result.push(symbol(bits >> held));
        }
    }
    if held > 0 {
        result.push(symbol(bits << (width - held)));
        result.push_str(if held == 2 { "==" } else { "=" });
    }
    Ok(result)
}

pub(super) fn decode(text: &str, format: &str) -> Result<Option<String>> {
    let (symbols, width) = alphabet(format)?;
    let (mut bytes, mut bits, mut held) = (Vec::new(), 0u32, 0);
    let text = text.trim_end().trim_end_matches('=');
    for byte in text.bytes().filter(|byte| !byte.is_ascii_whitespace()) {
        let byte = if width == 4 {
            byte.to_ascii_lowercase()
        } else {
            byte
        };
        let Some(worth) = symbols.iter().position(|symbol| *symbol == byte) else {
            return Ok(None);
        };
        (bits, held) = (bits << width | worth as u32, held + width);
        if held >= 8 {
            held -= 8;
            bytes.push((bits >> held) as u8);
        }
    }
    Ok(String::from_utf8(bytes).ok().filter(|_| held < width))
}

fn is_html(target: &str) -> Result<bool> {
    match target {
        "html" | "json" => Ok(target == "html"),
        _ => Err(Error::evaluation("the target must be one of: html | json")),
    }
}

pub(super) fn escape(text: &str, target: &str) -> Result<String> {
    let (html, mut result) = (is_html(target)?, String::new());
    for c in text.chars() {
        if html && let Some((_, entity)) = ENTITIES.iter().find(|row| row.0 == c) {
            result.push_str(entity);
        } else if !html && let Some((_, letter)) = JSON_ESCAPES.iter().find(|row| row.0 == c) {
            result.extend(['\\', *letter]);
        } else if !html && c < ' ' {
            result.push_str(&format!("\\u{:04x}", u32::from(c)));
        } else {
            result.push(c);
        }
    }
    Ok(result)
}

pub(super) fn unescape(text: &str, target: &str) -> Result<Option<String>> {
    let html = is_html(target)?;
    let (mut result, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once(if html { '&' } else { '\\' }) {
        let read = match html {
            true => entity(after).or(Some(('&', after))),
            false => json_escape(after),
        };
        let Some((c, after)) = read else {
            return Ok(None);
        };
        result.push_str(before);
        result.push(c);
        rest = after;
    }
    Ok(Some(result + rest))
}

/// Reads what follows a `&`.
fn entity(text: &str) -> Option<(char, &str)> {
    let end = text.bytes().take(10).position(|byte| byte == b';')?;
    let c = match &text[..end] {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        "nbsp" => '\u{a0}',
        name => {
            let number = name.strip_prefix('#')?;
            char::from_u32(match number.strip_prefix(['x', 'X']) {
                Some(hex) => u32::from_str_radix(hex, 16).ok()?,
                None => number.parse().ok()?,
            })?
        }
    };
    Some((c, &text[end + 1..]))
}

/// Reads what follows a backslash.
fn json_escape(text: &str) -> Option<(char, &str)> {
    fn code_unit(text: &str) -> Option<(u16, &str)> {
        let (digits, rest) = text.strip_prefix('u')?.split_at_checked(4)?;
        Some((u16::from_str_radix(digits, 16).ok()?, rest))
    }
    if let Some((first, rest)) = code_unit(text) {
        if let Some(single) = char::from_u32(first.into()) {
            return Some((single, rest));
        }
        let (second, rest) = code_unit(rest.strip_prefix('\\')?)?;
        return Some((char::decode_utf16([first, second]).next()?.ok()?, rest));
    }
    let mut escapes = JSON_ESCAPES.iter().chain(&[('/', '/')]);
    escapes.find_map(|(c, letter)| Some((*c, text.strip_prefix(*letter)?)))
}
