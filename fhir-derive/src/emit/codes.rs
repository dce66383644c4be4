//! An enum of codes.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::choice::indices;
use super::{refused_arm, standard};
use crate::model::{CodeEnum, Standard};
use crate::names::unraw;

pub fn emit(model: &CodeEnum) -> TokenStream {
    let name = &model.header.name;
    let url = model.url.as_ref().map_or("", |url| &url.value);
    let system = model.system.as_ref().map_or("", |system| &system.value);
    let lines = lines(model);
    let docs = docs(model, url);
    let variants: Vec<_> = model.codes.iter().map(|code| &code.variant).collect();
    let numbers = (0..variants.len()).map(Literal::usize_unsuffixed);
    let indices = indices(variants.len());
    let refused = refused_arm(model.is_partial);
    let mut out = quote! {
        static __SET: __p::CodeSet = __p::CodeSet::new(#url, #system, <#name as __p::CodeIndex>::LINES)#docs;
        impl __p::CodeIndex for #name {
            const LINES: &'static str = #lines;
            #[inline]
            fn code_set() -> &'static __p::CodeSet { &__SET }
            #[inline]
            fn index(&self) -> usize { match self { #(Self::#variants => #numbers,)* #refused } }
            #[inline]
            fn from_index(__index: usize) -> Self { match __index { #(#indices => Self::#variants,)* } }
        }
        impl __p::Value for #name {
            const NAME: &'static str = "code";
            const CODES: &'static str = <Self as __p::CodeIndex>::LINES;
            type Hold = __p::Inline;
            #[inline]
            fn content() -> __p::Content { __p::Content::Code(&__p::PLAIN_CODE, &__SET) }
            #[inline]
            fn blank(_: usize) -> Self { __p::CodeIndex::from_index(0) }
            #[inline]
            fn node(&self) -> __p::Node<'_> { __p::Plain::as_node(self) }
            #[inline]
            fn node_mut(&mut self) -> __p::NodeMut<'_> {
                __p::NodeMut::new(&__p::PLAIN_CODE, __p::BodyMut::Plain(self))
            }
        }
        impl ::core::fmt::Display for #name {
            #[inline]
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                __f.pad(__p::FhirCode::code(self))
            }
        }
        impl ::core::str::FromStr for #name {
            type Err = __p::ParseError;
            #[inline]
            fn from_str(__text: &str) -> ::core::result::Result<Self, __p::ParseError> { __p::parse_code(__text) }
        }
    };
    let serialize = quote!(__s.serialize_str(__p::FhirCode::code(self)));
    out.extend(standard::serde(
        name,
        serialize,
        quote!(__p::deserialize_code(__d)),
    ));
    for standard in &model.header.standard {
        out.extend(standard::implement(
            *standard,
            name,
            by_index(*standard, model),
        ));
    }
    out
}

/// The words for a published package. HL7's value sets, which the model's are, go into none.
fn docs(model: &CodeEnum, url: &str) -> Option<TokenStream> {
    if url.starts_with("http://hl7.org/fhir/ValueSet/")
        || url.starts_with("http://terminology.hl7.org/")
    {
        return None;
    }
    let variants = model.codes.iter().map(|code| (&code.variant, &code.docs));
    let pairs = [(&model.header.name, &model.docs)]
        .into_iter()
        .chain(variants)
        .map(|(name, docs)| {
            let (name, text) = (unraw(name), docs.text().unwrap_or_default());
            quote!((#name, #text))
        });
    Some(quote!(.documented(&[#(#pairs),*])))
}

fn lines(model: &CodeEnum) -> String {
    let mut lines = String::new();
    for code in &model.codes {
        lines.push_str(&code.code.value);
        if let Some(system) = &code.system {
            lines.push('\t');
            lines.push_str(&system.value);
        }
        lines.push('\n');
    }
    lines.pop();
    lines
}

fn by_index(standard: Standard, model: &CodeEnum) -> TokenStream {
    match standard {
        Standard::Debug => {
            let names = model
                .codes
                .iter()
                .map(|code| unraw(&code.variant))
                .collect::<Vec<_>>()
                .join(" ");
            quote!(__p::debug_code(#names, __p::CodeIndex::index(self), __f))
        }
        Standard::PartialEq => {
            quote!(__p::CodeIndex::index(self) == __p::CodeIndex::index(__other))
        }
        Standard::Hash => quote!(__state.write_usize(__p::CodeIndex::index(self))),
        Standard::Default => quote!(__p::CodeIndex::from_index(0)),
        Standard::Eq => TokenStream::new(),
    }
}
