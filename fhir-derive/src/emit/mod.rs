//! Stage three: the tables and impls.
//!
//! Generated code reaches the library only through `__private`, under the name `__p`, and std only
//! by absolute paths, so it works whatever the author has imported or shadowed.

mod assertion;
mod choice;
mod codes;
mod constraints;
mod constructor;
mod doubts;
mod draft;
mod misnamed;
mod narrowed;
mod parts;
mod profile;
mod rows;
mod standard;
mod structure;
mod table;
mod view;
mod warning;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::model::{Definition, Header};

pub fn emit(definition: &Definition) -> TokenStream {
    let (header, items) = match definition {
        Definition::Structure(model) => (&model.header, structure::emit(model)),
        Definition::Choice(model) => (&model.header, choice::emit(model)),
        Definition::Codes(model) => (&model.header, codes::emit(model)),
        Definition::Profile(model) => (&model.header, profile::emit(model)),
        Definition::NarrowedChoice(model) => (&model.header, narrowed::emit(model)),
        Definition::View(model) => (&model.header, view::emit(model)),
    };
    let library = library(header);
    quote! {
        const _: () = {
            use #library::__private as __p;
            #items
        };
    }
}

fn library(header: &Header) -> TokenStream {
    match &header.library {
        Some(path) => path.to_token_stream(),
        None => quote!(::fhir_resources),
    }
}

/// The marker type of the release.
fn release(header: &Header) -> TokenStream {
    if header.may_lack_release() {
        return quote!(__p::default_release::Marker);
    }
    let (library, release) = (library(header), &header.release);
    quote!(#library::#release)
}

/// The module of the release.
fn module(header: &Header) -> TokenStream {
    if header.may_lack_release() {
        return quote!(__p::default_release::model);
    }
    let (library, module) = (library(header), &header.module);
    quote!(#library::#module)
}

/// The arm for the members that were refused. The build has failed, so it never runs.
fn refused_arm(is_partial: bool) -> Option<TokenStream> {
    is_partial.then(|| quote!(_ => ::core::unreachable!(),))
}
