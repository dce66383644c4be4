//! The places that the reader could not read. What is absent there is not known to be missing.

use std::collections::HashMap;

use super::{Place, Walk};
use crate::Issue;
use crate::report::nearest;
use crate::table::FieldInfo;

/// A tree of the paths of the reader's issues.
#[derive(Default)]
pub(super) struct Damage {
    /// Whether an issue is at this very place, and not only below it.
    pub is_here: bool,
    /// By an element's name, or by a key as it was written.
    named: Option<HashMap<String, Damage>>,
    items: Option<HashMap<usize, Damage>>,
}

impl Damage {
    pub fn none() -> &'static Self {
        static NONE: Damage = Damage {
            is_here: false,
            named: None,
            items: None,
        };
        &NONE
    }

    pub fn new(unread: &[Issue]) -> Self {
        let mut root = Self::default();
        for issue in unread {
            let mut at = &mut root;
            for segment in issue.path().segments() {
                let name = segment.name().trim_start_matches('_');
                at = at
                    .named
                    .get_or_insert_default()
                    .entry(name.to_owned())
                    .or_default();
                if let Some(index) = segment.index() {
                    at = at.items.get_or_insert_default().entry(index).or_default();
                }
            }
            at.is_here = true;
        }
        root
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        !self.is_here && self.named.is_none() && self.items.is_none()
    }

    /// The damage at and below `place`, if there is any.
    #[inline]
    pub fn at(&self, place: &Place<'_, '_>) -> Option<&Self> {
        if self.is_empty() {
            None
        } else {
            self.find(place)
        }
    }

    fn find(&self, place: &Place<'_, '_>) -> Option<&Self> {
        let Some(parent) = place.parent else {
            return Some(self);
        };
        let field = place.field()?;
        let whole = self.find(parent)?.child(field.name)?;
        if field.repeats() {
            whole.item(place.index())
        } else {
            Some(whole)
        }
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.named.as_ref()?.get(name)
    }

    pub fn item(&self, index: usize) -> Option<&Self> {
        self.items.as_ref()?.get(&index)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.named
            .iter()
            .flat_map(|named| named.keys().map(String::as_str))
    }

    /// Whether something that was meant for `field` is unread: its own value, a choice of a type
    /// that it lacks, or a key that misspells it.
    pub fn touches(&self, field: &FieldInfo) -> bool {
        self.names().any(|key| match key.strip_prefix(field.name) {
            Some(suffix) if suffix.is_empty() || field.choice => true,
            _ => nearest(key, field.variants.iter().map(|variant| variant.key)).is_some(),
        })
    }
}

impl<'a> Walk<'a> {
    /// Whether the value only keeps the position of something that was unreadable.
    #[cold]
    pub(super) fn is_placeholder(&self, place: &Place<'_, 'a>) -> bool {
        let Some(damage) = self.damage.at(place) else {
            return false;
        };
        let node = place.node;
        let is_plain = node.ty().release().is_none() && node.ty().primitive().is_some();
        let is_unread =
            damage.is_here || (node.ty().is_resource() && damage.child("resourceType").is_some());
        is_unread && node.present() == 0 && (is_plain || !node.has_value())
    }

    /// Whether something at or below `place` was unreadable.
    pub fn is_damaged(&self, place: &Place<'_, 'a>) -> bool {
        self.damage.at(place).is_some()
    }

    /// Whether something meant for the field with this name was unreadable.
    pub(super) fn is_unread(&self, place: &Place<'_, 'a>, name: &str) -> bool {
        let damage = self.damage.at(place);
        damage.is_some_and(|damage| {
            place
                .node
                .ty()
                .field(name)
                .is_some_and(|field| damage.touches(field))
        })
    }

    /// Whether something meant for the field at `field`, or something in it, was unreadable.
    pub fn is_unreadable(&self, place: &Place<'_, 'a>, field: usize) -> bool {
        let damage = self.damage.at(place);
        damage.is_some_and(|damage| {
            place
                .node
                .ty()
                .fields()
                .get(field)
                .is_some_and(|field| damage.touches(field))
        })
    }
}
