//! A profile's rows as the constant `__ROWS`, and for each a constant that checks it against the base.
//!
//! A closure that names a field gives each step of a path its type. A row's checks share one
//! constant, which stops at the first that fails, so that one mistake does not lead to others.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::assertion::guard;
use super::constraints::{self, Constraint, part};
use super::doubts::malformed;
use super::misnamed::OwnNames;
use crate::model::{Binding, Codes, Header, Link, Path, Row, Step};
use crate::names::{field, unraw};

/// `root` is an expression for the `At` where paths start.
pub fn emit(rows: &[Row], header: &Header, root: &TokenStream) -> TokenStream {
    let mut out = quote!(
        use __p::check::NotResource as _;
    );
    let mut names = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let name = format_ident!("__ROW{index}");
        let constraints = constraints::of_row(row, header);
        let (key, steps) = (row.path.key(), row.path.steps.iter().map(step));
        let constants = constraints.iter().map(|(_, constraint)| constraint);
        let (walk, checks) = (
            walk(&row.path, row.holds.is_some()),
            checks(row, &constraints),
        );
        out.extend(quote! {
            const #name: __p::FieldRow = __p::FieldRow { key: #key, path: &[#(#steps),*], constraints: &[#(__p::Constraint::#constants),*] };
            const _: () = {
                let (__at, __row) = (#root, #name);
                #walk
                let __element = __at.element.keyed(#key);
                #checks
            };
        });
        names.push(name);
    }
    out.extend(quote!(const __ROWS: &[__p::FieldRow] = &[#(#names),*];));
    out
}

/// The warnings about each row by itself. `is_resource` says whether `root` is a resource.
pub fn warnings(
    rows: &[Row],
    root: &TokenStream,
    own: &OwnNames,
    is_resource: bool,
) -> TokenStream {
    let mut out = TokenStream::new();
    for row in rows {
        let only_type = row.types.first().filter(|_| row.types.len() == 1);
        let held = row.holds.as_ref().map(|(ty, _)| ty).or(only_type);
        // The row's own constant has checked each step.
        let mut path = row.path.then(held.cloned().map(Step::Held));
        path.inherited = path.steps.len();
        let walk = walk(&path, false);
        let at = quote!(({ let __at = #root; #walk __at }));
        let holds_resource = |step: &Step| matches!(step, Step::Field(name) if name == "resource" || name == "contained" || name == "outcome");
        let in_resource = is_resource && !path.steps.iter().any(holds_resource);
        let stated = &row.constraints;
        let misnamed = stated.invariants.iter().filter_map(|invariant| {
            own.warning(invariant, in_resource, |names| match in_resource {
                true => quote!(#at.misnamed_within(&#root, #names)),
                false => quote!(#at.misnamed(#names)),
            })
        });
        let values = [
            &stated.fixed,
            &stated.pattern,
            &stated.min_value,
            &stated.max_value,
        ];
        let outline = quote!(#at.element.outline());
        let values = values.into_iter().flatten();
        let warnings = misnamed.chain(values.filter_map(|value| malformed(value, &outline)));
        out.extend(warnings.map(|warning| warning.emit()));
    }
    out
}

fn step(step: &Step) -> TokenStream {
    match step {
        Step::Field(name) => {
            let name = unraw(name);
            quote!(__p::RowStep::Field(#name))
        }
        Step::ListOf(ty) => {
            let part = part(ty);
            quote!(__p::RowStep::Field(#part.held.outline.list()))
        }
        Step::Slice(name) => quote!(__p::RowStep::Slice(#name)),
        Step::Type(ty) => {
            let part = part(ty);
            quote!(__p::RowStep::Type(#part.held.outline.name))
        }
        Step::Held(ty) => {
            let part = part(ty);
            quote!(__p::RowStep::Held(#part.held.outline.name))
        }
    }
}

/// Statements that move `__at` along the path.
fn walk(path: &Path, is_held: bool) -> TokenStream {
    let mut out = TokenStream::new();
    for (index, step) in path.steps.iter().enumerate() {
        let (check, next) = match step {
            // Primitives and choices have these two in FHIR, and no Rust field for them.
            Step::Field(name) if name == "extension" => (
                Some((name.span(), quote!(has_list("extension")))),
                quote!(extensions("extension")),
            ),
            Step::Field(name) if name == "id" && index > 0 => (None, quote!(id())),
            Step::Field(name) => (None, field_step(name)),
            Step::ListOf(ty) => {
                let part = part(ty);
                let check = quote!(takes_extension(#part.held.outline));
                (
                    Some((ty.span(), check)),
                    quote!(extensions(#part.held.outline.list())),
                )
            }
            Step::Slice(name) => {
                let span = match index
                    .checked_sub(1)
                    .and_then(|before| path.steps.get(before))
                {
                    Some(Step::Field(list)) => list.span(),
                    _ => name.span,
                };
                let check = if is_held && index == 1 {
                    quote!(is_list())
                } else {
                    quote!(can_be_sliced())
                };
                (Some((span, check)), quote!(slice()))
            }
            Step::Type(ty) => {
                let part = part(ty);
                (
                    Some((ty.span(), quote!(has_type(#part.held.outline)))),
                    quote!(picking(&#part)),
                )
            }
            Step::Held(ty) => {
                let part = part(ty);
                (None, quote!(holding(&#part)))
            }
        };
        if let Some((span, check)) = check.filter(|_| index >= path.inherited) {
            out.extend(guard(span, quote!(__at.element.#check)));
        }
        out.extend(quote!(let __at = __at.#next;));
        let is_extension = |step: &Step| matches!(step, Step::Field(name) if name == "extension");
        if index == 0 && matches!(step, Step::Type(_)) && path.steps.iter().any(is_extension) {
            out.extend(quote!(let __at = __at.released();));
        }
    }
    out
}

pub fn field_step(name: &Ident) -> TokenStream {
    let (text, value) = (unraw(name), format_ident!("__value"));
    let name = field(&text, name.span());
    let access = quote_spanned!(name.span()=> &#value.#name);
    quote!(field(#text, |#value| #access))
}

fn checks(row: &Row, constraints: &[Constraint]) -> TokenStream {
    let mut out = TokenStream::new();
    out.extend(
        row.choice
            .map(|span| guard(span, quote!(__element.is_choice()))),
    );
    for target in &row.constraints.targets {
        if let Link::Type(ty) = target {
            let part = part(ty);
            out.extend(guard(ty.span(), quote!(__p::check::is_target(#part.held.outline, __p::check::KindOf::<#ty>::IS_RESOURCE))));
        }
    }
    let listed = match &row.constraints.binding {
        Some(Binding {
            codes: Some(Codes::List { codes, .. }),
            ..
        }) => codes.as_slice(),
        _ => &[],
    };
    for (index, (span, constraint)) in constraints.iter().enumerate() {
        let name = constraint
            .clone()
            .into_iter()
            .next()
            .map(|name| name.to_string())
            .unwrap_or_default();
        // A slice's field has already checked its list.
        let is_checked = name == "Slicing" && row.path.inherited == row.path.steps.len();
        if is_checked || matches!(name.as_str(), "Doc" | "MustSupport" | "Invariant") {
            continue;
        }
        // Each listed code is checked by itself first, so that the error is on the code.
        for code in listed.iter().filter(|_| name == "Binding") {
            out.extend(guard(code.span, quote!(__element.has_code(#code))));
        }
        out.extend(guard(
            *span,
            quote!(__element.allows(&__row.constraints[#index])),
        ));
        if matches!(name.as_str(), "Holds" | "Types" | "Binding") {
            out.extend(quote!(let __element = __element.after(&__row.constraints[#index]);));
        }
    }
    let discriminators = row.slicing.iter().flat_map(|slicing| &slicing.by);
    for path in discriminators.filter_map(|by| by.path.as_ref()) {
        let walk = walk(path, false);
        out.extend(quote!({ #walk }));
    }
    out
}
