//! A run of tokens, and the ways to cut one.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, TokenStreamExt};

#[derive(Clone, Default)]
pub struct Tokens(pub Vec<TokenTree>);

impl Tokens {
    /// The pieces between the commas that stand outside every bracket, `<…>` included.
    pub fn split(stream: TokenStream) -> Vec<Self> {
        let mut pieces = Vec::new();
        let mut piece = Self::default();
        let (mut depth, mut previous) = (0_u32, ' ');
        for token in stream {
            let mark = match &token {
                TokenTree::Punct(punct) => punct.as_char(),
                _ => ' ',
            };
            match mark {
                '<' => depth += 1,
                '>' if previous != '-' => depth = depth.saturating_sub(1),
                ',' if depth == 0 => {
                    if !piece.0.is_empty() {
                        pieces.push(std::mem::take(&mut piece));
                    }
                    continue;
                }
                _ => {}
            }
            previous = mark;
            piece.push(token);
        }
        if !piece.0.is_empty() {
            pieces.push(piece);
        }
        pieces
    }

    /// Adds a token, without the invisible group that `macro_rules!` puts round a fragment.
    pub fn push(&mut self, token: TokenTree) {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                group
                    .stream()
                    .into_iter()
                    .for_each(|token| self.push(token));
            }
            token => self.0.push(token),
        }
    }

    pub fn span(&self) -> Span {
        self.0.first().map_or_else(Span::call_site, TokenTree::span)
    }

    /// Whether these are the tokens of a path such as `crate::r5::Patient`.
    pub fn is_path(&self) -> bool {
        let mut after_name = false;
        for token in &self.0 {
            match token {
                TokenTree::Ident(_) if !after_name => after_name = true,
                token if is_mark(token, ':') => after_name = false,
                _ => return false,
            }
        }
        after_name
    }

    /// The name and the arguments of `name(a, b)`.
    pub fn call(&self) -> Option<(String, Vec<Self>)> {
        match self.0.as_slice() {
            [TokenTree::Ident(name), TokenTree::Group(list)]
                if list.delimiter() == Delimiter::Parenthesis =>
            {
                Some((name.to_string(), Self::split(list.stream())))
            }
            _ => None,
        }
    }

    /// The last name before any `<`: `Code` in `r5::Code<Status>`.
    pub fn name(&self) -> String {
        let head = self.0.iter().take_while(|token| !is_mark(token, '<'));
        head.last().map(ToString::to_string).unwrap_or_default()
    }

    /// The tokens as an author would type them.
    pub fn text(&self) -> String {
        self.0.iter().map(ToString::to_string).collect()
    }
}

impl ToTokens for Tokens {
    fn to_tokens(&self, stream: &mut TokenStream) {
        for token in &self.0 {
            stream.append(token.clone());
        }
    }
}

pub fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}
