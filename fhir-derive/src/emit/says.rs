//! The constant form of each thing that a row says.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::library;
use super::table::{code_lines, code_set, invariant};
use crate::model::{
    Binding, Codes, Constraints, Header, Link, Row, Rule, Slicing, Value, ValueKind,
};
use crate::syntax::Shape;

/// A `Say`, and the token to blame if the element does not allow it.
pub type Say = (Span, TokenStream);

/// Derived code names the bound on a field's type only through this call, so that the compiler
/// reports a wrong type once.
pub fn part(ty: &impl ToTokens) -> TokenStream {
    let ty = ty.to_token_stream();
    let span = ty
        .clone()
        .into_iter()
        .next()
        .map_or_else(Span::call_site, |first| first.span());
    quote_spanned!(span=> __p::part::<#ty>())
}

fn variant(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

pub fn of_row(row: &Row, header: &Header) -> Vec<Say> {
    let mut says = Vec::new();
    if let Some((ty, shape)) = &row.holds {
        let (part, repeats) = (part(ty), *shape == Shape::List);
        says.push((ty.span(), quote!(Holds(#part.held, #repeats))));
    }
    if let Some(first) = row.types.first() {
        let parts = row.types.iter().map(part);
        says.push((first.span(), quote!(Types(&[#(#parts.held),*]))));
    }
    if let Some(extension) = &row.extension {
        let named = named(extension);
        says.push((extension.span(), quote!(Extension(#named))));
    }
    says.extend(
        row.cardinality
            .min
            .map(|(min, span)| (span, quote!(Min(#min)))),
    );
    says.extend(
        row.cardinality
            .max
            .map(|(max, span)| (span, quote!(Max(#max)))),
    );
    says.extend(row.slicing.as_ref().map(slicing));
    says.extend(
        row.docs
            .as_ref()
            .map(|docs| (Span::call_site(), quote!(Doc(#docs)))),
    );
    constraints(&row.constraints, header, &mut says);
    says
}

fn constraints(constraints: &Constraints, header: &Header, says: &mut Vec<Say>) {
    if constraints.must_support {
        says.push((Span::call_site(), quote!(MustSupport)));
    }
    says.extend(constraints.binding.as_ref().map(binding));
    let values = [
        ("Fixed", &constraints.fixed),
        ("Pattern", &constraints.pattern),
        ("MinValue", &constraints.min_value),
        ("MaxValue", &constraints.max_value),
    ];
    for (name, value) in values {
        if let Some(value) = value {
            let (name, literal) = (variant(name), literal(value, header));
            says.push((value.span, quote!(#name(#literal))));
        }
    }
    says.extend(
        constraints
            .max_length
            .map(|(length, span)| (span, quote!(MaxLength(#length)))),
    );
    for (name, links) in [
        ("Target", &constraints.targets),
        ("Profile", &constraints.profiles),
    ] {
        for link in links {
            let (name, named) = (variant(name), named(link));
            says.push((link.span(), quote!(#name(#named))));
        }
    }
    for rule in &constraints.invariants {
        let invariant = invariant(rule);
        says.push((rule.key.span, quote!(Invariant(#invariant))));
    }
    says.extend(constraints.rules.iter().map(function));
}

fn named(link: &Link) -> TokenStream {
    match link {
        Link::Text(text) => quote!(__p::Named::Text(#text)),
        Link::Type(ty) => {
            let part = part(ty);
            quote!(__p::Named::Type(#part.held))
        }
    }
}

fn slicing(slicing: &Slicing) -> Say {
    let kinds = slicing.by.iter().map(|by| variant(by.kind));
    let expressions = slicing.by.iter().map(|by| &by.expression);
    let (ordered, rules) = (slicing.ordered, variant(slicing.rules));
    let say = quote!(Slicing(&[#((__p::By::#kinds, #expressions)),*], #ordered, __p::SlicingRules::#rules));
    (slicing.span, say)
}

fn binding(binding: &Binding) -> Say {
    let strength = variant(binding.strength);
    let url = binding.url.as_ref().map_or("", |url| &url.value);
    let codes = match &binding.codes {
        Some(codes) => {
            let (lines, set) = (code_lines(codes), code_set(codes));
            quote!(Some(__p::check::Codes { lines: #lines, set: #set }))
        }
        None => quote!(None),
    };
    let lacks_system = matches!(binding.codes, Some(Codes::List { system: None, .. }));
    let say = quote! {
        Binding { strength: __p::Strength::#strength, url: #url, codes: ::core::option::Option::#codes, lacks_system: #lacks_system }
    };
    (binding.span, say)
}

fn literal(value: &Value, header: &Header) -> TokenStream {
    let made = |expression: TokenStream| {
        let made = quote_spanned!(value.span=> __p::made_by(|| #expression));
        quote!(Made(#made.outline, || #made.text()))
    };
    let literal = match &value.kind {
        ValueKind::Text(text) => quote!(Text(#text)),
        ValueKind::Number(digits) => quote!(Number(#digits)),
        ValueKind::Boolean(value) => quote!(Boolean(#value)),
        ValueKind::Coding {
            system,
            code,
            display,
        } => {
            let display = display.as_ref().map_or("", |display| &display.value);
            quote!(Coding { system: #system, code: #code, display: #display })
        }
        ValueKind::Quantity { value, code } => quote!(Quantity { value: #value, code: #code }),
        ValueKind::Json(text) => quote!(Json(#text)),
        ValueKind::Built(tokens) => {
            let library = library(header);
            made(quote!(#library::fhir!(#tokens)))
        }
        ValueKind::Expression(tokens) => made(tokens.to_token_stream()),
    };
    quote!(__p::Literal::#literal)
}

fn function(rule: &Rule) -> Say {
    let Rule {
        key,
        check,
        human,
        severity,
    } = rule;
    let severity = variant(severity);
    let say = quote! {
        Function {
            key: #key,
            human: #human,
            severity: __p::InvariantSeverity::#severity,
            argument: __p::function(#check).argument,
            check: |__node| __p::function(#check).run(__node),
        }
    };
    (check.span(), say)
}
