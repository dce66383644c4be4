//! The traits of std and serde.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use crate::model::{Header, Standard};

/// What `#[fhir(derive(…))]` asks for, through the tables.
pub fn through_tables(header: &Header, out: &mut TokenStream) {
    for standard in &header.standard {
        let body = match standard {
            Standard::Debug => quote!(__p::debug(__p::Value::node(self), __f)),
            Standard::PartialEq => quote!(__p::equal(
                __p::Value::node(self),
                __p::Value::node(__other)
            )),
            Standard::Hash => quote!(__p::hash(__p::Value::node(self), __state)),
            Standard::Default => quote!(__p::Value::blank(0)),
            Standard::Eq => TokenStream::new(),
        };
        out.extend(implement(*standard, &header.name, body));
    }
}

pub fn implement(standard: Standard, name: &Ident, body: TokenStream) -> TokenStream {
    match standard {
        Standard::Debug => quote! {
            impl ::core::fmt::Debug for #name {
                #[inline]
                fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { #body }
            }
        },
        Standard::PartialEq => quote! {
            impl ::core::cmp::PartialEq for #name {
                #[inline]
                fn eq(&self, __other: &Self) -> bool { #body }
            }
        },
        Standard::Eq => quote!(impl ::core::cmp::Eq for #name {}),
        Standard::Hash => quote! {
            impl ::core::hash::Hash for #name {
                #[inline]
                fn hash<__H: ::core::hash::Hasher>(&self, __state: &mut __H) { #body }
            }
        },
        Standard::Default => quote! {
            impl ::core::default::Default for #name {
                #[inline]
                fn default() -> Self { #body }
            }
        },
    }
}

/// `Serialize` and `Deserialize`, whose bodies are given `__s` and `__d`.
pub fn serde(name: &Ident, serialize: TokenStream, deserialize: TokenStream) -> TokenStream {
    quote! {
        impl __p::Serialize for #name {
            fn serialize<__S: __p::Serializer>(&self, __s: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                #serialize
            }
        }
        impl<'de> __p::Deserialize<'de> for #name {
            fn deserialize<__D: __p::Deserializer<'de>>(__d: __D) -> ::core::result::Result<Self, __D::Error> {
                #deserialize
            }
        }
    }
}

/// `Serialize` and `Deserialize` for a type that can be the root of a document.
pub fn serde_of_root(name: &Ident) -> TokenStream {
    serde(
        name,
        quote!(__p::serialize(self, __s)),
        quote!(__p::deserialize(__d)),
    )
}
