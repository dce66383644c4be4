//! The impl of `FhirView`, and the checks of its paths against its resource.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use super::assertion::{assertion, guard};
use super::misnamed::OwnNames;
use crate::model::expression::{Paths, Survey, joined};
use crate::model::{Column, Each, View};
use crate::syntax::Text;

pub fn emit(view: &View) -> TokenStream {
    let View {
        resource,
        name,
        description,
        filters,
        ..
    } = view;
    let ident = &view.header.name;
    let columns = view.columns.iter().map(statement);
    let fields = view.columns.iter().enumerate().map(|(index, column)| {
        let Column {
            field, ty, name, ..
        } = column;
        quote!(#field: <#ty as __p::ViewField>::of_column(__row, #name, #index)?)
    });
    let root = quote_spanned!(resource.span()=> <#resource as __p::Root>);
    let checks = checks(view);
    quote! {
        type __Base = #root::Base;
        type __Cache = __p::ViewCache<#root::Release>;

        impl __p::FhirView for #ident {
            type Resource = #resource;

            const STATEMENT: __p::ViewStatement = __p::ViewStatement {
                name: #name,
                description: #description,
                filters: &[#(#filters),*],
                columns: &[#(#columns),*],
            };

            fn view_cache() -> &'static __Cache {
                static __CACHE: __Cache = __Cache::new();
                &__CACHE
            }

            fn from_row(__row: __p::ViewRow<'_>) -> ::core::result::Result<Self, __p::ViewError> {
                ::core::result::Result::Ok(Self { #(#fields),* })
            }
        }
        #checks
    }
}

fn statement(column: &Column) -> TokenStream {
    let Column {
        ty,
        name,
        description,
        ..
    } = column;
    let path = column.path.as_ref().map_or("", |path| &path.value);
    let (key, paths) = (column.each.as_ref()).map_or(("", &[][..]), |each| (each.key, &each.paths));
    quote! {
        __p::ViewColumn {
            name: #name,
            path: #path,
            description: #description,
            ty: <#ty as __p::ViewField>::TYPE,
            each: (#key, &[#(#paths),*]),
        }
    }
}

/// One constant for each path, which stops at its first mistake.
fn checks(view: &View) -> TokenStream {
    let mut all = assertion(
        view.resource.span(),
        quote!(__p::check::view::is_one_resource::<__Base>()),
    );
    let resource: Paths = Some(vec![String::new()]);
    for filter in &view.filters {
        let fit =
            |paths, computed| quote!(__p::check::view::is_filter::<__Base>(#paths, #computed));
        check(filter, &resource, &mut all, Some((filter.span, &fit)));
    }
    for columns in view.columns.chunk_by(|one, other| one.each == other.each) {
        let focus = match &columns[0].each {
            Some(each) => items(each, &resource, &mut all),
            None => resource.clone(),
        };
        for Column { ty, path, .. } in columns {
            let held = quote!(<#ty as __p::ViewField>::TYPE.0);
            let fit = |paths, computed| quote!(__p::check::view::fits::<__Base>(#paths, #computed, #held));
            if let Some(path) = path {
                check(path, &focus, &mut all, Some((ty.span(), &fit)));
            }
        }
    }
    all
}

/// The ways to the items of `each`. One path of several in a `repeat` need not apply to the resource, so
/// those are left to the first use.
fn items(each: &Each, resource: &Paths, out: &mut TokenStream) -> Paths {
    let [path] = each.paths.as_slice() else {
        return None;
    };
    let mut found = check(path, resource, out, None)?;
    if each.key == "repeat" {
        found.extend(Survey::of(&path.value, &Some(found.clone())).result?);
    }
    Some(found)
}

/// Where to blame a result of the wrong type, and the check of that, from the result's paths and computed type.
type Fit<'f> = (Span, &'f dyn Fn(String, &'static str) -> TokenStream);

/// Emits the checks of `path`, and gives the ways to its result.
fn check(path: &Text, focus: &Paths, out: &mut TokenStream, fit: Option<Fit<'_>>) -> Paths {
    let survey = Survey::of(&path.value, focus);
    let fault = |name: &str| format!("`{name}` is not an element here");
    let (names, notes) = OwnNames::default().spellings(&survey.names, fault);
    let mut checks = vec![quote!(has_names::<__Base>(&[#(#names),*], &[#(#notes),*]))];
    for (inputs, picked) in &survey.picks {
        let inputs = joined(inputs);
        checks.push(quote!(has_type::<__Base>(#inputs, #picked)));
    }
    for (owner, element, target) in &survey.targets {
        let owner = joined(owner);
        checks.push(quote!(has_target::<__Base>(#owner, #element, #target)));
    }
    let guards = checks
        .iter()
        .map(|check| guard(path.span, quote!(__p::check::view::#check)));
    let paths = survey.result.as_deref().map(joined).unwrap_or_default();
    let fit = fit.map(|(span, fit)| guard(span, fit(paths, survey.computed)));
    out.extend(quote!(const _: () = { #(#guards)* #fit };));
    survey.result
}
