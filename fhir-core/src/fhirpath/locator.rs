//! Works out where the items of one result are, when the first is asked.

use std::sync::OnceLock;

use crate::base::Path;
use crate::evaluator::location::Search;
use crate::model::Node;

pub(super) struct Locator<'a> {
    /// The resource around the value, if one was named, and then the value.
    roots: [Option<Node<'a>>; 2],
    nodes: Vec<Node<'a>>,
    searches: [OnceLock<Search>; 2],
}

impl<'a> Locator<'a> {
    pub fn new(around: Option<Node<'a>>, value: Node<'a>, nodes: Vec<Node<'a>>) -> Self {
        Self {
            roots: [around, Some(value)],
            nodes,
            searches: Default::default(),
        }
    }

    pub fn path(&self, node: Node<'_>) -> Option<Path> {
        let mut roots = self.roots.iter().zip(&self.searches);
        roots.find_map(|(root, search)| {
            let root = (*root)?;
            let search = search.get_or_init(|| Search::new(root, self.nodes.iter().copied()));
            Some(search.location(node)?.path(root))
        })
    }
}
