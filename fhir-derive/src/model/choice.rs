//! An enum whose variants each hold one FHIR type.

use proc_macro2::Ident;

use super::{Constraints, Header, Link, value_type};
use crate::mistakes::Mistakes;
use crate::syntax::{Attributes, Item, Payload, Place, Shape, Tokens, Type, Variant};

pub struct Choice {
    pub header: Header,
    /// Whether this is an enum of resources, told apart by `resourceType`.
    pub resources: bool,
    pub extends: Option<Tokens>,
    /// There is at least one.
    pub variants: Vec<ChoiceVariant>,
    /// Whether some variant was left out because it was refused.
    pub is_partial: bool,
}

pub struct ChoiceVariant {
    pub name: Ident,
    pub ty: Type,
    /// Whether it holds the resources that no other variant does.
    pub other: bool,
    pub constraints: Constraints,
}

impl Choice {
    pub fn read(item: Item, written: Vec<Variant>, mistakes: &Mistakes) -> Option<Self> {
        let mut attributes = Attributes::parse(&item.attributes, Place::Choice, mistakes);
        let resources = attributes.flag("resources").is_some();
        let count = written.len();
        let mut variants = Vec::with_capacity(count);
        for (index, variant) in written.into_iter().enumerate() {
            let mut attributes =
                Attributes::parse(&variant.attributes, Place::ChoiceVariant, mistakes);
            let other = attributes.flag("other");
            if let Some(span) = other.filter(|_| !resources || index + 1 < count) {
                mistakes.at(
                    span,
                    "`other` marks the last variant of an enum with `#[fhir(resources)]`",
                );
            }
            let constraints = variant_constraints(&mut attributes);
            if let Some(ty) = payload(&variant.name, variant.payload, mistakes) {
                variants.push(ChoiceVariant {
                    name: variant.name,
                    ty,
                    other: other.is_some(),
                    constraints,
                });
            }
        }
        let choice = Self {
            header: Header::read(item.name, &mut attributes),
            resources,
            extends: attributes.path("extends", "base::Resource"),
            is_partial: variants.len() < count,
            variants,
        };
        (!choice.variants.is_empty()).then_some(choice)
    }
}

/// A choice's own table names targets by type, and profiles by URL.
fn variant_constraints(attributes: &mut Attributes<'_>) -> Constraints {
    let mut constraints = Constraints::read(attributes);
    let urls = constraints.targets.extract_if(
        ..,
        |link| matches!(link, Link::Text(text) if text.value.contains(':')),
    );
    let types = constraints
        .profiles
        .extract_if(.., |link| matches!(link, Link::Type(_)));
    for link in urls.chain(types) {
        let message =
            "in a choice with no `base`, a `target` is a resource type and a `profile` is a URL";
        attributes.mistakes.at(link.span(), message);
    }
    constraints
}

pub fn payload(name: &Ident, payload: Payload, mistakes: &Mistakes) -> Option<Type> {
    let span = match payload {
        Payload::One(ty) if ty.shape() != Shape::Bare => ty.span(),
        Payload::One(ty) => return value_type::is_value(&ty, mistakes).then_some(ty),
        Payload::None => name.span(),
        Payload::Other(span) => span,
    };
    let message = "a variant of a choice holds exactly one value, and is named for its type: `Quantity(Quantity)`";
    mistakes.at(span, message);
    None
}
