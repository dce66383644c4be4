//! The derives of `fhir-resources`, which re-exports them. Depend on that crate, not on this one.
//!
//! An item goes through three stages: `syntax` cuts its tokens into pieces, `model` reads their
//! meaning and refuses what is wrong, and `emit` writes the tables. What can only be checked against
//! another type is emitted as a constant that fails to evaluate.
#![forbid(unsafe_code)]

mod emit;
mod mistakes;
mod model;
mod names;
mod specification;
mod syntax;

use proc_macro::TokenStream;

use mistakes::Mistakes;
use model::Derive;

/// Makes a struct a FHIR resource, or with `#[fhir(base = …)]` a profile of one.
///
/// A field is `T`, `Option<T>` or `Vec<T>`, and its JSON name is its name in camel case. The
/// `resourceType` is the struct's name unless `#[fhir(resource_type = "…")]` gives another.
/// The manual's `docs/attributes.md` lists every attribute.
#[proc_macro_derive(FhirResource, attributes(fhir))]
pub fn resource(input: TokenStream) -> TokenStream {
    expand(Derive::Resource, input)
}

/// Makes a struct a datatype or backbone element, or with `#[fhir(base = …)]` a profile of one.
///
/// It takes the same fields and attributes as `FhirResource`.
#[proc_macro_derive(FhirElement, attributes(fhir))]
pub fn element(input: TokenStream) -> TokenStream {
    expand(Derive::Element, input)
}

/// Makes a struct a typed extension, with `#[fhir(url = "…")]`.
///
/// A simple extension has the field `value`. A complex one has a `#[fhir(extension = "…")]` field for
/// each part, and a `Rest<Extension>`.
#[proc_macro_derive(FhirExtension, attributes(fhir))]
pub fn extension(input: TokenStream) -> TokenStream {
    expand(Derive::Extension, input)
}

/// Makes an enum the type of a choice element such as `value[x]`.
///
/// Each variant holds one value and is named for that value's FHIR type: `Quantity(Quantity)`.
/// With `#[fhir(base = …)]` the enum narrows another choice, for use in a profile.
#[proc_macro_derive(FhirChoice, attributes(fhir))]
pub fn choice(input: TokenStream) -> TokenStream {
    expand(Derive::Choice, input)
}

/// Makes an enum a closed set of codes.
///
/// A variant's code is its name in kebab case unless `#[fhir(rename = "…")]` gives another.
#[proc_macro_derive(FhirCode, attributes(fhir))]
pub fn code(input: TokenStream) -> TokenStream {
    expand(Derive::Code, input)
}

/// Makes a struct a view of SQL on FHIR, with `#[fhir(resource = …)]`. Its values are the rows.
///
/// Each field is a column, whose FHIRPath is `#[fhir(path = "…")]` or else its name in camel case. The compiler
/// checks the names in each path, and that the field's type fits. The manual's `docs/views.md` has the rest.
#[proc_macro_derive(FhirView, attributes(fhir))]
pub fn view(input: TokenStream) -> TokenStream {
    expand(Derive::View, input)
}

fn expand(derive: Derive, input: TokenStream) -> TokenStream {
    let mistakes = Mistakes::default();
    let Some(item) = syntax::Item::parse(input.into()) else {
        mistakes.at(
            proc_macro2::Span::call_site(),
            "expected a struct or an enum",
        );
        return mistakes.into_errors().into();
    };
    // The impls are emitted even after a mistake, or each use of the type would be an error too.
    let definition = model::read(derive, item, &mistakes);
    let mut output = definition
        .map(|definition| emit::emit(&definition))
        .unwrap_or_default();
    if mistakes.count() > 0 {
        output.extend(mistakes.into_errors());
    }
    output.into()
}
