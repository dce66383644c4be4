//! A choice with a `base`.

use proc_macro2::TokenStream;
use quote::quote;

use super::assertion::assertion;
use super::choice::conversions;
use super::constraints::part;
use super::misnamed::OwnNames;
use super::{draft, refused_arm, rows};
use crate::model::NarrowedChoice;
use crate::names::unraw;

pub fn emit(model: &NarrowedChoice) -> TokenStream {
    let (name, base) = (&model.header.name, &model.base);
    let variants: Vec<_> = model.variants.iter().map(|(variant, _)| variant).collect();
    let parts: Vec<_> = model
        .variants
        .iter()
        .map(|(_, ty)| part(&ty.unboxed()))
        .collect();
    let lines = variants
        .iter()
        .map(|variant| unraw(variant))
        .collect::<Vec<_>>()
        .join("\n");
    let (rust_name, base_part, refused) = (unraw(name), part(base), refused_arm(model.is_partial));
    let base_name = base.name();
    let root = quote!(__p::check::choice_root(#base_part.held.outline, #base_name));
    let mut out = rows::emit(&model.rows, &model.header, &root);
    out.extend(rows::warnings(
        &model.rows,
        &root,
        &OwnNames::default(),
        false,
    ));
    out.extend(assertion(
        base.span(),
        quote!(__p::check::is_base_choice(#base_part.held.outline)),
    ));
    for (variant, part) in variants.iter().zip(&parts) {
        let written = unraw(variant);
        out.extend(assertion(
            variant.span(),
            quote!(__p::check::is_named_for(#part.held.outline, #written)),
        ));
    }
    out.extend(quote! {
        impl __p::Narrows for #name {
            type Wide = <#base as __p::Narrows>::Wide;
            const OUTLINE: __p::Outline = __p::Outline { fields: #lines, profile: #rust_name, ..#base_part.held.outline };
            const KIND: __p::HeldKind = __p::HeldKind::Choice(|| __ROWS);
            fn read(__node: __p::Node<'_>) -> ::core::result::Result<Self, __p::ConversionIssue> {
                #(if __node.ty().name() == #parts.held.outline.name {
                    return (#parts.read)(__node).map(|__value| Self::#variants(::core::convert::From::from(__value)));
                })*
                ::core::result::Result::Err(__p::ConversionIssue::of_type(__node))
            }
            fn write(&self, __target: __p::NodeMut<'_>, __audit: bool) -> __p::ConversionIssues {
                match self { #(Self::#variants(__value) => (#parts.write)(__value, __target, __audit),)* #refused }
            }
            fn type_name(&self) -> &'static str {
                match self { #(Self::#variants(_) => #parts.held.outline.name,)* #refused }
            }
        }
    });
    out.extend(draft::storable(name));
    let payloads: Vec<_> = model
        .variants
        .iter()
        .map(|(variant, ty)| (variant, ty))
        .collect();
    conversions(name, &payloads, &mut out);
    out
}
