//! Collects every mistake in an item, so that one build reports them all.

use std::cell::RefCell;
use std::fmt::Display;

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;

#[derive(Default)]
pub struct Mistakes(RefCell<Vec<syn::Error>>);

impl Mistakes {
    pub fn at(&self, span: Span, message: impl Display) {
        self.0.borrow_mut().push(syn::Error::new(span, message));
    }

    /// Underlines all of `tokens`.
    pub fn on(&self, tokens: impl ToTokens, message: impl Display) {
        let error = syn::Error::new_spanned(tokens, message);
        self.0.borrow_mut().push(error);
    }

    pub fn count(&self) -> usize {
        self.0.borrow().len()
    }

    pub fn into_errors(self) -> TokenStream {
        let errors = self.0.into_inner().into_iter();
        errors.map(syn::Error::into_compile_error).collect()
    }
}

/// The word that `written` is most likely a misspelling of.
pub fn nearest<'a>(written: &str, words: &[&'a str]) -> Option<&'a str> {
    fhir_path::nearest(written, words.iter().copied(), |length| (length / 3).max(1))
}

/// `a`, `b` or `c`.
pub fn alternatives(words: &[&str]) -> String {
    let quoted: Vec<_> = words.iter().map(|word| format!("`{word}`")).collect();
    match quoted.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => quoted.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slip_finds_its_word_and_a_stranger_finds_none() {
        let words = ["required", "min", "max", "must_support"];
        assert_eq!(nearest("requierd", &words), Some("required"));
        assert_eq!(nearest("mustSupport", &words), Some("must_support"));
        assert_eq!(nearest("mni", &words), Some("min"));
        assert_eq!(nearest("flatten", &words), None);
    }
}
