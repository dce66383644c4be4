//! Contained resources: their ids, and whether anything refers to them.

use super::invariant::InvariantCheck;
use super::{Place, Walk, rule};

/// The resource at `place` is contained, so it needs an id of its own.
pub(super) fn check_id<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let contained = walk.scope.contained.as_ref();
    let is_repeat = contained.is_some_and(|all| all.is_repeat(place.index()));
    match place.node.get_str("id") {
        None if walk.is_unread(place, "id") => {}
        None => walk.error(
            place,
            rule::CONTAINED_ID,
            None,
            "is contained, so it needs an id",
        ),
        Some(id) if is_repeat => {
            walk.error(
                place,
                rule::CONTAINED_ID,
                Some(id),
                "is the id of an earlier contained resource",
            );
        }
        Some(_) => {}
    }
}

/// `dom-3`, once the whole container at `place` has been walked.
pub(super) fn check_all_used<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    check: &InvariantCheck,
) {
    let Some(contained) = walk
        .scope
        .contained
        .clone()
        .filter(|_| walk.scope.contained_at.is_none())
    else {
        return;
    };

    // The reference may be in what was unreadable, or in a resource that we cannot look into.
    if contained.unused().next().is_none() || walk.has_unread(place) || contained.has_unknown_type()
    {
        return;
    }
    for id in contained.unused() {
        check.fail(
            walk,
            place,
            Some(id),
            "is contained, and nothing refers to it",
        );
    }
}

impl<'a> Walk<'a> {
    /// Whether every resource that `#id` could mean at `place` is known.
    pub(super) fn knows_all_contained(&self, place: &Place<'_, 'a>) -> bool {
        let mut ancestors = place.ancestors();
        let root = ancestors.find(|place| place.node.is_same(self.scope.root));
        self.scope.root.ty().is_resource()
            && !root.is_some_and(|root| self.is_unread(root, "contained"))
    }
}
