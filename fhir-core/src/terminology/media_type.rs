//! The form of a MIME type (BCP 13).

/// Whether `text` is `type/subtype`, with any parameters.
pub fn is_media_type(text: &str) -> bool {
    let (essence, parameters) = text.split_at(text.find(';').unwrap_or(text.len()));
    essence
        .trim_end()
        .split_once('/')
        .is_some_and(|(kind, subtype)| is_name(kind) && is_name(subtype))
        && are_parameters(parameters)
}

/// Whether the type and the subtype have their form, and what follows them does not.
pub fn has_wrong_parameters(text: &str) -> bool {
    text.split_once(';')
        .is_some_and(|(essence, _)| is_media_type(essence) && !is_media_type(text))
}

/// RFC 6838's `restricted-name`.
fn is_name(name: &str) -> bool {
    name.len() < 128
        && name.starts_with(|first: char| first.is_ascii_alphanumeric())
        && name
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || b"!#$&-^_.+".contains(&byte))
}

fn are_parameters(mut text: &str) -> bool {
    while let Some(parameter) = text.strip_prefix(';') {
        let parameter = parameter.trim_start();
        if parameter.is_empty() {
            return true;
        }
        let Some((_, value)) = parameter.split_once('=').filter(|(name, _)| is_name(name)) else {
            return false;
        };
        match after_value(value) {
            Some(rest) => text = rest.trim_start(),
            None => return false,
        }
    }
    text.is_empty()
}

/// What follows the quoted or bare value at the start of `text`.
fn after_value(text: &str) -> Option<&str> {
    let Some(quoted) = text.strip_prefix('"') else {
        let end = text.find([';', ' ']).unwrap_or(text.len());
        return text.get(end..).filter(|_| end > 0);
    };
    let mut characters = quoted.chars();
    loop {
        match characters.next()? {
            '"' => return Some(characters.as_str()),
            '\\' => drop(characters.next()),
            _ => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn media_types_have_a_type_a_subtype_and_named_parameters() {
        for text in [
            "text/plain",
            "application/fhir+json; fhirVersion=4.0",
            r#"a/b;c="d;\"e";f=g"#,
        ] {
            assert!(is_media_type(text), "{text}");
        }
        for text in [
            "pdf",
            "text/",
            "/plain",
            "a/b/c",
            "a b/c",
            "a/b; c",
            "a/b;c=",
            "a/b;c=\"d",
        ] {
            assert!(!is_media_type(text), "{text}");
        }
    }
}
