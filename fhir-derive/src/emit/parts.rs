//! The types of a struct's fields or a choice's variants, as one type.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::Header;
use crate::syntax::Type;

const WIDTH: usize = 8;

/// A cheap type names the types. Any other has an expression for each, which adds no error about a wrong one.
pub fn emit(header: &Header, types: impl Iterator<Item = Type>) -> TokenStream {
    let body = if header.is_cheap() {
        let tree = tree(types.map(|ty| quote!(#ty)).collect());
        quote!(::core::marker::PhantomData::<#tree>)
    } else {
        let tree = tree(types.map(|ty| quote!(__p::PartOf::<#ty>::PART)).collect());
        quote!(use __p::NoPart as _; __p::parts_of(#tree))
    };
    quote! {
        #[inline]
        fn parts() -> ::core::marker::PhantomData<impl __p::Parts> { #body }
    }
}

fn tree(mut level: Vec<TokenStream>) -> TokenStream {
    while level.len() > 1 {
        let tuple = |branches: &[TokenStream]| {
            let filling = std::iter::repeat_n(quote!(()), WIDTH - branches.len());
            quote!((#(#branches,)* #(#filling,)*))
        };
        level = level.chunks(WIDTH).map(tuple).collect();
    }
    level.pop().unwrap_or(quote!(()))
}
