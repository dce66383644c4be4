//! A profile's `new`, which takes what is required and fills in what is fixed.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::constraints::part;
use crate::model::{Member, Profile};
use crate::syntax::Shape;

const DOCS: &str = "Makes a value from the required fields that the profile leaves open, and fills in its fixed and pattern values.";

pub fn emit(model: &Profile) -> Option<TokenStream> {
    let (name, visibility, constructor) = (
        &model.header.name,
        &model.visibility,
        model.constructor.as_ref()?,
    );
    let open = model
        .members
        .iter()
        .filter(|member| member.is_required && !member.is_fixed);
    let (mut markers, mut parameters) = (Vec::new(), Vec::new());
    for Member {
        field, ty, shape, ..
    } in open
    {
        let marker = format_ident!("__M{}", markers.len());
        parameters.push(match shape {
            Shape::List => quote!(#field: impl ::core::iter::IntoIterator<Item = #ty>),
            _ => quote!(#field: impl __p::IntoValue<#ty, #marker>),
        });
        markers.extend((*shape != Shape::List).then_some(marker));
    }
    let fields = model.members.iter().enumerate().map(|(index, member)| {
        let (field, part) = (&member.field, part(&member.ty));
        match (member.is_required, member.is_fixed, member.shape) {
            (false, _, Shape::List) if !member.path.is_slice() => {
                quote!(#field: __initial.given(#index, &#part, []))
            }
            (false, ..) => quote!(#field: ::core::default::Default::default()),
            (true, true, _) => quote!(#field: __initial.fixed(#index, &#part)),
            (true, false, Shape::List) => quote!(#field: __initial.given(#index, &#part, #field)),
            (true, false, _) => {
                quote!(#field: __initial.given(#index, &#part, [__p::IntoValue::into_value(#field)]))
            }
        }
    });
    let rest = model.rest.iter().map(|rest| &rest.field);
    let body = match model.is_partial {
        true => quote!(::core::unreachable!()),
        false => quote! {
            let __initial = __p::InitialValues::new(&__VIEW);
            Self { #(#fields,)* #(#rest: __initial.rest(),)* }
        },
    };
    Some(quote! {
        #[allow(dead_code, unused_variables, private_bounds, clippy::too_many_arguments, clippy::new_without_default)]
        impl #name {
            #[doc = #DOCS]
            #visibility fn #constructor<#(#markers),*>(#(#parameters),*) -> Self { #body }
        }
    })
}
