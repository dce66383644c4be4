//! Contained resources: their ids, and whether anything refers to them.

use std::cell::Cell;
use std::collections::HashMap;

use super::invariant::Check;
use super::plan::Plan;
use super::{Name, Place, Walk, rule};
use crate::node::Node;

/// The resources that one resource contains.
pub(super) struct Contained<'a> {
    items: Vec<Item<'a>>,
    /// The first with each id. Empty where there are so few that a search is quicker.
    by_id: HashMap<&'a str, usize>,
}

struct Item<'a> {
    node: Node<'a>,
    id: Option<&'a str>,
    is_used: Cell<bool>,
}

const FEW: usize = 8;

pub(super) fn id_of(resource: Node<'_>) -> Option<&str> {
    resource.get_str("id")
}

impl<'a> Contained<'a> {
    pub fn of(resource: Node<'a>) -> Option<Self> {
        let field = Plan::of(resource.ty()).indices.of(Name::Contained)?;
        let values = Some(resource.field(field)).filter(|values| values.count() > 0)?;
        let item = |node| Item {
            node,
            id: id_of(node),
            is_used: Cell::new(false),
        };
        let items: Vec<Item<'a>> = values.iter().map(item).collect();
        let mut by_id = HashMap::new();
        if items.len() > FEW {
            by_id.extend(
                items
                    .iter()
                    .enumerate()
                    .rev()
                    .filter_map(|(at, item)| Some((item.id?, at))),
            );
        }
        Some(Self { items, by_id })
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        if self.items.len() > FEW {
            self.by_id.get(id).copied()
        } else {
            self.items.iter().position(|item| item.id == Some(id))
        }
    }

    pub fn get(&self, at: usize) -> Option<Node<'a>> {
        Some(self.items.get(at)?.node)
    }

    pub fn mark_used(&self, at: usize) {
        if let Some(item) = self.items.get(at) {
            item.is_used.set(true);
        }
    }
}

/// The resource at `place` is contained, so it needs an id of its own.
pub(super) fn check_id<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let first = |id| walk.scope.contained.as_ref()?.position(id);
    match id_of(place.node) {
        None if walk.is_unread(place, "id") => {}
        None => walk.error(
            place,
            rule::CONTAINED_ID,
            None,
            "is contained, so it needs an id",
        ),
        Some(id) if first(id).is_some_and(|first| first < place.index()) => {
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
    // The reference may be in what was unreadable, or in a resource that we cannot look into.
    if walk.is_damaged(place)
        || contained
            .items
            .iter()
            .any(|item| item.node.other().is_some())
    {
        return;
    }
    for (at, item) in contained.items.iter().enumerate() {
        if let Some(id) = item.id
            && !item.is_used.get()
            && contained.position(id) == Some(at)
        {
            check.fail(
                walk,
                place,
                Some(id),
                "is contained, and nothing refers to it",
            );
        }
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
