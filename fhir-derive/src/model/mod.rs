//! Stage two: what an item means in FHIR's terms. Every mistake that shows in the item alone is
//! refused here, and what is wrong is left out of the result.

mod binding;
mod cardinality;
mod choice;
mod codes;
mod constraints;
pub mod expression;
mod header;
mod invariant;
mod member;
mod narrowed;
mod path;
mod profile;
mod publication;
mod row;
mod rule;
mod slicing;
mod structure;
mod value;
mod value_type;
mod view;

pub use binding::{Binding, Codes};
pub use cardinality::Cardinality;
pub use choice::{Choice, ChoiceVariant};
pub use codes::CodeEnum;
pub use constraints::{Constraints, Link};
pub use header::{Header, Standard, other_releases};
pub use invariant::Invariant;
pub use member::{Member, Role};
pub use narrowed::NarrowedChoice;
pub use path::{Path, Step};
pub use profile::Profile;
pub use publication::{Context, Publication};
pub use row::Row;
pub use rule::Rule;
pub use slicing::Slicing;
pub use structure::{Element, Structure};
pub use value::{Value, ValueKind};
pub use view::{Column, Each, View};

use crate::mistakes::Mistakes;
use crate::syntax::{Attributes, Body, Field, Item, Payload, Variant};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Derive {
    Resource,
    Element,
    Extension,
    Choice,
    Code,
    View,
}

impl Derive {
    fn name(self) -> &'static str {
        match self {
            Self::Resource => "FhirResource",
            Self::Element => "FhirElement",
            Self::Extension => "FhirExtension",
            Self::Choice => "FhirChoice",
            Self::Code => "FhirCode",
            Self::View => "FhirView",
        }
    }
}

pub enum Definition {
    Structure(Structure),
    Choice(Choice),
    Codes(CodeEnum),
    Profile(Box<Profile>),
    NarrowedChoice(NarrowedChoice),
    View(View),
}

pub fn read(derive: Derive, mut item: Item, mistakes: &Mistakes) -> Option<Definition> {
    if !item.generics.0.is_empty() {
        let message =
            "a FHIR type has one fixed definition, so it cannot have type or lifetime parameters";
        mistakes.on(&item.generics, message);
        return None;
    }
    let body = std::mem::replace(&mut item.body, Body::Unit);
    let is_narrowed = derive == Derive::Extension || Attributes::mention(&item.attributes, "base");
    Some(match derive {
        Derive::Resource | Derive::Element | Derive::Extension if is_narrowed => {
            let fields = fields(derive, &item, body, mistakes)?;
            Definition::Profile(Box::new(Profile::read(derive, item, fields, mistakes)?))
        }
        Derive::Choice if is_narrowed => {
            let variants = variants(derive, &item, body, mistakes)?;
            Definition::NarrowedChoice(NarrowedChoice::read(item, variants, mistakes)?)
        }
        Derive::Resource | Derive::Element | Derive::Extension => {
            let fields = fields(derive, &item, body, mistakes)?;
            if lacks_base(&fields) {
                let message = "a struct with `Rest` is a profile, and names the type that it narrows: \
                               add `#[fhir(base = …)]`, such as `base = Observation`";
                mistakes.at(item.name.span(), message);
                return None;
            }
            Definition::Structure(Structure::read(derive, item, fields, mistakes))
        }
        Derive::Choice => {
            let variants = variants(derive, &item, body, mistakes)?;
            Definition::Choice(Choice::read(item, variants, mistakes)?)
        }
        Derive::View => {
            let fields = fields(derive, &item, body, mistakes)?;
            Definition::View(View::read(item, fields, mistakes)?)
        }
        Derive::Code => {
            let variants = variants(derive, &item, body, mistakes)?;
            Definition::Codes(CodeEnum::read(item, variants, mistakes)?)
        }
    })
}

fn fields(derive: Derive, item: &Item, body: Body, mistakes: &Mistakes) -> Option<Vec<Field>> {
    let (span, advice) = match body {
        Body::Struct(fields) => return Some(fields),
        _ if derive == Derive::View => (item.name.span(), "each field is one of its columns"),
        Body::Tuple(span) if derive == Derive::Extension => {
            (span, "a simple extension has one, called `value`")
        }
        Body::Tuple(span) => (span, "each field's name is its element's name in JSON"),
        Body::Unit => (item.name.span(), "each field is one of its elements"),
        Body::Union => (
            item.keyword.span(),
            "for one of several types, derive `FhirChoice` on an enum",
        ),
        Body::Enum(variants) if are_bare(&variants) => (
            item.keyword.span(),
            "for an enum of codes, derive `FhirCode`",
        ),
        Body::Enum(_) => (
            item.keyword.span(),
            "for one of several types, derive `FhirChoice`",
        ),
    };
    let derive = derive.name();
    mistakes.at(
        span,
        format!("`{derive}` needs a struct with named fields: {advice}"),
    );
    None
}

fn variants(derive: Derive, item: &Item, body: Body, mistakes: &Mistakes) -> Option<Vec<Variant>> {
    let problem = match body {
        Body::Enum(variants) if variants.is_empty() => "needs at least one variant",
        Body::Enum(variants) if derive == Derive::Choice && are_bare(&variants) => {
            "needs variants that hold a value, such as `Quantity(Quantity)`: for an enum of codes, derive `FhirCode`"
        }
        Body::Enum(variants) => return Some(variants),
        _ => "needs an enum: for a struct, derive `FhirElement` or `FhirResource`",
    };
    mistakes.at(
        item.keyword.span(),
        format!("`{}` {problem}", derive.name()),
    );
    None
}

/// Otherwise each of the profile's attributes would be an error of its own.
fn lacks_base(fields: &[Field]) -> bool {
    fields
        .last()
        .is_some_and(|last| last.ty.argument_of("Rest").is_some())
}

fn are_bare(variants: &[Variant]) -> bool {
    variants
        .iter()
        .all(|variant| matches!(variant.payload, Payload::None))
}
