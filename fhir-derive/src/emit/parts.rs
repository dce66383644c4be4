//! The types of a struct's fields or a choice's variants, as one type.

use proc_macro2::TokenStream;
use quote::quote;

const WIDTH: usize = 8;

pub fn emit(types: impl Iterator<Item = TokenStream>) -> TokenStream {
    let mut level: Vec<TokenStream> = types.collect();
    while level.len() > 1 {
        let tuple = |branches: &[TokenStream]| {
            let filling = std::iter::repeat_n(quote!(()), WIDTH - branches.len());
            quote!((#(#branches,)* #(#filling,)*))
        };
        level = level.chunks(WIDTH).map(tuple).collect();
    }
    let tree = level.pop().unwrap_or(quote!(()));
    quote! {
        #[inline]
        fn parts() -> ::core::marker::PhantomData<impl __p::Parts> { ::core::marker::PhantomData::<#tree> }
    }
}
