//! How a list is divided into slices: `by`, `ordered`, `closed` and `open_at_end`.

use proc_macro2::Span;

use super::invariant::is_fhirpath;
use super::{Path, Step};
use crate::mistakes::{Mistakes, alternatives};
use crate::names::camel_case;
use crate::syntax::{Attributes, Text, Tokens};

const KINDS: [(&str, &str); 5] = [
    ("value", "Value"),
    ("pattern", "Pattern"),
    ("type", "Type"),
    ("exists", "Exists"),
    ("profile", "Profile"),
];

pub struct Slicing {
    pub span: Span,
    pub by: Vec<Discriminator>,
    pub ordered: bool,
    /// The name of a variant of `SlicingRules`.
    pub rules: &'static str,
}

pub struct Discriminator {
    /// The name of a variant of `By`.
    pub kind: &'static str,
    pub expression: Text,
    /// The discriminator's path as Rust's fields, if it was written so.
    pub path: Option<Path>,
}

impl Slicing {
    pub fn read(attributes: &mut Attributes<'_>) -> Option<Self> {
        let mistakes = attributes.mistakes;
        let by = attributes.take("by");
        let [ordered, closed, at_end] =
            ["ordered", "closed", "open_at_end"].map(|word| attributes.flag(word));
        let span = by
            .as_ref()
            .map(|by| by.span)
            .or(ordered)
            .or(closed)
            .or(at_end)?;
        let rules = match (closed, at_end) {
            (Some(_), Some(span)) => {
                mistakes.at(
                    span,
                    "`closed` allows no other items, which contradicts `open_at_end`",
                );
                "Closed"
            }
            (Some(_), None) => "Closed",
            (None, Some(_)) => "OpenAtEnd",
            (None, None) => "Open",
        };
        let written = by
            .map(|by| by.values(mistakes, "code` or `by = type(\"resource\")"))
            .unwrap_or_default();
        let by = written
            .iter()
            .filter_map(|tokens| Discriminator::read(tokens, attributes))
            .collect();
        Some(Self {
            span,
            by,
            ordered: ordered.is_some(),
            rules,
        })
    }

    /// Adds what another slice of the same list says.
    pub fn merge(&mut self, other: Self, mistakes: &Mistakes) {
        let spelt = |by: &[Discriminator]| -> Vec<_> {
            by.iter()
                .map(|one| (one.kind, one.expression.value.clone()))
                .collect()
        };
        if self.by.is_empty() {
            self.by = other.by;
        } else if !other.by.is_empty() && spelt(&self.by) != spelt(&other.by) {
            let message = "all slices of one list are told apart in one way, and another slice has a different `by`";
            mistakes.at(other.span, message);
        }
        self.ordered |= other.ordered;
        if self.rules == "Open" {
            self.rules = other.rules;
        } else if other.rules != "Open" && other.rules != self.rules {
            mistakes.at(
                other.span,
                "one list cannot be both `closed` and `open_at_end`",
            );
        }
    }
}

impl Discriminator {
    fn read(tokens: &Tokens, attributes: &Attributes<'_>) -> Option<Self> {
        let mistakes = attributes.mistakes;
        let of_text = |kind, expression: Text| {
            is_fhirpath(&expression, attributes).then_some(Self {
                kind,
                expression,
                path: None,
            })
        };
        if let Some(expression) = Text::parse(tokens) {
            return of_text("Value", expression);
        }
        if tokens.text() == "position" {
            return of_text("Position", Text::new("$this", tokens.span()));
        }
        let Some((name, arguments)) = tokens.call() else {
            return Self::of_path("Value", tokens, mistakes);
        };
        match (
            KINDS.iter().find(|(word, _)| *word == name),
            arguments.as_slice(),
        ) {
            (Some((_, kind)), [argument]) => match Text::parse(argument) {
                Some(expression) => of_text(kind, expression),
                None => Self::of_path(kind, argument, mistakes),
            },
            _ => {
                let kinds = alternatives(&KINDS.map(|(word, _)| word));
                mistakes.on(
                    tokens,
                    format!("a discriminator is {kinds} with one path, as in `value(\"code\")`"),
                );
                None
            }
        }
    }

    fn of_path(kind: &'static str, tokens: &Tokens, mistakes: &Mistakes) -> Option<Self> {
        let path = Path::parse(tokens, mistakes)?;
        let names = path.steps.iter().map(|step| match step {
            Step::Field(field) => Some(camel_case(field)),
            _ => None,
        });
        let Some(names) = names.collect::<Option<Vec<_>>>() else {
            mistakes.on(tokens, "for more than field names, write FHIRPath in quotes: `value(\"value.ofType(Quantity).code\")`");
            return None;
        };
        Some(Self {
            kind,
            expression: Text::new(names.join("."), tokens.span()),
            path: Some(path),
        })
    }
}
