//! Contained resources: their ids, and whether anything refers to them.

use std::cell::Cell;
use std::collections::HashMap;

use super::invariant::Check;
use super::plan::Plan;
use super::{Name, Place, Walk, rule};
use crate::node::{Field, Node};

/// The resources that one resource contains.
pub(super) struct Contained<'a> {
    resources: &'a dyn Field,
    items: Vec<Item<'a>>,
    /// The first with each id. Empty where there are so few that a search is quicker.
    by_id: HashMap<&'a str, usize>,
    /// The position that was found last. References tend to follow the order of their targets, and
    /// in a large table a look-up misses the cache.
    recent: Cell<usize>,
}

struct Item<'a> {
    id: Option<&'a str>,
    /// Whether an earlier resource has the same id.
    is_repeat: bool,
    is_used: Cell<bool>,
}

const FEW: usize = 8;

pub(super) fn id_of(resource: Node<'_>) -> Option<&str> {
    resource.get_str("id")
}

impl<'a> Contained<'a> {
    pub fn of(resource: Node<'a>) -> Option<Self> {
        let resources = resource.field(Plan::of(resource.ty()).indices.of(Name::Contained)?);
        let count = Some(resources.count()).filter(|count| *count > 0)?;
        let mut items: Vec<Item<'a>> = Vec::with_capacity(count);
        let mut by_id = HashMap::with_capacity(if count > FEW { count } else { 0 });
        for (at, id) in resources.iter().map(id_of).enumerate() {
            let is_repeat = id.is_some_and(|id| match count > FEW {
                true => *by_id.entry(id).or_insert(at) != at,
                false => items.iter().any(|item| item.id == Some(id)),
            });
            items.push(Item {
                id,
                is_repeat,
                is_used: Cell::new(false),
            });
        }
        Some(Self {
            resources,
            items,
            by_id,
            recent: Cell::new(0),
        })
    }

    /// The position of the first resource with this id.
    pub fn position(&self, id: &str) -> Option<usize> {
        let is_at = |at: &usize| {
            self.items
                .get(*at)
                .is_some_and(|item| item.id == Some(id) && !item.is_repeat)
        };
        if self.items.len() <= FEW {
            return (0..self.items.len()).find(is_at);
        }
        let near = (self.recent.get()..).take(2).find(is_at);
        let found = near.or_else(|| self.by_id.get(id).copied())?;
        self.recent.set(found);
        Some(found)
    }

    pub fn get(&self, at: usize) -> Option<Node<'a>> {
        self.resources.get(at)
    }

    pub fn mark_used(&self, at: usize) {
        if let Some(item) = self.items.get(at) {
            item.is_used.set(true);
        }
    }
}

/// The resource at `place` is contained, so it needs an id of its own.
pub(super) fn check_id<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let item = walk
        .scope
        .contained
        .as_ref()
        .and_then(|all| all.items.get(place.index()));
    match id_of(place.node) {
        None if walk.is_unread(place, "id") => {}
        None => walk.error(
            place,
            rule::CONTAINED_ID,
            None,
            "is contained, so it needs an id",
        ),
        Some(id) if item.is_some_and(|item| item.is_repeat) => {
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
pub(super) fn check_all_used<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, check: &Check) {
    let Some(contained) = walk
        .scope
        .contained
        .clone()
        .filter(|_| walk.scope.contained_at.is_none())
    else {
        return;
    };
    let unused = || {
        contained
            .items
            .iter()
            .filter(|item| !item.is_used.get() && !item.is_repeat)
    };
    // The reference may be in what was unreadable, or in a resource that we cannot look into.
    if unused().next().is_none()
        || walk.is_damaged(place)
        || contained
            .resources
            .iter()
            .any(|resource| resource.other().is_some())
    {
        return;
    }
    for id in unused().filter_map(|item| item.id) {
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
        let mut ancestors = std::iter::successors(Some(place), |place| place.parent);
        let root = ancestors.find(|place| place.node.is_same(self.scope.root));
        self.scope.root.ty().is_resource()
            && !root.is_some_and(|root| self.is_unread(root, "contained"))
    }
}
