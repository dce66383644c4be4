//! A profile's struct as a view of its base: which field stands for which element.

use std::sync::OnceLock;

use super::cursor::field_named;
use super::statement::{Member, Statement};
use crate::model::{FieldInfo, Type};
use crate::profile::Profile;

/// Where an item of a list is held: the index of its slice's member, or [`OTHERS`].
pub(super) type MemberIndex = usize;

/// The items that are in no member's slice. They come last unless an order is recorded.
pub(super) const OTHERS: MemberIndex = usize::MAX;

pub struct View {
    pub(super) statement: &'static Statement,
    pub(super) profile: &'static Profile,
    members: OnceLock<Box<[Placed]>>,
}

/// A member with the base's field that it stands for.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub field: &'static FieldInfo,
    pub slice: Option<&'static str>,
    pub wrapper: Option<&'static str>,
    pub home: MemberIndex,
}

impl View {
    pub const fn new(statement: &'static Statement, profile: &'static Profile) -> Self {
        Self {
            statement,
            profile,
            members: OnceLock::new(),
        }
    }

    pub(super) fn base(&self) -> &'static Type {
        (self.statement.base)()
    }

    /// In the order of the struct's fields.
    pub(super) fn members(&self) -> &[Placed] {
        self.members.get_or_init(|| {
            let place = |(index, member): (usize, &Member)| Placed {
                field: field_named(self.base(), member.field)
                    .expect("the derive checks each field's name"),
                slice: member.slice,
                wrapper: member.wrapper,
                home: if member.slice.is_some() {
                    index
                } else {
                    OTHERS
                },
            };
            self.statement
                .members
                .iter()
                .enumerate()
                .map(place)
                .collect()
        })
    }

    pub(super) fn members_of(&self, field: &FieldInfo) -> impl Iterator<Item = &Placed> {
        let index = field.index;
        self.members()
            .iter()
            .filter(move |member| member.field.index == index)
    }

    /// An item of a re-slice goes to the nearest slice that has a field.
    pub(super) fn home(&self, field: &FieldInfo, slice: Option<&str>) -> MemberIndex {
        let mut names = std::iter::successors(slice, |name| Some(name.rsplit_once('/')?.0));
        let member = names.find_map(|name| {
            self.members_of(field)
                .find(|member| member.slice == Some(name))
        });
        member.map_or(OTHERS, |member| member.home)
    }

    /// Whether the struct holds all of `field` that is in no slice. It writes an extension's `url` itself.
    pub(super) fn names(&self, field: &FieldInfo) -> bool {
        self.members_of(field).any(|member| member.slice.is_none())
            || (self.statement.extension_url.is_some() && field.name == "url")
    }
}

impl Placed {
    /// The element whose values the struct's field holds.
    pub fn held_field(&self) -> &'static FieldInfo {
        let value = self
            .wrapper
            .and_then(|_| self.field.variants[0].ty.field("value"));
        value.unwrap_or(self.field)
    }
}
