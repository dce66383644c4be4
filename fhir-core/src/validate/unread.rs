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
            find(self.unread, place)?.with_error()
        }
    }

    /// Whether the value only keeps the position of something that was unreadable.
    #[cold]
    pub(super) fn is_placeholder(&self, place: &Place<'_, 'a>) -> bool {
        let Some(unread) = find(self.unread, place) else {
            return false;
        };
        let node = place.node;
        let is_plain = node.ty().release().is_none() && node.ty().primitive().is_some();
        // A list of nothing but blanks would pass for one that has items.
        let is_among_others = || {
            let list = place.parent.zip(place.field());
            let mut items = list
                .into_iter()
                .flat_map(|(at, field)| at.node.children(field.index));
            place.index() > 0 || items.any(|item| item.present() != 0 || item.has_value())
        };
        let is_unread = unread.is_here
            || (unread.is_tolerated_here && is_among_others())
            || (node.ty().is_resource() && unread.child("resourceType").is_some());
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
    find(unread, parent)?.step(field.name, field.repeats().then_some(place.index()))
}
