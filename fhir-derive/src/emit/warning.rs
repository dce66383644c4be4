//! Warnings. A derive has none of its own, so a constant picks one of several functions, and all but the first are deprecated.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};

/// A constant expression that gives 0, or the place from 1 of the note to show.
pub struct Warning {
    /// It stands in the compiler's message, before the note.
    pub name: &'static str,
    pub span: Span,
    pub choice: TokenStream,
    pub notes: Vec<String>,
}

impl Warning {
    pub fn emit(&self) -> TokenStream {
        let (name, choice, notes) = (Ident::new(self.name, self.span), &self.choice, &self.notes);
        let numbers = (1..=notes.len()).map(Literal::usize_unsuffixed);
        let chosen = Ident::new("__CHOSEN", self.span);
        let call = quote_spanned!(self.span=> #name::<#chosen>::warning());
        quote! {
            #[allow(dead_code)]
            const _: () = {
                const #chosen: usize = #choice;
                struct #name<const __CASE: usize>;
                impl #name<0> { const fn warning() {} }
                #(impl #name<#numbers> { #[deprecated(note = #notes)] const fn warning() {} })*
                #call
            };
        }
    }
}
