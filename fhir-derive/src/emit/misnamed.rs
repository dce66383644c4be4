//! The warning about a name in an invariant that is no element's.
//!
//! A warning's text cannot be computed by the compiler. So the derive writes one for each name that
//! may have been meant, and the compiler picks the first that the element has.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::warning::Warning;
use crate::model::{Invariant, expression};
use crate::names::{camel_case, field, unraw};
use crate::specification;

const MOST_SUGGESTIONS: usize = 8;

/// What the struct's own fields are to FHIRPath.
#[derive(Default)]
pub struct OwnNames(Vec<OwnName>);

struct OwnName {
    rust: String,
    element: String,
    is_slice: bool,
}

impl OwnNames {
    pub fn add(&mut self, field: &Ident, element: String, is_slice: bool) {
        self.0.push(OwnName {
            rust: unraw(field),
            element,
            is_slice,
        });
    }

    /// `check` makes the call that judges a list of `Name`s.
    pub fn warning(
        &self,
        invariant: &Invariant,
        in_resource: bool,
        check: impl FnOnce(TokenStream) -> TokenStream,
    ) -> Option<Warning> {
        let key = &invariant.key.value;
        let fault = |name: &str| {
            format!("`{name}` is not an element here, so the invariant {key} cannot work")
        };
        let found = expression::names(&invariant.expr.value, in_resource);
        let (names, notes) = self.spellings(&found, fault);
        (!names.is_empty()).then(|| Warning {
            name: "UnknownName",
            span: invariant.expr.span,
            choice: check(quote!(&[#(#names),*])),
            notes,
        })
    }

    /// A `Name` for each of `found`, and a note for each of their spellings, which starts with `fault`.
    pub fn spellings(
        &self,
        found: &[expression::Name],
        fault: impl Fn(&str) -> String,
    ) -> (Vec<TokenStream>, Vec<String>) {
        let (mut names, mut notes) = (Vec::new(), Vec::new());
        for expression::Name { name, inputs } in found {
            let (fault, inputs) = (fault(name), expression::joined(inputs));
            let (spellings, advice): (Vec<_>, Vec<_>) = self.suggestions(name).into_iter().unzip();
            notes.push(fault.clone());
            notes.extend(advice.iter().map(|advice| format!("{fault}: {advice}")));
            names.push(
                quote!(__p::check::Name { inputs: #inputs, spellings: &[#name, #(#spellings),*] }),
            );
        }
        (names, notes)
    }

    /// Elements that may have been meant, the likeliest first, each with the advice to give.
    fn suggestions(&self, name: &str) -> Vec<(String, String)> {
        let mut found: Vec<(String, String)> = Vec::new();
        let is_identifier = name
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        if !is_identifier {
            return found;
        }
        let in_camel_case = |name: &str| camel_case(&field(name, proc_macro2::Span::call_site()));
        let camel = in_camel_case(name);
        for own in self
            .0
            .iter()
            .filter(|own| in_camel_case(&own.rust) == camel)
        {
            let element = &own.element;
            found.push((
                element.clone(),
                match own.is_slice {
                    true => format!(
                        "that is the Rust field of a slice; pick its items from `{element}`"
                    ),
                    false => format!("that is the Rust field; FHIRPath calls it `{element}`"),
                },
            ));
        }
        let advice = format!("that is its name in Rust; FHIRPath calls it `{camel}`");
        found.push((camel, advice));
        let own = self.0.iter().map(|own| own.element.as_str());
        let mut known: Vec<&str> = own
            .chain(specification::element_names().map(|it| it as &str))
            .collect();
        // Most names are right, and a search for each would slow every build.
        if !known.contains(&name) {
            let most_edits = |length: usize| (length / 2).clamp(1, 2);
            known.retain(|other| fhir_path::nearest(name, [*other], most_edits).is_some());
            while let Some(near) = fhir_path::nearest(name, known.iter().copied(), most_edits)
                && found.len() < MOST_SUGGESTIONS
            {
                found.push((near.to_owned(), format!("did you mean `{near}`?")));
                known.retain(|other| *other != near);
            }
        }
        found.retain(|(spelling, _)| spelling != name);
        found
    }
}
