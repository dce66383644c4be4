//! A Bundle's entry without the body of its resource, which is far quicker to read.

use super::extent::value_length;
use super::source::is_blank;

/// `entry`, with only those members of its resource whose keys are among `kept`, also after a `_`,
/// or hold an escape.
/// `None` if it is not an object, or is plainly broken.
pub(crate) fn outline(entry: &str, kept: &[&str]) -> Option<String> {
    let mut text = String::with_capacity(256);
    let is_kept = |key: &str| kept.contains(&key.trim_start_matches('_')) || key.contains('\\');
    let rest = object(entry, &mut text, &mut |key, value, text| {
        if key != "resource" || !value.starts_with('{') {
            return copy(key, value, text);
        }
        begin(key, text);
        object(value, text, &mut |key, value, text| match is_kept(key) {
            true => copy(key, value, text),
            false => value.get(value_length(value.as_bytes())..),
        })
    })?;
    rest.is_empty().then_some(text)
}

/// Takes a key and the text from its value on, and gives the text after the value.
type Member<'a, 'f> = &'f mut dyn FnMut(&str, &'a str, &mut String) -> Option<&'a str>;

/// Writes the object that `json` starts with, as `member` sees fit, and gives the text after it.
fn object<'a>(json: &'a str, text: &mut String, member: Member<'a, '_>) -> Option<&'a str> {
    let mut rest = after(json, '{')?;
    text.push('{');
    loop {
        let (key, value) = rest.split_at_checked(value_length(rest.as_bytes()))?;
        let key = key.strip_prefix('"')?.strip_suffix('"')?;
        rest = member(key, after(value, ':')?, text)?;
        match after(rest, ',') {
            Some(next) => rest = next,
            None => break,
        }
    }
    text.push('}');
    after(rest, '}')
}

fn begin(key: &str, text: &mut String) {
    let comma = if text.ends_with('{') { "" } else { "," };
    text.extend([comma, "\"", key, "\":"]);
}

fn copy<'a>(key: &str, json: &'a str, text: &mut String) -> Option<&'a str> {
    let (value, rest) = json.split_at_checked(value_length(json.as_bytes()))?;
    begin(key, text);
    text.push_str(value);
    Some(rest)
}

/// What follows `token` and the white space around it.
fn after(json: &str, token: char) -> Option<&str> {
    fn trimmed(json: &str) -> &str {
        &json[json.bytes().take_while(|&byte| is_blank(byte)).count()..]
    }
    trimmed(json).strip_prefix(token).map(trimmed)
}
