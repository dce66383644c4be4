//! Where the nodes of a result stand in the value that an expression ran on.

use std::collections::HashMap;

use crate::base::{Path, Segment};
use crate::model::{FieldInfo, Node, NodeIdentity, NodeMut};

/// From a value to one of its children.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    pub field: &'static FieldInfo,
    pub index: usize,
}

impl PartialEq for Step {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.field, other.field) && self.index == other.index
    }
}

/// The steps from a root to a value in it.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Location(pub Vec<Step>);

impl Location {
    pub fn node<'a>(&self, root: Node<'a>) -> Option<Node<'a>> {
        let mut steps = self.0.iter();
        steps.try_fold(root, |node, step| {
            node.field(step.field.index).get(step.index)
        })
    }

    pub fn node_mut<'a>(&self, root: NodeMut<'a>) -> Option<NodeMut<'a>> {
        let mut steps = self.0.iter();
        steps.try_fold(root, |node, step| {
            node.into_field(step.field.index)?.get_mut(step.index)
        })
    }

    pub fn path(&self, root: Node<'_>) -> Path {
        let mut node = Some(root);
        let segments = self.0.iter().map(|&Step { field, index }| {
            node = node.and_then(|node| node.field(field.index).get(index));
            let suffix = node.map_or("", |node| field.variant_of(node.ty()).suffix);
            Segment::new(field.name, suffix, field.repeats().then_some(index))
        });
        Path::new(root.type_name().to_owned(), segments.collect())
    }
}

/// Finds many nodes in one pass over their root.
pub(crate) struct Search {
    found: HashMap<NodeIdentity, Option<Location>>,
    missing: usize,
    here: Location,
    /// How many nodes were looked at.
    pub visits: u64,
}

impl Search {
    pub fn new<'a>(root: Node<'_>, wanted: impl IntoIterator<Item = Node<'a>>) -> Self {
        // Empty strings share one address, so it does not say which is meant.
        let distinct = wanted.into_iter().filter(|node| !is_empty_string(*node));
        let found: HashMap<_, _> = distinct
            .filter_map(|node| Some((node.identity()?, None)))
            .collect();
        let mut search = Self {
            missing: found.len(),
            found,
            here: Location::default(),
            visits: 0,
        };
        search.visit(root);
        search
    }

    pub fn location(&self, node: Node<'_>) -> Option<&Location> {
        self.found.get(&node.identity()?)?.as_ref()
    }

    fn visit(&mut self, node: Node<'_>) {
        self.visits += 1;
        if let Some(slot @ None) = node.identity().and_then(|it| self.found.get_mut(&it)) {
            *slot = Some(self.here.clone());
            self.missing -= 1;
        }
        for (field, values) in node.fields() {
            for (index, child) in values.iter().enumerate() {
                if self.missing == 0 {
                    return;
                }
                self.here.0.push(Step { field, index });
                self.visit(child);
                self.here.0.pop();
            }
        }
    }
}

fn is_empty_string(node: Node<'_>) -> bool {
    node.ty().release().is_none() && node.as_str() == Some("")
}
