//! The lines of text and the extras that describe a struct's fields or a choice's variants.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::model::{Codes, Constraints, Invariant, Link};

#[derive(Default)]
pub struct Table {
    pub lines: String,
    /// Each is followed by a comma.
    pub extras: TokenStream,
}

impl Table {
    pub fn start_line(&mut self, name: &str) {
        if !self.lines.is_empty() {
            self.lines.push('\n');
        }
        self.lines.push_str(name);
    }

    pub fn word(&mut self, word: &str, value: &str) {
        self.lines.push(' ');
        self.lines.push_str(word);
        self.lines.push_str(value);
    }

    pub fn constraints(&mut self, index: usize, constraints: &Constraints) {
        let index = || Literal::usize_unsuffixed(index);
        let mut targets = Vec::new();
        for target in &constraints.targets {
            match target {
                Link::Text(name) => targets.push(name.value.as_str()),
                Link::Type(ty) => {
                    let (index, name) = (
                        index(),
                        quote_spanned!(ty.span()=> __p::resource_name::<#ty>()),
                    );
                    self.extras
                        .extend(quote!(__p::Extra::Target(#index, #name),));
                }
            }
        }
        if !targets.is_empty() {
            self.word("target=", &targets.join(","));
        }
        for profile in &constraints.profiles {
            if let Link::Text(url) = profile {
                self.word("profile=", &url.value);
            }
        }
        if let Some(binding) = constraints
            .binding
            .as_ref()
            .filter(|binding| binding.is_required())
        {
            if let Some(url) = &binding.url {
                self.word("value_set=", &url.value);
            }
            if let Some(codes) = &binding.codes {
                let (index, codes) = (index(), code_set(codes));
                self.extras
                    .extend(quote!(__p::Extra::Codes(#index, #codes),));
            }
        }
        for rule in &constraints.invariants {
            let (index, rule) = (index(), invariant(rule));
            self.extras
                .extend(quote!(__p::Extra::FieldInvariant(#index, #rule),));
        }
    }
}

/// A `fn() -> &'static CodeSet`.
pub fn code_set(codes: &Codes) -> TokenStream {
    match codes {
        Codes::Enum(ty) => quote!(<#ty as __p::check::CodeEnum>::CODES.set),
        Codes::List { system, .. } => {
            let system = system.as_ref().map_or("", |system| &system.value);
            let lines = code_lines(codes);
            quote!(|| {
                static __SET: __p::CodeSet = __p::CodeSet::new("", #system, #lines);
                &__SET
            })
        }
    }
}

/// The lines of that set, as a constant.
pub fn code_lines(codes: &Codes) -> TokenStream {
    match codes {
        Codes::Enum(ty) => quote!(<#ty as __p::check::CodeEnum>::CODES.lines),
        Codes::List { codes, .. } => {
            let lines = codes
                .iter()
                .map(|code| code.value.as_str())
                .collect::<Vec<_>>()
                .join("\n");
            quote!(#lines)
        }
    }
}

pub fn invariant(invariant: &Invariant) -> TokenStream {
    let Invariant {
        key,
        expr,
        human,
        severity,
    } = invariant;
    let severity = Ident::new(severity, Span::call_site());
    quote!(__p::Invariant { key: #key, expr: #expr, human: #human, severity: __p::InvariantSeverity::#severity })
}
