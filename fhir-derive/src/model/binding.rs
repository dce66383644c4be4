//! `binding = …` and `binding(…)`

use proc_macro2::{Delimiter, Span, TokenTree};

use super::codes::is_code;
use super::constraints::url;
use crate::mistakes::Mistakes;
use crate::syntax::{Argument, Attribute, Attributes, Place, Text, Tokens};

pub struct Binding {
    pub span: Span,
    pub url: Option<Text>,
    pub codes: Option<Codes>,
    /// The name of a variant of `Strength`.
    pub strength: &'static str,
}

pub enum Codes {
    List {
        system: Option<Text>,
        codes: Vec<Text>,
    },
    /// An enum that derives `FhirCode`.
    Enum(Tokens),
}

impl Binding {
    pub fn read(attributes: &mut Attributes<'_>) -> Option<Self> {
        let mistakes = attributes.mistakes;
        let attribute = attributes.take("binding")?;
        let mut binding = Self {
            span: attribute.span,
            url: None,
            codes: None,
            strength: "Required",
        };
        match &attribute.value {
            Argument::List(list) => {
                let pieces = Tokens::split(list.stream());
                binding.read_parts(Attributes::from_pieces(pieces, Place::Binding, mistakes))?;
            }
            Argument::Assigned(tokens) if Text::parse(tokens).is_some() => {
                let text = Text::parse(tokens)?;
                if !text.value.contains(':') {
                    let code = &text.value;
                    let message = format!(
                        "a lone string is a value set's URL; for one code, write `[{code:?}]`"
                    );
                    mistakes.at(text.span, message);
                    return None;
                }
                binding.url = Some(url(text, mistakes)?);
            }
            _ => binding.codes = Some(Codes::read(&attribute, mistakes)?),
        }
        Some(binding)
    }

    fn read_parts(&mut self, mut parts: Attributes<'_>) -> Option<()> {
        let mistakes = parts.mistakes;
        let before = mistakes.count();
        self.url = parts.text("url").and_then(|text| url(text, mistakes));
        self.codes = parts
            .take("codes")
            .and_then(|codes| Codes::read(&codes, mistakes));
        self.strength = match parts.keyword(
            "strength",
            &["required", "extensible", "preferred", "example"],
        ) {
            Some("extensible") => "Extensible",
            Some("preferred") => "Preferred",
            Some("example") => "Example",
            _ => "Required",
        };
        let given = parts.text("system").and_then(|text| url(text, mistakes));
        if mistakes.count() > before {
            return None;
        }
        match (&mut self.codes, given) {
            (Some(Codes::List { system, .. }), given) => *system = given,
            (_, Some(given)) => {
                mistakes.at(
                    given.span,
                    "`system` is the system of a list: add `codes = [\"…\"]`, or leave it out",
                );
            }
            (None, None) if self.url.is_none() => {
                mistakes.at(
                    self.span,
                    "this binding needs a value set: `url = \"…\"`, `codes = …` or both",
                );
                return None;
            }
            _ => {}
        }
        Some(())
    }

    pub fn is_required(&self) -> bool {
        self.strength == "Required"
    }
}

impl Codes {
    fn read(attribute: &Attribute, mistakes: &Mistakes) -> Option<Self> {
        let example = format!("[\"final\", \"amended\"]` or `{} = AnEnum", attribute.word);
        let tokens = attribute.read(mistakes, &example, |tokens| match tokens.0.as_slice() {
            [TokenTree::Group(list)] if list.delimiter() == Delimiter::Bracket => {
                Some(tokens.clone())
            }
            _ => tokens.is_path().then(|| tokens.clone()),
        })?;
        let [TokenTree::Group(list)] = tokens.0.as_slice() else {
            return Some(Self::Enum(tokens));
        };
        let written = Tokens::split(list.stream());
        if written.is_empty() {
            mistakes.at(
                list.span(),
                "a binding with no codes would refuse every value",
            );
        }
        let mut codes: Vec<Text> = Vec::new();
        for tokens in written {
            match Text::parse(&tokens) {
                None => mistakes.on(
                    &tokens,
                    format!("write a code in quotes: {:?}", tokens.text()),
                ),
                Some(code) if codes.iter().any(|other| other.value == code.value) => {
                    mistakes.at(
                        code.span,
                        format!("the code {:?} is listed twice", code.value),
                    );
                }
                Some(code) if is_code(&code, mistakes) => codes.push(code),
                Some(_) => {}
            }
        }
        (!codes.is_empty()).then_some(Self::List {
            system: None,
            codes,
        })
    }
}
