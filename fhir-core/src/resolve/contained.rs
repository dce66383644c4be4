//! A resource's contained resources, by id.

use std::cell::Cell;
use std::collections::HashMap;

use crate::model::{Field, Node};

/// The resources that one resource contains.
pub struct Contained<'a> {
    resources: &'a dyn Field,
    items: Vec<ContainedId<'a>>,
    /// The first with each id. Empty where there are so few that a search is quicker.
    by_id: HashMap<&'a str, usize>,
    /// The position that was found last. References tend to follow the order of their targets, and
    /// in a large table a look-up misses the cache.
    recent: Cell<usize>,
}

struct ContainedId<'a> {
    id: Option<&'a str>,
    /// Whether an earlier resource has the same id.
    is_repeat: bool,
    is_used: Cell<bool>,
}

const FEW: usize = 8;

impl<'a> Contained<'a> {
    pub fn of(resource: Node<'a>) -> Option<Self> {
        let resources = resource.field(resource.ty().field("contained")?.index);
        let count = Some(resources.count()).filter(|count| *count > 0)?;
        let mut items: Vec<ContainedId<'a>> = Vec::with_capacity(count);
        let mut by_id = HashMap::with_capacity(if count > FEW { count } else { 0 });
        for (at, id) in resources
            .iter()
            .map(|inner| inner.get_str("id"))
            .enumerate()
        {
            let is_repeat = id.is_some_and(|id| match count > FEW {
                true => *by_id.entry(id).or_insert(at) != at,
                false => items.iter().any(|item| item.id == Some(id)),
            });
            items.push(ContainedId {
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

    /// Whether an earlier resource has the id of the one at `at`.
    pub fn is_repeat(&self, at: usize) -> bool {
        self.items.get(at).is_some_and(|item| item.is_repeat)
    }

    /// The ids that nothing has been seen to refer to.
    pub fn unused(&self) -> impl Iterator<Item = &'a str> {
        let unused = self
            .items
            .iter()
            .filter(|item| !item.is_used.get() && !item.is_repeat);
        unused.filter_map(|item| item.id)
    }

    /// Whether one of them is of a type that the model lacks, so that its references cannot be seen.
    pub fn has_unknown_type(&self) -> bool {
        self.resources
            .iter()
            .any(|resource| resource.other().is_some())
    }

    pub fn mark_used(&self, at: usize) {
        if let Some(item) = self.items.get(at) {
            item.is_used.set(true);
        }
    }
}
