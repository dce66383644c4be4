//! The constant form of each thing that a row says.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use super::library;
use super::table::{code_lines, code_set, invariant};
use crate::model::{
    Binding, Codes, Constraints, Header, Link, Row, Rule, Slicing, Value, ValueKind,
};
use crate::syntax::Shape;

/// A `Constraint`, and the token to blame if the element does not allow it.
pub type Constraint = (Span, TokenStream);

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

pub fn of_row(row: &Row, header: &Header) -> Vec<Constraint> {
    let mut constraints = Vec::new();
    if let Some((ty, shape)) = &row.holds {
        let (part, repeats) = (part(ty), *shape == Shape::List);
        constraints.push((ty.span(), quote!(Holds(#part.held, #repeats))));
    }
    if let Some(first) = row.types.first() {
        let parts = row.types.iter().map(part);
        constraints.push((first.span(), quote!(Types(&[#(#parts.held),*]))));
    }
    if let Some(extension) = &row.extension {
        let named = named(extension);
        constraints.push((extension.span(), quote!(Extension(#named))));
    }
    constraints.extend(
        row.cardinality
            .min
            .map(|(min, span)| (span, quote!(Min(#min)))),
    );
    constraints.extend(
        row.cardinality
            .max
            .map(|(max, span)| (span, quote!(Max(#max)))),
    );
    constraints.extend(row.slicing.as_ref().map(slicing));
    constraints.extend(
        row.docs
            .as_ref()
            .map(|docs| (Span::call_site(), quote!(Doc(#docs)))),
    );
    of_values(&row.constraints, header, &mut constraints);
    constraints
}

fn of_values(stated: &Constraints, header: &Header, constraints: &mut Vec<Constraint>) {
    if stated.must_support {
        constraints.push((Span::call_site(), quote!(MustSupport)));
    }
    constraints.extend(stated.binding.as_ref().map(binding));
    let values = [
        ("Fixed", &stated.fixed),
        ("Pattern", &stated.pattern),
        ("MinValue", &stated.min_value),
        ("MaxValue", &stated.max_value),
    ];
    for (name, value) in values {
        if let Some(value) = value {
            let (name, literal) = (variant(name), literal(value, header));
            constraints.push((value.span, quote!(#name(#literal))));
        }
    }
    constraints.extend(
        stated
            .max_length
            .map(|(length, span)| (span, quote!(MaxLength(#length)))),
    );
    for (name, links) in [("Target", &stated.targets), ("Profile", &stated.profiles)] {
        for link in links {
            let (name, named) = (variant(name), named(link));
            constraints.push((link.span(), quote!(#name(#named))));
        }
    }
    for rule in &stated.invariants {
        let invariant = invariant(rule);
        constraints.push((rule.key.span, quote!(Invariant(#invariant))));
    }
    constraints.extend(stated.rules.iter().map(function));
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

fn slicing(slicing: &Slicing) -> Constraint {
    let kinds = slicing.by.iter().map(|by| variant(by.kind));
    let expressions = slicing.by.iter().map(|by| &by.expression);
    let (ordered, rules) = (slicing.ordered, variant(slicing.rules));
    let constraint = quote!(Slicing(&[#((__p::By::#kinds, #expressions)),*], #ordered, __p::SlicingRules::#rules));
    (slicing.span, constraint)
}

fn binding(binding: &Binding) -> Constraint {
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
    let constraint = quote! {
        Binding { strength: __p::Strength::#strength, url: #url, codes: ::core::option::Option::#codes, lacks_system: #lacks_system }
    };
    (binding.span, constraint)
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

fn function(rule: &Rule) -> Constraint {
    let Rule {
        key,
        check,
        human,
        severity,
    } = rule;
    let severity = variant(severity);
    let constraint = quote! {
        Function {
            key: #key,
            human: #human,
            severity: __p::InvariantSeverity::#severity,
            argument: __p::function(#check).argument,
            check: |__node| __p::function(#check).run(__node),
        }
    };
    (check.span(), constraint)
}
