//! Checks of a type with no `base` that need to know what its fields' types are.
//!
//! Each is left out where the type's spelling already shows that it holds, which spares the model
//! thousands of constants.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::model::{ChoiceVariant, Codes, Constraints, Element, Header};
use crate::syntax::Type;

/// Fails the build at `span` if `check` gives a message.
pub fn assertion(span: Span, check: TokenStream) -> TokenStream {
    let guard = guard(span, check);
    quote!(const _: () = #guard;)
}

/// A compile-time check as a statement, for use inside a constant.
pub fn guard(span: Span, check: TokenStream) -> TokenStream {
    let mistake = Ident::new("__mistake", Span::call_site());
    let fail = quote_spanned!(span=> ::core::panic!("{}", #mistake.as_str()));
    quote!(if let ::core::option::Option::Some(#mistake) = #check { #fail })
}

/// A build may lack the release that a type has by default.
pub fn release(header: &Header) -> Option<TokenStream> {
    let check = quote!(__p::check::has_default_release(
        <__p::default_release::Marker as __p::Release>::NAME
    ));
    header
        .may_lack_release()
        .then(|| assertion(header.name.span(), check))
}

fn outline(ty: &Type) -> TokenStream {
    quote!(__p::Outline::of::<#ty>())
}

pub fn element(element: &Element, all: &[Element], out: &mut TokenStream) {
    if let Some(span) = element.choice {
        let outline = outline(&element.ty.item());
        out.extend(assertion(span, quote!(__p::check::is_choice(#outline))));
        for other in all {
            let suffix = other.name.value.strip_prefix(&element.name.value);
            if suffix.is_some_and(|suffix| suffix.starts_with(char::is_uppercase))
                && other.choice.is_none()
            {
                let name = &element.name;
                let check = quote!(__p::check::lacks_variant(#outline, #name, #suffix));
                out.extend(assertion(other.name.span, check));
            }
        }
    }
    if element.constraints.binding.is_some() || !element.constraints.targets.is_empty() {
        constraints(&element.constraints, &element.ty.item(), out);
    }
}

pub fn variant(variant: &ChoiceVariant, out: &mut TokenStream) {
    let (name, spelt) = (variant.name.to_string(), variant.ty.unboxed().0.name());
    if !variant.other && spelt != name && (name != "String" || spelt != "FhirString") {
        let outline = outline(&variant.ty);
        out.extend(assertion(
            variant.name.span(),
            quote!(__p::check::is_named_for(#outline, #name)),
        ));
    }
    constraints(&variant.constraints, &variant.ty, out);
}

fn constraints(constraints: &Constraints, ty: &Type, out: &mut TokenStream) {
    let spelt = || ty.unboxed().0.name();
    if let Some(target) = constraints.targets.first()
        && !matches!(
            spelt().as_str(),
            "Reference" | "CodeableReference" | "Canonical"
        )
    {
        let outline = outline(ty);
        out.extend(assertion(
            target.span(),
            quote!(__p::check::takes_targets(#outline)),
        ));
    }
    let Some(binding) = &constraints.binding else {
        return;
    };
    if !matches!(
        spelt().as_str(),
        "Code" | "Coding" | "CodeableConcept" | "CodeableReference"
    ) {
        let outline = outline(ty);
        out.extend(assertion(
            binding.span,
            quote!(__p::check::takes_binding(#outline)),
        ));
    }
    if let Some(Codes::List { codes, .. }) = &binding.codes {
        let outline = outline(ty);
        for code in codes {
            out.extend(assertion(
                code.span,
                quote!(__p::check::has_code(#outline, #code)),
            ));
        }
    }
}
