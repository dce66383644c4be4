//! What a reference can reach from where the walk stands.

use std::rc::Rc;

use super::{Contained, Entries};
use crate::base::RestfulUrl;
use crate::format::UnreadPaths;
use crate::model::Node;

#[derive(Clone)]
pub struct Scope<'a> {
    /// FHIRPath's `%resource`.
    pub resource: Node<'a>,
    /// FHIRPath's `%rootResource`: the container of a contained resource.
    pub root: Node<'a>,
    pub contained: Option<Rc<Contained<'a>>>,
    /// The position of `resource` among the root's contained resources.
    pub contained_at: Option<usize>,
    /// The entries of the nearest Bundle, which may be `resource` itself.
    pub entries: Option<Rc<Entries<'a>>>,
    /// The entry of that Bundle in which the walk stands.
    pub entry: Option<usize>,
    /// The server that the entry's `fullUrl` names: a URL that ends in `/`, or nothing. `None` outside an entry.
    pub base: Option<&'a str>,
    /// Whether `contained` and `entries` have been filled in.
    pub is_open: bool,
}

impl<'a> Scope<'a> {
    /// The scope of a value before anything in it has been looked at.
    pub fn bare(node: Node<'a>) -> Self {
        Self {
            resource: node,
            root: node,
            contained: None,
            contained_at: None,
            entries: None,
            entry: None,
            base: None,
            is_open: false,
        }
    }

    /// The scope of a resource that stands in this one and is not contained. `unread` is what could not be read of it.
    pub fn nested(&self, resource: Node<'a>, unread: Option<&UnreadPaths>) -> Self {
        let mut scope = Self {
            resource,
            root: resource,
            contained: Contained::of(resource).map(Rc::new),
            contained_at: None,
            is_open: true,
            ..self.clone()
        };
        if let Some(entries) = Entries::of(resource, unread) {
            (scope.entries, scope.entry, scope.base) = (Some(Rc::new(entries)), None, None);
        }
        scope
    }

    /// The scope of the elements of `entry`, which is at `at` in the nearest Bundle.
    pub fn in_entry(&self, entry: Node<'a>, at: usize) -> Self {
        let base = entry
            .get_str("fullUrl")
            .and_then(RestfulUrl::parse)
            .map_or("", |url| url.base);
        Self {
            entry: Some(at),
            base: Some(base),
            ..self.clone()
        }
    }

    /// The scope of the root's contained resource at `at`.
    pub fn inner(&self, resource: Node<'a>, at: usize) -> Self {
        Self {
            resource,
            contained_at: Some(at),
            ..self.clone()
        }
    }

    /// The scope of `resource`, if that is the root or contained in it.
    pub fn sibling(&self, resource: Node<'a>) -> Option<Self> {
        if resource.is_same(self.root) {
            return Some(Self {
                resource,
                contained_at: None,
                ..self.clone()
            });
        }
        let contained = self.contained.as_ref()?;
        let at = contained.position(resource.get_str("id")?)?;
        contained
            .get(at)?
            .is_same(resource)
            .then(|| self.inner(resource, at))
    }

    /// The resource that `#id` means. With no id, that is the container.
    pub fn local(&self, id: &str) -> Option<Node<'a>> {
        if id.is_empty() {
            return self.contained_at.map(|_| self.root);
        }
        let contained = self.contained.as_ref()?;
        contained.get(contained.position(id)?)
    }

    /// Notes for `dom-3` that something holds `link`, which starts with `#`.
    pub fn mark_local(&self, link: &str) {
        let (Some(contained), Some(id)) = (&self.contained, link.strip_prefix('#')) else {
            return;
        };
        if let Some(at) = if id.is_empty() {
            self.contained_at
        } else {
            contained.position(id)
        } {
            contained.mark_used(at);
        }
    }

    /// Whether the walk is in a Bundle whose entries must be tied together.
    #[inline]
    pub fn is_in_graph(&self) -> bool {
        self.entries
            .as_ref()
            .is_some_and(|entries| entries.index().is_graph())
    }

    /// Notes that something holds the URI `link`, which may tie this entry to another.
    #[inline]
    pub fn mark_link(&self, link: &str) {
        if let (Some(entries), Some(from)) = (&self.entries, self.entry)
            && entries.index().is_graph()
            && let Some(to) = entries.index().find(link, self.base)
            && to.is_meant()
        {
            entries.index().join(from, to.entry);
        }
    }

    /// Whether the walk is on a streamed Bundle's own elements, and has met `id` on them before.
    pub fn earlier_entry_has_id(&self, id: &str) -> bool {
        let entries = self
            .entries
            .as_ref()
            .filter(|entries| entries.is_streamed() && entries.bundle.is_same(self.root));
        entries
            .zip(self.entry)
            .is_some_and(|(entries, entry)| entries.index().has_element_id_before(id, entry))
    }
}
