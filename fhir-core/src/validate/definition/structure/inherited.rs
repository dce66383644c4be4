//! What a base says about an element, whether its profiles state it or its type does.

use std::borrow::Cow;
use std::sync::Arc;

use crate::base::CORE;
use crate::model::Type;
use crate::profile::Strength;
use crate::profile::definition::{Binding, Link, Step};
use crate::profile::rules::{ElementRules, TypeRule};
use crate::profile::value::by_key;

/// What the base says about an element.
pub struct Inherited<'r> {
    pub rules: Cow<'r, ElementRules>,
    /// Whether the element is a slice that the base lacks, so that `rules` are those of the sliced element.
    pub is_new_slice: bool,
    /// The type that a name such as `valueQuantity` picks.
    pub picked: Option<&'static Type>,
}

impl<'r> Inherited<'r> {
    /// `None` where the base has no such element, or it depends on which type of a choice is meant.
    pub fn at(root: &'r ElementRules, steps: &[Step]) -> Option<Self> {
        let root = Self {
            rules: Cow::Borrowed(root),
            is_new_slice: false,
            picked: None,
        };
        steps.iter().try_fold(root, Self::child)
    }

    fn child(self, step: &Step) -> Option<Self> {
        let name = step.name.trim_end_matches("[x]");
        let owner = self.picked.or(self.rules.only_type().map(|rule| rule.ty))?;
        let plain = owner.field(name).map(|field| (field, None));
        let (field, picked) =
            plain.or_else(|| by_key(owner, name).map(|(field, ty)| (field, Some(ty))))?;
        let picked = picked.or_else(|| {
            by_key(owner, step.slice.as_deref()?)
                .filter(|_| field.choice)
                .map(|(_, ty)| ty)
        });
        let stated = match self.rules {
            Cow::Borrowed(rules) => rules.child(field.name),
            Cow::Owned(_) => None,
        };
        let slice = picked
            .map(|ty| field.variant_of(ty).key)
            .or(step.slice.as_deref());
        let known = stated
            .zip(slice)
            .and_then(|(rules, name)| rules.slice_named(name));
        Some(Self {
            rules: known.or(stated).map_or_else(
                || Cow::Owned(ElementRules::of_field(owner, field)),
                Cow::Borrowed,
            ),
            is_new_slice: slice.is_some() && known.is_none(),
            picked,
        })
    }
}

/// The main binding of an element: that of a profile, or else the type's own if it is required.
pub fn binding_of(element: &ElementRules) -> Option<Cow<'_, Arc<Binding>>> {
    let stated = element
        .constraints
        .bindings
        .iter()
        .filter(|binding| !binding.additional);
    stated
        .max_by_key(|binding| binding.strength)
        .map(Cow::Borrowed)
        .or_else(|| {
            // Before R5, `language` has only a maximum value set.
            let (_, field) = element
                .field
                .filter(|(_, field)| field.name != "language")?;
            let url = field
                .variants
                .iter()
                .find_map(|variant| variant.value_set)?;
            Some(Cow::Owned(
                Binding::new(Strength::Required, url, None).into(),
            ))
        })
}

/// What a reference may lead to: by the latest profile, or else by the type. Empty allows any resource.
pub fn targets_of<'r>(element: &ElementRules, rule: &'r TypeRule) -> Cow<'r, [Link]> {
    match rule.latest_targets() {
        [] => {
            let names = element
                .variant(rule)
                .into_iter()
                .flat_map(|variant| &variant.targets);
            names
                .map(|name| Link::to(format!("{CORE}{name}")))
                .collect()
        }
        links => links.into(),
    }
}
