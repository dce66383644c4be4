//! What `fhir!` fills in for a profile, and how a field holds one.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::constraints::part;
use crate::model::{Member, Profile};
use crate::names::unraw;
use crate::syntax::Shape;

/// Lets `set`, `add` and `fhir!` put a value of the type `name` into a field.
pub fn storable(name: &Ident) -> TokenStream {
    quote! {
        impl __p::Storable for #name {
            type Inner = Self;
            #[inline]
            fn wrap(__inner: Self) -> Self { __inner }
            #[inline]
            fn inner_mut(&mut self) -> &mut Self { self }
        }
        impl __p::Storable for ::std::boxed::Box<#name> {
            type Inner = #name;
            #[inline]
            fn wrap(__inner: #name) -> Self { Self::new(__inner) }
            #[inline]
            fn inner_mut(&mut self) -> &mut #name { self }
        }
    }
}

pub fn emit(model: &Profile, base: &TokenStream) -> Option<TokenStream> {
    if model.is_partial {
        return None;
    }
    let (name, visibility) = (&model.header.name, &model.visibility);
    let fields: Vec<_> = model.members.iter().map(|member| &member.field).collect();
    let slots = model.members.iter().map(
        |Member {
             ty,
             shape,
             is_required,
             ..
         }| match shape {
            Shape::List => quote!(::std::vec::Vec<#ty>),
            Shape::Optional if !is_required => quote!(::core::option::Option<#ty>),
            _ => quote!(__p::Required<#ty>),
        },
    );
    let open = model
        .members
        .iter()
        .filter(|member| member.is_required && !member.is_fixed);
    let required = open.map(|Member { field, .. }| {
        let error = format!(
            "{} requires `{}`, which the profile does not fill in",
            unraw(name),
            unraw(field)
        );
        let field = field.to_string();
        quote!((#field, #error))
    });
    let values = model.members.iter().enumerate().map(|(index, member)| {
        let (field, part) = (&member.field, part(&member.ty));
        match member.is_required && member.is_fixed {
            true => quote!(__initial.given_or_fixed(#index, &#part, self.#field)),
            false => quote!(__initial.given(#index, &#part, self.#field)),
        }
    });
    let rest: Vec<_> = model.rest.iter().map(|rest| &rest.field).collect();
    let rest_types = model.rest.iter().map(|rest| &rest.base);
    let to_rest = model.rest.as_ref().map(|rest| {
        let field = &rest.field;
        quote! {
            impl ::core::ops::Deref for __Draft {
                type Target = <#base as __p::Root>::Base;
                #[inline]
                fn deref(&self) -> &Self::Target { __p::Rest::base(&self.#field) }
            }
            impl ::core::ops::DerefMut for __Draft {
                #[inline]
                fn deref_mut(&mut self) -> &mut Self::Target { __p::Rest::base_mut(&mut self.#field) }
            }
        }
    });
    Some(quote! {
        #[doc(hidden)]
        #[allow(dead_code, private_interfaces, unnameable_types, missing_debug_implementations)]
        #visibility struct __Draft { #(pub #fields: #slots,)* #(pub #rest: __p::Rest<#rest_types>,)* }
        #to_rest
        impl __p::Drafted for #name {
            type Draft = __Draft;
            const REQUIRED: &'static [(&'static str, &'static str)] = &[#(#required),*];
            #[inline]
            fn draft() -> __Draft {
                __Draft { #(#fields: ::core::default::Default::default(),)* #(#rest: __p::InitialValues::blank(&__VIEW),)* }
            }
        }
        impl __p::Finish<#name> for __Draft {
            #[inline]
            fn finish(self) -> #name {
                let __initial = __p::InitialValues::new(&__VIEW);
                #name { #(#fields: #values,)* #(#rest: __initial.completed::<<#base as __p::Root>::Base, _>(self.#rest),)* }
            }
        }
    })
}
