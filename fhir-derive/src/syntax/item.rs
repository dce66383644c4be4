//! The struct or enum that a derive is given.

use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};

use super::tokens::{Tokens, is_mark};
use super::ty::Type;

pub struct Item {
    /// What stands between the brackets of each `#[fhir …]`, after the word `fhir`.
    pub attributes: Vec<Tokens>,
    pub docs: Docs,
    pub visibility: Tokens,
    /// `struct`, `enum` or `union`.
    pub keyword: Ident,
    pub name: Ident,
    /// The type and lifetime parameters, if there are any.
    pub generics: Tokens,
    pub body: Body,
}

pub enum Body {
    Struct(Vec<Field>),
    Tuple(Span),
    Unit,
    Enum(Vec<Variant>),
    Union,
}

pub struct Field {
    pub attributes: Vec<Tokens>,
    pub docs: Docs,
    pub name: Ident,
    pub ty: Type,
}

pub struct Variant {
    pub attributes: Vec<Tokens>,
    pub docs: Docs,
    pub name: Ident,
    pub payload: Payload,
}

pub enum Payload {
    None,
    One(Type),
    /// Named fields, or a tuple that does not have exactly one.
    Other(Span),
}

/// The lines of a doc comment, not yet decoded.
#[derive(Default)]
pub struct Docs(Vec<Literal>);

impl Docs {
    pub fn text(&self) -> Option<String> {
        let mut text = String::new();
        for line in &self.0 {
            if let syn::Lit::Str(line) = syn::Lit::new(line.clone()) {
                let line = line.value();
                text.push_str(line.strip_prefix(' ').unwrap_or(&line));
                text.push('\n');
            }
        }
        Some(text.trim().to_owned()).filter(|text| !text.is_empty())
    }
}

/// What comes before the name of an item, a field or a variant.
#[derive(Default)]
struct Head {
    attributes: Vec<Tokens>,
    docs: Docs,
    visibility: Tokens,
}

type Cursor = std::vec::IntoIter<TokenTree>;

impl Head {
    /// Reads up to and including the first word that is not part of a visibility.
    fn read(tokens: &mut Cursor) -> Option<(Self, Ident)> {
        let mut head = Self::default();
        loop {
            match tokens.next()? {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                    head.attribute(&group);
                }
                TokenTree::Ident(word) if word != "pub" => return Some((head, word)),
                TokenTree::Punct(_) => {}
                token => head.visibility.0.push(token),
            }
        }
    }

    fn attribute(&mut self, brackets: &Group) {
        let mut tokens = Tokens::default();
        for token in brackets.stream() {
            tokens.push(token);
        }
        match tokens.0.as_slice() {
            [TokenTree::Ident(word), _, TokenTree::Literal(line)] if word == "doc" => {
                self.docs.0.push(line.clone());
            }
            [TokenTree::Ident(word), ..] if word == "fhir" => self.attributes.push(tokens),
            _ => {}
        }
    }
}

impl Item {
    /// Gives `None` only for tokens that the compiler would not hand to a derive.
    pub fn parse(stream: TokenStream) -> Option<Self> {
        let mut tokens = Tokens::default();
        for token in stream {
            tokens.push(token);
        }
        let mut tokens = tokens.0.into_iter();
        let (head, keyword) = Head::read(&mut tokens)?;
        let TokenTree::Ident(name) = tokens.next()? else {
            return None;
        };
        let last = tokens.next_back()?;
        let mut between: Vec<_> = tokens.collect();
        let body = match last {
            _ if keyword == "union" => Body::Union,
            TokenTree::Group(braces) if keyword == "enum" => {
                Body::Enum(members(&braces, Variant::parse)?)
            }
            TokenTree::Group(braces) => Body::Struct(members(&braces, Field::parse)?),
            _ => match between.pop() {
                Some(tuple) => Body::Tuple(tuple.span()),
                None => Body::Unit,
            },
        };
        let is_generic = matches!(between.as_slice(), [open, _, _, ..] if is_mark(open, '<'));
        Some(Self {
            attributes: head.attributes,
            docs: head.docs,
            visibility: head.visibility,
            keyword,
            name,
            generics: Tokens(if is_generic { between } else { Vec::new() }),
            body,
        })
    }
}

fn members<T>(braces: &Group, parse: fn(Cursor) -> Option<T>) -> Option<Vec<T>> {
    let mut members = Vec::new();
    for piece in Tokens::split(braces.stream()) {
        members.push(parse(piece.0.into_iter())?);
    }
    Some(members)
}

impl Field {
    fn parse(mut tokens: Cursor) -> Option<Self> {
        let (head, name) = Head::read(&mut tokens)?;
        let _colon = tokens.next()?;
        Some(Self {
            attributes: head.attributes,
            docs: head.docs,
            name,
            ty: Type(Tokens(tokens.collect())),
        })
    }
}

impl Variant {
    fn parse(mut tokens: Cursor) -> Option<Self> {
        let (head, name) = Head::read(&mut tokens)?;
        let payload = match tokens.next() {
            Some(TokenTree::Group(group)) => {
                let mut types = Tokens::split(group.stream());
                match (group.delimiter(), types.pop()) {
                    (Delimiter::Parenthesis, Some(ty)) if types.is_empty() => {
                        Payload::One(Type(without_attributes(ty)))
                    }
                    _ => Payload::Other(group.span()),
                }
            }
            _ => Payload::None,
        };
        Some(Self {
            attributes: head.attributes,
            docs: head.docs,
            name,
            payload,
        })
    }
}

fn without_attributes(mut ty: Tokens) -> Tokens {
    while matches!(ty.0.as_slice(), [pound, _, ..] if is_mark(pound, '#')) {
        ty.0.drain(..2);
    }
    ty
}
