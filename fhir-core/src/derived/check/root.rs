//! Checks of a profile's struct as a whole.

use std::marker::PhantomData;

use super::message::{Message, Refusal, refuse, require};
use super::outline::Outline;
use super::release;
use super::text::{self, alike, same};
use crate::derived::statement::{Constraint, FieldRow};
use crate::fhir_type::FhirResource;

/// What a profile's children are checked against.
pub struct Summary {
    pub root: ProfileRoot,
    pub rows: &'static [FieldRow],
}

pub struct ProfileRoot {
    pub outline: Outline,
    pub parent: Option<&'static Summary>,
    pub has_parent_url: bool,
    pub is_closed: bool,
}

/// `KindOf::<T>::IS_RESOURCE` is the inherent constant for a resource, and else that of [`NotResource`].
pub struct KindOf<T>(PhantomData<T>);

impl<T: FhirResource> KindOf<T> {
    pub const IS_RESOURCE: bool = true;
}

pub trait NotResource {
    const IS_RESOURCE: bool = false;
}

impl<T> NotResource for KindOf<T> {}

pub const fn is_base(base: Outline, is_resource: bool, derives_resource: bool) -> Refusal {
    if !base.profile.is_empty() {
        return refuse(&[
            base.profile,
            " is a profile: write `base = ",
            base.name,
            ", parent = ",
            base.profile,
            "`",
        ]);
    }
    match (is_resource, derives_resource) {
        _ if base.is("Resource") => {
            refuse(&["a profile narrows one type of resource, such as `Observation`"])
        }
        (true, false) => refuse(&[
            base.name,
            " is a resource, so a profile of it derives `FhirResource`",
        ]),
        (false, true) => refuse(&[
            base.name,
            " is not a resource, so a profile of it derives `FhirElement`",
        ]),
        _ => None,
    }
}

pub const fn is_base_choice(base: Outline) -> Refusal {
    if base.is_choice() {
        return None;
    }
    refuse(&[
        "the `base` of a choice is another choice, such as `ObservationValue`, but this is ",
        base.name,
    ])
}

pub const fn is_target(target: Outline, is_resource: bool) -> Refusal {
    if is_resource {
        return None;
    }
    refuse(&[
        "a reference points to a resource, and ",
        target.shown(),
        " is not one",
    ])
}

impl ProfileRoot {
    /// The `url` of an extension's values. A profile of an extension cannot change it.
    pub const fn extension_url(&self) -> &'static str {
        match self.parent {
            Some(parent) if parent.root.outline.is_extension => parent.root.extension_url(),
            _ => self.outline.url,
        }
    }

    pub const fn fits_parent(&self) -> Refusal {
        let (ours, Some(parent)) = (self.outline, self.parent) else {
            return None;
        };
        let theirs = parent.root.outline;
        if !same(ours.name, theirs.name) || !same(ours.release, theirs.release) {
            let start = [
                theirs.profile,
                " is a profile of ",
                theirs.release,
                "'s ",
                theirs.name,
            ];
            return Some(Message::new(&start).and(&[
                ", so a profile of ",
                ours.release,
                "'s ",
                ours.name,
                " cannot build on it",
            ]));
        }
        if theirs.url.is_empty() && !ours.url.is_empty() {
            return refuse(&[
                "a StructureDefinition names its parent by URL: give ",
                theirs.profile,
                " a `url`",
            ]);
        }
        None
    }

    pub const fn can_have_url(&self) -> Refusal {
        if text::is_name(self.outline.name) {
            return None;
        }
        refuse(&[
            self.outline.name,
            " is a backbone element, which FHIR profiles only within its resource: leave out `url`",
        ])
    }

    pub const fn has_rest(&self, rest: Outline) -> Refusal {
        let base = self.outline;
        if same(rest.name, base.name) && same(rest.release, base.release) && rest.profile.is_empty()
        {
            return None;
        }
        if base.is_extension && same(base.release, release::DEFAULT) && rest.is("Extension") {
            return Some(release::forgotten(base.profile, rest.release));
        }
        refuse(&[
            "`rest` holds the other elements of the base, so its type is `Rest<…>` of ",
            base.release,
            "'s ",
            base.name,
        ])
    }

    /// Without `rest`, each element that the base or a parent requires needs a field.
    pub const fn can_be_closed(&self, fields: &[&str]) -> Refusal {
        let mut lines = self.outline.fields;
        while !lines.is_empty() {
            let (line, others) = text::cut(lines, b'\n');
            if text::number(line, "min=", 0) > 0 {
                let name = match text::word(line, "rust=") {
                    Some(name) => name,
                    None => text::cut(line, b' ').0,
                };
                require!(self.has_field(fields, name, "the base"));
            }
            lines = others;
        }
        let mut ancestor = self.parent;
        while let Some(parent) = ancestor {
            let mut rows = parent.rows;
            while let [row, others @ ..] = rows {
                let list = text::cut(row.key, b':');
                if text::is_name(list.0) && text::is_name(list.1) && is_required(row.constraints) {
                    require!(self.has_field(fields, list.0, parent.root.outline.profile));
                }
                rows = others;
            }
            ancestor = parent.root.parent;
        }
        None
    }

    const fn has_field(&self, mut fields: &[&str], name: &str, by: &str) -> Refusal {
        while let [field, others @ ..] = fields {
            if alike(field, name) {
                return None;
            }
            fields = others;
        }
        if self.outline.is_extension && same(name, "url") {
            return None;
        }
        refuse(&[
            self.outline.name,
            ".",
            name,
            " is required by ",
            by,
            ", and this profile has no place for it: add that field, or a `#[fhir(rest)]` field",
        ])
    }
}

const fn is_required(mut constraints: &[Constraint]) -> bool {
    while let [constraint, others @ ..] = constraints {
        if let Constraint::Min(1..) = constraint {
            return true;
        }
        constraints = others;
    }
    false
}
