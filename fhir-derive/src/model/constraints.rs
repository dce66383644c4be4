//! What can be said about each value of an element, wherever the element is named.

use proc_macro2::Span;

use super::{Binding, Invariant};
use crate::mistakes::Mistakes;
use crate::syntax::{Attributes, Text, Tokens};

#[derive(Default)]
pub struct Constraints {
    pub binding: Option<Binding>,
    pub targets: Vec<Link>,
    pub profiles: Vec<Link>,
    pub invariants: Vec<Invariant>,
}

/// Another definition.
pub enum Link {
    /// A type's name or a canonical URL.
    Text(Text),
    /// A Rust type.
    Type(Tokens),
}

impl Constraints {
    pub fn read(attributes: &mut Attributes<'_>) -> Self {
        if attributes.is_empty() {
            return Self::default();
        }
        Self {
            binding: Binding::read(attributes),
            targets: Link::read_all(attributes, "target", "Patient` or `target = [Patient, Group]"),
            profiles: Link::read_all(attributes, "profile", "AProfile` or `profile = \"URL\""),
            invariants: Invariant::read_all(attributes),
        }
    }
}

impl Link {
    pub fn read_all(attributes: &mut Attributes<'_>, word: &str, example: &str) -> Vec<Self> {
        let mistakes = attributes.mistakes;
        let Some(attribute) = attributes.take(word) else {
            return Vec::new();
        };
        let mut links = Vec::new();
        for tokens in attribute.values(mistakes, example) {
            match Text::parse(&tokens) {
                Some(text) if is_word(&text.value) => links.push(Self::Text(text)),
                None if tokens.is_path() => links.push(Self::Type(tokens)),
                _ => mistakes.on(tokens, format!("expected `{word} = {example}`")),
            }
        }
        links
    }

    pub fn span(&self) -> Span {
        match self {
            Self::Text(text) => text.span,
            Self::Type(path) => path.span(),
        }
    }
}

fn is_word(text: &str) -> bool {
    !text.is_empty() && !text.bytes().any(|byte| byte <= b' ')
}

/// Refuses what is not an absolute URL.
pub fn url(text: Text, mistakes: &Mistakes) -> Option<Text> {
    let is_scheme = |scheme: &str| scheme.starts_with(|first: char| first.is_ascii_alphabetic());
    let parts = text.value.split_once(':');
    if is_word(&text.value) && parts.is_some_and(|(scheme, rest)| is_scheme(scheme) && !rest.is_empty()) {
        return Some(text);
    }
    mistakes.at(text.span, "expected an absolute URL with no spaces, such as \"https://example.org/fhir/…\"");
    None
}
