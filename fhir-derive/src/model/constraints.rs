//! What can be said about each value of an element, wherever the element is named.

use proc_macro2::Span;

use super::{Binding, Invariant, Rule, Value};
use crate::mistakes::Mistakes;
use crate::syntax::{Attributes, Text, Tokens};

#[derive(Default)]
pub struct Constraints {
    pub binding: Option<Binding>,
    pub targets: Vec<Link>,
    pub profiles: Vec<Link>,
    pub invariants: Vec<Invariant>,
    pub rules: Vec<Rule>,
    pub must_support: bool,
    pub fixed: Option<Value>,
    pub pattern: Option<Value>,
    pub min_value: Option<Value>,
    pub max_value: Option<Value>,
    pub max_length: Option<(u32, Span)>,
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
        let mut constraints = Self {
            binding: Binding::read(attributes),
            targets: Link::read_all(
                attributes,
                "target",
                "Patient` or `target = [Patient, Group]",
            ),
            profiles: Link::read_all(attributes, "profile", "AProfile` or `profile = \"URL\""),
            invariants: Invariant::read_all(attributes),
            rules: Rule::read_all(attributes),
            must_support: attributes.flag("must_support").is_some(),
            fixed: Value::read(attributes, "fixed"),
            pattern: Value::read(attributes, "pattern"),
            min_value: Value::read(attributes, "min_value"),
            max_value: Value::read(attributes, "max_value"),
            max_length: attributes.count("max_length"),
        };
        constraints.refuse_contradictions(attributes.mistakes);
        constraints
    }

    fn refuse_contradictions(&mut self, mistakes: &Mistakes) {
        if let Some(pattern) = self.pattern.take_if(|_| self.fixed.is_some()) {
            mistakes.at(
                pattern.span,
                "`fixed` already gives the whole value; keep either `fixed` or `pattern`",
            );
        }
        if let (Some(least), Some(greatest)) = (&self.min_value, &self.max_value)
            && least
                .number()
                .zip(greatest.number())
                .is_some_and(|(least, greatest)| least > greatest)
        {
            mistakes.at(
                greatest.span,
                "`max_value` is less than `min_value`, so nothing could be valid",
            );
        }
        if let Some((0, span)) = self.max_length {
            mistakes.at(
                span,
                "FHIR has no empty strings; to prohibit the element, write `max = 0`",
            );
        }
    }

    /// Takes out what a type's own table has no place for.
    pub fn take_beyond_table(&mut self) -> Option<Self> {
        let is_beyond = !self.rules.is_empty()
            || self.must_support
            || self.max_length.is_some()
            || [&self.fixed, &self.pattern, &self.min_value, &self.max_value]
                .iter()
                .any(|value| value.is_some())
            || self
                .binding
                .as_ref()
                .is_some_and(|binding| !binding.is_required())
            || self
                .profiles
                .iter()
                .any(|link| matches!(link, Link::Type(_)))
            || self.targets.iter().any(Link::may_be_profile);
        is_beyond.then(|| {
            let mut beyond = std::mem::take(self);
            self.binding = beyond.binding.take_if(|binding| binding.is_required());
            self.invariants = std::mem::take(&mut beyond.invariants);
            if !beyond.targets.iter().any(Link::may_be_profile) {
                self.targets = std::mem::take(&mut beyond.targets);
            }
            beyond
        })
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
                Some(text) if is_word(&text.value) && !text.value.contains(',') => {
                    links.push(Self::Text(text))
                }
                None if tokens.is_path() => links.push(Self::Type(tokens)),
                _ => mistakes.on(tokens, format!("expected `{word} = {example}`")),
            }
        }
        links
    }

    fn may_be_profile(&self) -> bool {
        match self {
            Self::Text(text) => text.value.contains(':'),
            Self::Type(_) => true,
        }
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
    if is_word(&text.value)
        && parts.is_some_and(|(scheme, rest)| is_scheme(scheme) && !rest.is_empty())
    {
        return Some(text);
    }
    mistakes.at(
        text.span,
        "expected an absolute URL with no spaces, such as \"https://example.org/fhir/…\"",
    );
    None
}
