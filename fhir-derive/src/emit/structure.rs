//! A resource or an element with no `base`: its table, and the way from an index to a field.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::misnamed::OwnNames;
use super::table::{Table, code_lines, invariant};
use super::warning::Warning;
use super::{assertion, parts, release, rows, standard};
use crate::model::{Element, Structure, other_releases};
use crate::names::unraw;
use crate::syntax::Shape;

pub fn emit(model: &Structure) -> TokenStream {
    let Structure {
        header, fhir_name, ..
    } = model;
    let (name, release) = (&header.name, release(header));
    let Table { lines, mut extras } = table(model);
    let own_profile = own_profile(model, &mut extras);
    let (release_name, bindings) = (header.release.to_string(), bindings(model));
    let kind = match (model.is_resource, model.is_abstract) {
        (true, false) => quote!(Resource),
        (false, false) => quote!(Element),
        (true, true) => quote!(AbstractResource),
        (false, true) => quote!(AbstractElement),
    };
    let marker = if model.is_resource {
        quote!(FhirResource)
    } else {
        quote!(FhirElement)
    };
    let parent = match &model.extends {
        Some(parent) => quote!(Some(__p::type_of::<#parent>)),
        None => quote!(None),
    };
    let blank = blank(model);
    let parts = parts::emit(header, model.elements.iter().map(|it| it.ty.item()));
    // Inlining these, or the accessors, would copy the type's vtables and drop code to each caller.
    let inline = if model.is_resource {
        quote!(#[inline(never)])
    } else {
        quote!(#[inline])
    };
    let inline_blank = if model.is_resource || fhir_name.contains('.') {
        quote!(#[inline(never)])
    } else {
        quote!(#[inline])
    };
    let maker = if model.is_resource {
        quote!(#name as __p::Value)
    } else {
        quote!(::std::vec::Vec<#name> as __p::List)
    };
    let mut out = quote! {
        static __TYPE: __p::Type = __p::Type::new(__p::Spec {
            name: #fhir_name,
            kind: __p::Kind::#kind,
            fields: <#name as __p::Value>::FIELDS,
            extras: &[#extras],
            parent: ::core::option::Option::#parent,
            release: ::core::option::Option::Some(<#release as __p::ReleaseTables>::table),
            blank: ::core::option::Option::Some(<#maker>::blank_element),
        });
        impl __p::Value for #name {
            const NAME: &'static str = #fhir_name;
            const FIELDS: &'static str = #lines;
            const RELEASE: &'static str = #release_name;
            #bindings
            type Hold = __p::Inline;
            #[inline]
            fn content() -> __p::Content { __p::Content::One(&__TYPE) }
            #inline_blank
            fn blank(_: usize) -> Self { #blank }
            #inline
            fn node(&self) -> __p::Node<'_> { __p::Node::element(&__TYPE, self) }
            #inline
            fn node_mut(&mut self) -> __p::NodeMut<'_> { __p::NodeMut::element(&__TYPE, self) }
            #parts
        }
        impl __p::Derived for #name { type Release = #release; }
        impl __p::#marker for #name {}
    };
    out.extend(own_profile);
    out.extend([accessors(model), standard::serde_of_root(name)]);
    standard::through_tables(header, &mut out);
    for element in &model.elements {
        assertion::element(element, &model.elements, &mut out);
    }
    out.extend(assertion::release(header));
    if !header.is_cheap() {
        let warnings = misnamed(model).into_iter().chain(other_release(model));
        out.extend(warnings.map(|warning| warning.emit()));
    }
    out
}

/// An abstract type's invariants may name the elements of those that extend it.
fn misnamed(model: &Structure) -> Vec<Warning> {
    if model.is_abstract || model.is_partial {
        return Vec::new();
    }
    let (name, mut own) = (&model.header.name, OwnNames::default());
    for element in &model.elements {
        own.add(&element.field, element.name.value.clone(), false);
    }
    let of_fields = model.elements.iter().flat_map(|element| {
        let invariants = element.constraints.invariants.iter();
        invariants.map(move |invariant| (element.ty.item().into_token_stream(), invariant))
    });
    let all = model
        .invariants
        .iter()
        .map(|it| (quote!(#name), it))
        .chain(of_fields);
    all.filter_map(|(context, invariant)| {
        let check = |names| quote!(__p::check::misnamed::<#context, #name>(#names));
        own.warning(invariant, model.is_resource, check)
    })
    .collect()
}

fn other_release(model: &Structure) -> Option<Warning> {
    let (types, releases) = (
        model.elements.iter().map(|it| it.ty.item()),
        other_releases(),
    );
    let note = |release| {
        format!(
            "this type has fields of {release}, and is itself of R5, which is the default: add `#[fhir(release = {release})]`"
        )
    };
    model.header.may_lack_release().then(|| Warning {
        name: "ForgottenRelease",
        span: model.header.name.span(),
        choice: quote!(__p::check::other_release(
            <__p::default_release::Marker as __p::Release>::NAME,
            &[#(<#types as __p::ElementType>::OUTLINE),*],
            &[#(#releases),*],
        )),
        notes: other_releases().map(note).collect(),
    })
}

/// The rules that the table has no place for, as a profile of the type itself.
fn own_profile(model: &Structure, extras: &mut TokenStream) -> Option<TokenStream> {
    if model.rows.is_empty() {
        return None;
    }
    extras.extend(quote!(__p::Extra::Profile(|| &__PROFILE),));
    let (name, fhir_name) = (&model.header.name, &model.fhir_name);
    let root = quote!(__p::check::root::<#name>(__p::Outline::of::<#name>(), ::core::option::Option::None));
    let rows = rows::emit(&model.rows, &model.header, &root);
    let warnings = rows::warnings(&model.rows, &root, &OwnNames::default(), false);
    Some(quote! {
        #rows
        #warnings
        static __STATEMENT: __p::Statement = __p::Statement { name: #fhir_name, rows: __ROWS, ..__p::Statement::of::<#name>() };
        static __PROFILE: __p::Profile = __p::Profile::new(&__STATEMENT);
    })
}

fn table(model: &Structure) -> Table {
    let mut table = Table::default();
    for rule in &model.invariants {
        let rule = invariant(rule);
        table.extras.extend(quote!(__p::Extra::Invariant(#rule),));
    }
    for (index, element) in model.elements.iter().enumerate() {
        table.start_line(&element.name.value);
        let field = unraw(&element.field);
        if !field
            .replace('_', "")
            .eq_ignore_ascii_case(&element.name.value)
        {
            table.word("rust=", &field);
        }
        if element.choice.is_some() {
            table.word("choice", "");
        }
        for flag in &element.flags {
            table.word(flag, "");
        }
        let bare = (element.shape == Shape::Bare).then_some(1);
        if let Some(min) = element.cardinality.min.map(|(min, _)| min).or(bare) {
            table.word("min=", &min.to_string());
        }
        if let Some((max, _)) = element.cardinality.max {
            table.word("max=", &max.to_string());
        }
        table.constraints(index, &element.constraints);
    }
    table
}

/// The required bindings that no field's type shows, for the profiles of this type to be checked against.
fn bindings(model: &Structure) -> Option<TokenStream> {
    let mut bindings = Vec::new();
    for (index, element) in model.elements.iter().enumerate() {
        let binding = element
            .constraints
            .binding
            .as_ref()
            .filter(|binding| binding.is_required());
        if let Some(codes) = binding.and_then(|binding| binding.codes.as_ref()) {
            let lines = code_lines(codes);
            bindings.push(quote!((#index, #lines)));
        }
    }
    (!bindings.is_empty())
        .then(|| quote!(const BINDINGS: &'static [(usize, &'static str)] = &[#(#bindings),*];))
}

fn blank(model: &Structure) -> TokenStream {
    if model.is_partial {
        return quote!(::core::unreachable!());
    }
    let fields = model.elements.iter().map(|element| {
        let field = &element.field;
        match element.shape {
            Shape::Optional => quote!(#field: ::core::option::Option::None),
            Shape::List => quote!(#field: ::std::vec::Vec::new()),
            Shape::Bare => {
                let accessor = accessor(element);
                quote!(#field: (#accessor.blank)())
            }
        }
    });
    quote!(Self { #(#fields,)* })
}

fn accessor(element: &Element) -> TokenStream {
    let ty = element.ty.item();
    let shape = match element.shape {
        Shape::Bare => quote!(BARE),
        Shape::Optional => quote!(OPTIONAL),
        Shape::List => quote!(LIST),
    };
    quote!(<#ty as __p::ElementType>::#shape)
}

/// Each field as a `&dyn Field` and as a `&mut dyn Field`.
///
/// Through an accessor, a wrong type is one error, on the type. A cheap type gets plain casts.
fn references(model: &Structure) -> (Vec<TokenStream>, Vec<TokenStream>) {
    let references = model.elements.iter().map(|element| {
        let field = &element.field;
        if model.header.is_cheap() {
            return (quote!(&self.#field), quote!(&mut self.#field));
        }
        let accessor = accessor(element);
        (
            quote!((#accessor.get)(&self.#field)),
            quote!((#accessor.get_mut)(&mut self.#field)),
        )
    });
    references.unzip()
}

fn accessors(model: &Structure) -> TokenStream {
    let name = &model.header.name;
    let (fields, fields_mut) = references(model);
    let indices: Vec<_> = (0..fields.len()).map(Literal::usize_unsuffixed).collect();
    let present = model
        .elements
        .iter()
        .map(|Element { field, shape, .. }| match shape {
            Shape::Optional => quote!(self.#field.is_some()),
            Shape::List => quote!(!self.#field.is_empty()),
            Shape::Bare => quote!(true),
        });
    let field_mut = match fields.is_empty() {
        true => quote!(::core::option::Option::None),
        false => quote! {
            ::core::option::Option::Some(match __index {
                #(#indices => #fields_mut,)*
                _ => return ::core::option::Option::None,
            })
        },
    };
    quote! {
        impl __p::Element for #name {
            #[inline(never)]
            fn field(&self, __index: usize) -> &dyn __p::Field {
                match __index { #(#indices => #fields,)* _ => __p::NO_FIELD }
            }
            #[inline(never)]
            fn field_mut(&mut self, __index: usize) -> ::core::option::Option<&mut dyn __p::Field> { #field_mut }
            #[inline(never)]
            fn present(&self) -> u128 { __p::mask([#(#present,)*]) }
        }
    }
}
