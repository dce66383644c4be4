//! What a field's type says about its cardinality.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;

use super::tokens::{Tokens, is_mark};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// `T`
    Bare,
    /// `Option<T>`
    Optional,
    /// `Vec<T>`
    List,
}

#[derive(Clone)]
pub struct Type(pub Tokens);

impl Type {
    pub fn span(&self) -> Span {
        self.0.span()
    }

    pub fn shape(&self) -> Shape {
        match wrapper(&self.0.0) {
            Some((name, _)) if name == "Option" => Shape::Optional,
            Some((name, _)) if name == "Vec" => Shape::List,
            _ => Shape::Bare,
        }
    }

    /// The type of one value, without `Option` or `Vec`.
    pub fn item(&self) -> Self {
        let item = self.argument_of("Option");
        let item = item.or_else(|| self.argument_of("Vec"));
        item.unwrap_or_else(|| self.clone())
    }

    /// The type without its `Box`.
    pub fn unboxed(&self) -> Self {
        self.argument_of("Box")
            .or_else(|| self.argument_of("Boxed"))
            .unwrap_or_else(|| self.clone())
    }

    /// `T`, if this is `name<T>`.
    pub fn argument_of(&self, name: &str) -> Option<Self> {
        let (found, argument) = wrapper(&self.0.0)?;
        (found == name).then(|| Self(Tokens(argument.to_vec())))
    }
}

/// Cuts `path::Name<argument>`.
fn wrapper(tokens: &[TokenTree]) -> Option<(String, &[TokenTree])> {
    let mut name = None;
    let mut tokens = tokens;
    while let [first, others @ ..] = tokens {
        match first {
            TokenTree::Ident(ident) => name = Some(ident),
            mark if is_mark(mark, ':') => {}
            mark if is_mark(mark, '<') => {
                let (last, argument) = others.split_last()?;
                return is_mark(last, '>').then_some((name?.to_string(), argument));
            }
            _ => return None,
        }
        tokens = others;
    }
    None
}

impl ToTokens for Type {
    fn to_tokens(&self, stream: &mut TokenStream) {
        self.0.to_tokens(stream);
    }
}
