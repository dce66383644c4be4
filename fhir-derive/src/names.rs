//! From Rust's spelling of a name to FHIR's.

use proc_macro2::{Ident, Span};

/// `r#type` → `type`.
pub fn unraw(ident: &Ident) -> String {
    let text = ident.to_string();
    match text.strip_prefix("r#") {
        Some(bare) => bare.to_owned(),
        None => text,
    }
}

/// `taken_at` → `takenAt`, and `type_` → `type`.
pub fn camel_case(ident: &Ident) -> String {
    let name = unraw(ident);
    if !name.contains('_') {
        return name;
    }
    let mut camel = String::with_capacity(name.len());
    for word in name.split('_') {
        let start = camel.len();
        camel.push_str(word);
        if let (1.., Some(first)) = (start, camel.get_mut(start..=start)) {
            first.make_ascii_uppercase();
        }
    }
    camel
}

/// `EnteredInError` → `entered-in-error`.
pub fn kebab_case(ident: &Ident) -> String {
    let name = unraw(ident);
    let mut kebab = String::with_capacity(name.len() + 4);
    for letter in name.chars() {
        if letter.is_ascii_uppercase() && !kebab.is_empty() {
            kebab.push('-');
        }
        kebab.push(letter.to_ascii_lowercase());
    }
    kebab
}

/// `carrierAIDC` → `carrier_aidc`.
pub fn snake_case(name: &str, span: Span) -> Ident {
    let letters: Vec<char> = name.replace('-', "_").chars().collect();
    let mut snake = String::new();
    for (index, letter) in letters.iter().enumerate() {
        let ends_acronym = || letters.get(index + 1).is_some_and(char::is_ascii_lowercase);
        if letter.is_ascii_uppercase()
            && index > 0
            && (!letters[index - 1].is_ascii_uppercase() || ends_acronym())
        {
            snake.push('_');
        }
        snake.push(letter.to_ascii_lowercase());
    }
    field(&snake, span)
}

/// A field's name, written so that it may be a keyword.
pub fn field(name: &str, span: Span) -> Ident {
    match name {
        "self" | "Self" | "super" | "crate" | "_" => Ident::new(&format!("{name}_"), span),
        _ if name.starts_with(|first: char| first.is_alphabetic() || first == '_') => {
            Ident::new_raw(name, span)
        }
        _ => Ident::new(&format!("_{name}"), span),
    }
}

/// Whether `name` can be an element's name in JSON, XML and FHIRPath.
pub fn is_element_name(name: &str) -> bool {
    match name.as_bytes() {
        [first, others @ ..] if first.is_ascii_alphabetic() => others
            .iter()
            .all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rust_names_become_fhir_names() {
        let ident = |name| Ident::new(name, Span::call_site());
        assert_eq!(camel_case(&ident("taken_at")), "takenAt");
        assert_eq!(camel_case(&ident("type_")), "type");
        assert_eq!(camel_case(&Ident::new_raw("use", Span::call_site())), "use");
        assert_eq!(kebab_case(&ident("EnteredInError")), "entered-in-error");
        for (fhir, rust) in [
            ("carrierAIDC", "carrier_aidc"),
            ("baseURLName", "base_url_name"),
            ("use", "use"),
        ] {
            assert_eq!(unraw(&snake_case(fhir, Span::call_site())), rust);
        }
    }
}
