//! Whether the reader had to leave something out where the walk stands.

use super::{Place, Walk};
use crate::format::UnreadPaths;

impl<'a> Walk<'a> {
    /// What was unreadable at and below `place`, if anything was.
    #[inline]
    pub(super) fn unread_at(&self, place: &Place<'_, '_>) -> Option<&'a UnreadPaths> {
        if self.unread.is_empty() {
            None
        } else {
            find(self.unread, place)
        }
    }

    /// Whether the value only keeps the position of something that was unreadable.
    #[cold]
    pub(super) fn is_placeholder(&self, place: &Place<'_, 'a>) -> bool {
        let Some(unread) = self.unread_at(place) else {
            return false;
        };
        let node = place.node;
        let is_plain = node.ty().release().is_none() && node.ty().primitive().is_some();
        let is_unread =
            unread.is_here || (node.ty().is_resource() && unread.child("resourceType").is_some());
        is_unread && node.present() == 0 && (is_plain || !node.has_value())
    }

    /// Whether something at or below `place` was unreadable.
    pub fn has_unread(&self, place: &Place<'_, 'a>) -> bool {
        self.unread_at(place).is_some()
    }

    /// Whether something meant for the field with this name was unreadable.
    pub fn is_unread(&self, place: &Place<'_, 'a>, name: &str) -> bool {
        let field = || place.node.ty().field(name);
        self.unread_at(place)
            .is_some_and(|unread| field().is_some_and(|field| unread.touches(field)))
    }
}

fn find<'u>(unread: &'u UnreadPaths, place: &Place<'_, '_>) -> Option<&'u UnreadPaths> {
    let Some(parent) = place.parent else {
        return Some(unread);
    };
    let field = place.field()?;
    let whole = find(unread, parent)?.child(field.name)?;
    if field.repeats() {
        whole.item(place.index())
    } else {
        Some(whole)
    }
}
