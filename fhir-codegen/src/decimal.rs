//! Keeps the digits of JSON numbers, which `serde_json::Value` would pass through `f64`.

use serde_json::Value;

/// Starts a string that stands for a number. FHIR's strings cannot hold this character.
const MARK: &str = "\\u0000";

/// Rewrites as a marked string each number that has a fraction, an exponent or many digits.
pub(crate) fn protect(json: &[u8]) -> Vec<u8> {
    let mut protected = Vec::with_capacity(json.len());
    let mut rest = json;
    while let Some(first) = rest.first() {
        let is_number = matches!(first, b'-' | b'0'..=b'9');
        let length = match first {
            b'"' => string_length(rest),
            _ if is_number => rest
                .iter()
                .take_while(|b| b"+-.eE0123456789".contains(b))
                .count(),
            _ => 1,
        };
        let (token, after) = rest.split_at(length);
        let is_inexact = || token.len() > 18 || token.iter().any(|b| b".eE".contains(b));
        if is_number && is_inexact() && serde_json::from_slice::<f64>(token).is_ok() {
            protected.extend([b"\"", MARK.as_bytes(), token, b"\""].concat());
        } else {
            protected.extend(token);
        }
        rest = after;
    }
    protected
}

/// The length of the string that `json` starts with, quotes included.
fn string_length(json: &[u8]) -> usize {
    let mut at = 1;
    while let Some(byte) = json.get(at) {
        match byte {
            b'"' => return at + 1,
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
    json.len()
}

/// A number as it was written.
pub(crate) fn digits(value: &Value) -> Option<String> {
    match value {
        Value::Number(number) => Some(number.to_string()),
        Value::String(text) => {
            let digits = text.strip_prefix('\0')?;
            serde_json::from_str::<f64>(digits)
                .ok()
                .map(|_| digits.trim().to_owned())
        }
        _ => None,
    }
}

/// JSON text, with each number as it was written.
pub(crate) fn to_json(value: &Value) -> String {
    match value {
        Value::Array(items) => {
            let items: Vec<String> = items.iter().map(to_json).collect();
            format!("[{}]", items.join(","))
        }
        Value::Object(members) => {
            let member = |(key, value): (&String, _)| {
                format!("{}:{}", Value::from(key.as_str()), to_json(value))
            };
            let members: Vec<String> = members.iter().map(member).collect();
            format!("{{{}}}", members.join(","))
        }
        _ => digits(value).unwrap_or_else(|| value.to_string()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_keep_their_digits() {
        let json = r#"{"a":[4.50,1e-22,12,123456789012345678901234567890],"b":"\" 1.50"}"#;
        let value = serde_json::from_slice(&protect(json.as_bytes())).unwrap();
        assert_eq!(to_json(&value), json);
    }
}
