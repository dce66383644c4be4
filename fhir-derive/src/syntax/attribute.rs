//! The words inside `#[fhir(…)]` and their values.

use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};

use super::place::Place;
use super::tokens::{Tokens, is_mark};
use crate::mistakes::{Mistakes, alternatives, nearest};

/// Words that may be given more than once.
const REPEATABLE: [&str; 5] = [
    "invariant",
    "rule",
    "element",
    "context_invariant",
    "filter",
];

pub struct Attribute {
    /// The word as the derive knows it; that of the nearest one if it was misspelt.
    pub word: &'static str,
    pub span: Span,
    pub value: Argument,
}

pub enum Argument {
    /// `word`
    None,
    /// `word = tokens`
    Assigned(Tokens),
    /// `word(tokens)`
    List(Group),
}

/// A string, with the place where it was written.
#[derive(Clone)]
pub struct Text {
    pub value: String,
    pub span: Span,
}

impl Text {
    pub fn new(value: impl Into<String>, span: Span) -> Self {
        let value = value.into();
        Self { value, span }
    }

    pub fn parse(tokens: &Tokens) -> Option<Self> {
        let [TokenTree::Literal(literal)] = tokens.0.as_slice() else {
            return None;
        };
        match syn::Lit::new(literal.clone()) {
            syn::Lit::Str(text) => Some(Self::new(text.value(), literal.span())),
            _ => None,
        }
    }
}

impl ToTokens for Text {
    fn to_tokens(&self, stream: &mut TokenStream) {
        stream.append(Literal::string(&self.value));
    }
}

/// The attributes of one place. Each is taken out as it is read.
pub struct Attributes<'a> {
    list: Vec<Attribute>,
    pub mistakes: &'a Mistakes,
}

impl<'a> Attributes<'a> {
    /// Reads each `#[fhir(…)]` of an item, a field or a variant.
    pub fn parse(attributes: &[Tokens], place: Place, mistakes: &'a Mistakes) -> Self {
        let mut pieces = Vec::new();
        for attribute in attributes {
            match attribute.0.as_slice() {
                [_, TokenTree::Group(list)] => pieces.append(&mut Tokens::split(list.stream())),
                _ => mistakes.on(attribute, "write a list: `#[fhir(…)]`"),
            }
        }
        Self::from_pieces(pieces, place, mistakes)
    }

    pub fn from_pieces(pieces: Vec<Tokens>, place: Place, mistakes: &'a Mistakes) -> Self {
        let mut list: Vec<Attribute> = Vec::new();
        for piece in pieces {
            let Some(attribute) = Attribute::parse(piece, place, mistakes) else {
                continue;
            };
            let word = attribute.word;
            if list.iter().any(|other| other.word == word) && !REPEATABLE.contains(&word) {
                mistakes.at(attribute.span, format!("`{word}` is given twice; keep one"));
            } else {
                list.push(attribute);
            }
        }
        Self { list, mistakes }
    }

    /// Whether `word` is among the attributes, looked up before their place is known.
    pub fn mention(attributes: &[Tokens], word: &str) -> bool {
        attributes.iter().any(|attribute| {
            let [_, TokenTree::Group(list)] = attribute.0.as_slice() else {
                return false;
            };
            let pieces = Tokens::split(list.stream());
            let mut words = pieces.iter().filter_map(|piece| piece.0.first());
            words.any(|first| nearest_is(&first.to_string(), word))
        })
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// The attributes that have not been taken.
    pub fn remaining(&self) -> &[Attribute] {
        &self.list
    }

    pub fn span_of_value(&self, word: &str) -> Option<Span> {
        let attribute = self.list.iter().find(|found| found.word == word)?;
        Some(match &attribute.value {
            Argument::Assigned(tokens) => tokens.span(),
            _ => attribute.span,
        })
    }

    pub fn take(&mut self, word: &str) -> Option<Attribute> {
        if self.list.is_empty() {
            return None;
        }
        let index = self.list.iter().position(|found| found.word == word)?;
        Some(self.list.remove(index))
    }

    pub fn flag(&mut self, word: &str) -> Option<Span> {
        let attribute = self.take(word)?;
        if !matches!(attribute.value, Argument::None) {
            let message = format!("`{word}` takes no value: write just `{word}`, or leave it out");
            self.mistakes.at(attribute.span, message);
        }
        Some(attribute.span)
    }

    /// `word = "text"`
    pub fn text(&mut self, word: &str) -> Option<Text> {
        let attribute = self.take(word)?;
        let text = attribute.read(self.mistakes, "\"…\"", Text::parse)?;
        if text.value.trim().is_empty() {
            let message = format!("`{word}` cannot be empty");
            self.mistakes.at(text.span, message);
            return None;
        }
        Some(text)
    }

    /// `word = 3`
    pub fn count(&mut self, word: &str) -> Option<(u32, Span)> {
        self.take(word)?.read(self.mistakes, "1", |tokens| {
            let [TokenTree::Literal(literal)] = tokens.0.as_slice() else {
                return None;
            };
            let syn::Lit::Int(number) = syn::Lit::new(literal.clone()) else {
                return None;
            };
            let count = number.base10_parse::<i32>().ok()?;
            Some((u32::try_from(count).ok()?, literal.span()))
        })
    }

    /// `word = path::Name`
    pub fn path(&mut self, word: &str, example: &str) -> Option<Tokens> {
        self.take(word)?.read(self.mistakes, example, |tokens| {
            tokens.is_path().then(|| tokens.clone())
        })
    }

    /// `word = one_of_these`, in quotes or not.
    pub fn keyword(&mut self, word: &str, choices: &[&'static str]) -> Option<&'static str> {
        let example = choices.first().copied().unwrap_or_default();
        let written = self.take(word)?.read(self.mistakes, example, |tokens| {
            let bare = || Text::new(tokens.text(), tokens.span());
            Some(Text::parse(tokens).unwrap_or_else(bare))
        })?;
        let spelling = written.value.replace('-', "_");
        let found = choices.iter().copied().find(|choice| *choice == spelling);
        if found.is_none() {
            let message = format!("`{word}` must be {}", alternatives(choices));
            self.mistakes.at(written.span, message);
        }
        found
    }
}

fn nearest_is(written: &str, word: &str) -> bool {
    let is_unknown = || Place::Resource.home_of(written).is_none();
    written == word || (is_unknown() && nearest(written, &[word]).is_some())
}

impl Attribute {
    fn parse(piece: Tokens, place: Place, mistakes: &Mistakes) -> Option<Self> {
        let mut tokens = piece.0.into_iter();
        let name = match tokens.next()? {
            TokenTree::Ident(name) => name,
            other => {
                let words = alternatives(place.words());
                mistakes.at(other.span(), format!("expected one of {words}"));
                return None;
            }
        };
        let word = known_word(&name, place, mistakes)?;
        let value = match (tokens.next(), tokens.len()) {
            (None, _) => Argument::None,
            (Some(TokenTree::Group(list)), 0) if list.delimiter() == Delimiter::Parenthesis => {
                Argument::List(list)
            }
            (Some(mark), 1..) if is_mark(&mark, '=') => {
                Argument::Assigned(Tokens(tokens.collect()))
            }
            (Some(other), _) => {
                let message = format!("expected `,`, `= value` or `(…)` after `{word}`");
                mistakes.at(other.span(), message);
                return None;
            }
        };
        let span = name.span();
        Some(Self { word, span, value })
    }

    /// Reads what follows `=`, or says that it should look like `example`.
    pub fn read<T>(
        &self,
        mistakes: &Mistakes,
        example: &str,
        parse: impl FnOnce(&Tokens) -> Option<T>,
    ) -> Option<T> {
        let message = || format!("expected `{} = {example}`", self.word);
        let Argument::Assigned(tokens) = &self.value else {
            mistakes.at(self.span, message());
            return None;
        };
        let value = parse(tokens);
        if value.is_none() {
            mistakes.on(tokens, message());
        }
        value
    }

    /// The values of `word = [a, b]`, or the one of `word = a`.
    pub fn values(&self, mistakes: &Mistakes, example: &str) -> Vec<Tokens> {
        let values = self.read(mistakes, example, |tokens| match tokens.0.as_slice() {
            [TokenTree::Group(list)] if list.delimiter() == Delimiter::Bracket => {
                Some(Tokens::split(list.stream())).filter(|values| !values.is_empty())
            }
            _ => Some(vec![tokens.clone()]),
        });
        values.unwrap_or_default()
    }

    /// The pieces of `word(a, b)`.
    pub fn arguments(&self, mistakes: &Mistakes, example: &str) -> Option<Vec<Tokens>> {
        if let Argument::List(list) = &self.value {
            return Some(Tokens::split(list.stream()));
        }
        mistakes.at(self.span, format!("expected `{}({example})`", self.word));
        None
    }
}

/// A misspelt word is reported and then read as the one meant, so that it causes no second error.
fn known_word(name: &Ident, place: Place, mistakes: &Mistakes) -> Option<&'static str> {
    let written = name.to_string();
    let words = place.words();
    for word in words {
        if *word == written {
            return Some(word);
        }
    }
    let here = place.description();
    let (message, meant) = match (place.home_of(&written), nearest(&written, words)) {
        (Some(home), _) => {
            let home = home.description();
            let message = format!("`{written}` cannot stand {here}; it belongs {home}");
            (message, None)
        }
        (None, Some(meant)) => {
            let message = format!("unknown attribute `{written}`; did you mean `{meant}`?");
            (message, Some(meant))
        }
        (None, None) => {
            let words = alternatives(words);
            let message = format!("unknown attribute `{written}`; {here}, write {words}");
            (message, None)
        }
    };
    mistakes.at(name.span(), message);
    meant
}
