//! The way to a nested element: `code.coding:loinc.system`.

use proc_macro2::{Delimiter, Ident, Span, TokenTree};

use crate::mistakes::Mistakes;
use crate::names::unraw;
use crate::syntax::{Text, Tokens, Type, is_mark};

#[derive(Clone)]
pub enum Step {
    /// A field of the base's Rust type.
    Field(Ident),
    Slice(Text),
    /// One type of a choice, or of a `Resource`.
    Type(Type),
    /// Into the value of a profile's field, which has this type.
    Held(Type),
    /// The list that extensions of this type belong in.
    ListOf(Type),
}

#[derive(Clone, Default)]
pub struct Path {
    pub steps: Vec<Step>,
    /// How many of the first steps belong to a field, and are checked with it.
    pub inherited: usize,
}

impl Path {
    pub fn new(steps: Vec<Step>) -> Self {
        Self {
            steps,
            inherited: 0,
        }
    }

    pub fn parse(tokens: &Tokens, mistakes: &Mistakes) -> Option<Self> {
        const EXPECTED: &str = "expected a path of field names, not in quotes, such as `code.coding:loinc.system` or `value(Quantity).unit`";
        let mut steps = Vec::new();
        for segment in tokens.0.split(|token| is_mark(token, '.')) {
            let [TokenTree::Ident(field), rest @ ..] = segment else {
                mistakes.on(tokens, EXPECTED);
                return None;
            };
            steps.push(Step::Field(field.clone()));
            let rest = match rest {
                [colon, name, rest @ ..] if is_mark(colon, ':') => {
                    steps.push(Step::Slice(slice_name(
                        &Tokens(vec![name.clone()]),
                        mistakes,
                    )?));
                    rest
                }
                rest => rest,
            };
            match rest {
                [] => {}
                [TokenTree::Group(ty)]
                    if ty.delimiter() == Delimiter::Parenthesis && !ty.stream().is_empty() =>
                {
                    steps.push(Step::Type(Type(Tokens(ty.stream().into_iter().collect()))));
                }
                [other, ..] => {
                    mistakes.at(other.span(), EXPECTED);
                    return None;
                }
            }
        }
        Some(Self::new(steps))
    }

    /// This path, continued by one that an author wrote below it.
    pub fn then(&self, below: impl IntoIterator<Item = Step>) -> Self {
        Self {
            steps: self.steps.iter().cloned().chain(below).collect(),
            inherited: self.steps.len(),
        }
    }

    /// The text by which a profile and its parent know that they speak of one element.
    pub fn key(&self) -> String {
        let mut key = String::new();
        for step in &self.steps {
            let (mark, name) = match step {
                Step::Field(field) => ('.', unraw(field)),
                Step::ListOf(_) => ('.', "extension".to_owned()),
                Step::Slice(name) => (':', name.value.clone()),
                Step::Type(ty) => ('(', ty.unboxed().0.name()),
                Step::Held(_) => continue,
            };
            if !key.is_empty() {
                key.push(mark);
            }
            key.push_str(&name);
        }
        key
    }

    pub fn is_slice(&self) -> bool {
        matches!(self.steps.last(), Some(Step::Slice(_)))
    }
}

impl Step {
    pub fn field(name: &str, span: Span) -> Self {
        Self::Field(Ident::new(name, span))
    }
}

pub fn slice_name(tokens: &Tokens, mistakes: &Mistakes) -> Option<Text> {
    let name = match tokens.0.as_slice() {
        [TokenTree::Ident(name)] => Some(Text::new(unraw(name), name.span())),
        _ => Text::parse(tokens),
    };
    let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"-_[]@".contains(&byte);
    let is_part = |part: &str| !part.is_empty() && part.bytes().all(is_allowed);
    let name = name.filter(|name| name.value.split('/').all(is_part));
    if name.is_none() {
        mistakes.on(tokens, "a slice's name has letters, digits, `-` and `_`, and `/` before the name of a re-slice");
    }
    name
}
