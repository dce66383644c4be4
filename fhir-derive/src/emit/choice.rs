//! A choice, or an enum of resources.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};

use super::misnamed::OwnNames;
use super::table::Table;
use super::{assertion, module, parts, refused_arm, release, standard};
use crate::model::Choice;
use crate::names::unraw;
use crate::syntax::Type;

pub fn emit(model: &Choice) -> TokenStream {
    let name = &model.header.name;
    let mut table = Table::default();
    for (index, variant) in model.variants.iter().enumerate() {
        table.start_line(&unraw(&variant.name));
        table.constraints(index, &variant.constraints);
    }
    let Table { lines, extras } = table;
    let release_name = model.header.release.to_string();
    let types = model.variants.iter().map(|variant| &variant.ty);
    let variants: Vec<_> = model.variants.iter().map(|variant| &variant.name).collect();
    let parts = parts::emit(
        &model.header,
        model.variants.iter().map(|it| it.ty.unboxed()),
    );
    let indices = indices(variants.len());
    let refused = refused_arm(model.is_partial);
    let (fhir_name, resources) = match model.resources {
        true => ("Resource", abstract_resource(model)),
        false => ("", quote!(None)),
    };
    let mut out = quote! {
        static __CHOICE: __p::Choice = __p::Choice::new(
            <#name as __p::Value>::FIELDS,
            &[#(<#types as __p::Value>::content,)*],
            &[#extras],
            ::core::option::Option::#resources,
        );
        impl __p::IsChoice for #name {}
        impl __p::Value for #name {
            const NAME: &'static str = #fhir_name;
            const FIELDS: &'static str = #lines;
            const RELEASE: &'static str = #release_name;
            type Hold = __p::Inline;
            #[inline]
            fn content() -> __p::Content { __p::Content::Choice(&__CHOICE) }
            fn blank(__variant: usize) -> Self {
                match __variant { #(#indices => Self::#variants(__p::Value::blank(0)),)* }
            }
            fn node(&self) -> __p::Node<'_> {
                match self { #(Self::#variants(__value) => __p::Value::node(__value),)* #refused }
            }
            fn node_mut(&mut self) -> __p::NodeMut<'_> {
                match self { #(Self::#variants(__value) => __p::Value::node_mut(__value),)* #refused }
            }
            #parts
        }
    };
    if model.resources {
        let release = release(&model.header);
        out.extend(quote! {
            impl __p::Derived for #name { type Release = #release; }
            impl __p::FhirResource for #name {}
        });
        out.extend(standard::serde_of_root(name));
        out.extend(assertion::release(&model.header));
    } else {
        let serialize = quote!(__p::serialize_choice(self, __s));
        out.extend(standard::serde(
            name,
            serialize,
            quote!(__p::deserialize_choice(__d)),
        ));
    }
    let payloads: Vec<_> = model
        .variants
        .iter()
        .map(|variant| (&variant.name, &variant.ty))
        .collect();
    conversions(name, &payloads, &mut out);
    standard::through_tables(&model.header, &mut out);
    for variant in &model.variants {
        assertion::variant(variant, &mut out);
        let (ty, invariants) = (&variant.ty, variant.constraints.invariants.iter());
        for invariant in invariants.filter(|_| !model.header.is_cheap()) {
            let check = |names| quote!(__p::check::misnamed::<#ty, #ty>(#names));
            let warning = OwnNames::default().warning(invariant, false, check);
            out.extend(warning.map(|warning| warning.emit()));
        }
    }
    out
}

/// Patterns for `count` indices. The last is `_`.
pub fn indices(count: usize) -> Vec<TokenStream> {
    let numbers = (1..count).map(|next| Literal::usize_unsuffixed(next - 1).into_token_stream());
    numbers.chain([quote!(_)]).collect()
}

fn abstract_resource(model: &Choice) -> TokenStream {
    if let Some(parent) = &model.extends {
        return quote!(Some(__p::type_of::<#parent>));
    }
    let module = module(&model.header);
    quote!(Some(__p::type_of::<#module::base::Resource>))
}

/// `From` each payload, and from the plain Rust value that a primitive variant stands for.
pub fn conversions(name: &Ident, variants: &[(&Ident, &Type)], out: &mut TokenStream) {
    let mut from = |source: &dyn ToTokens, variant: &Ident, value: TokenStream| {
        out.extend(quote! {
            impl ::core::convert::From<#source> for #name {
                #[inline]
                fn from(__value: #source) -> Self { Self::#variant(#value) }
            }
        });
    };
    let spellings: Vec<String> = variants
        .iter()
        .map(|(_, ty)| ty.unboxed().0.name())
        .collect();
    let is_held = |spelling: &str| spellings.iter().any(|held| held == spelling);
    for (index, (variant, ty)) in variants.iter().enumerate() {
        // Two variants of one type are refused elsewhere.
        if spellings[..index].contains(&spellings[index]) {
            continue;
        }
        if let Some(unboxed) = ty.argument_of("Box").or_else(|| ty.argument_of("Boxed")) {
            from(&unboxed, variant, quote!(<#ty>::new(__value)));
            continue;
        }
        from(ty, variant, quote!(__value));
        let converted = || quote!(::core::convert::From::from(__value));
        match spellings[index].as_str() {
            "Boolean" if !is_held("bool") => from(&quote!(bool), variant, converted()),
            "Integer" if !is_held("i32") => from(&quote!(i32), variant, converted()),
            "FhirString" if !is_held("String") => {
                from(&quote!(&str), variant, converted());
                from(&quote!(::std::string::String), variant, converted());
            }
            "String" => from(&quote!(&str), variant, converted()),
            _ => {}
        }
    }
}
