//! The entries of a Bundle, in memory or streamed.

use std::cell::RefCell;
use std::collections::HashMap;

use super::{Arena, BundleIndex, EntryFacts};
use crate::base::{RestfulUrl, unversioned};
use crate::format::UnreadPaths;
use crate::model::{Field, Node};

/// Reads the entry at a position again, as a Bundle with that entry alone.
pub type Fetch<'a> = dyn Fn(usize) -> Option<Box<dyn Field>> + 'a;

/// The entries of one Bundle, for references to find.
pub struct Entries<'a> {
    /// If the Bundle is streamed, this holds none of them.
    pub bundle: Node<'a>,
    source: EntrySource<'a>,
}

#[allow(clippy::large_enum_variant, reason = "there is one for a Bundle")]
enum EntrySource<'a> {
    Memory(BundleIndex, &'a dyn Field),
    Stream(
        &'a BundleIndex,
        &'a Fetch<'a>,
        &'a Arena,
        RefCell<HashMap<usize, Option<Node<'a>>>>,
    ),
}

impl<'a> Entries<'a> {
    /// The entries of `resource`, if that is a Bundle. `unread` is what could not be read of it.
    pub fn of(resource: Node<'a>, unread: Option<&UnreadPaths>) -> Option<Self> {
        if resource.ty().name() != "Bundle" || !resource.ty().is_standard() {
            return None;
        }
        let entries = resource.field(resource.ty().field("entry")?.index);
        let mut index = BundleIndex::default();
        for (at, entry) in entries.iter().enumerate() {
            index.push(EntryFacts::of(
                entry,
                unread.and_then(|unread| unread.child("entry")?.item(at)),
            ));
        }
        index.complete(resource, unread);
        Some(Self {
            bundle: resource,
            source: EntrySource::Memory(index, entries),
        })
    }

    pub fn streamed(
        bundle: Node<'a>,
        index: &'a BundleIndex,
        fetch: &'a Fetch<'a>,
        arena: &'a Arena,
    ) -> Self {
        Self {
            bundle,
            source: EntrySource::Stream(index, fetch, arena, RefCell::default()),
        }
    }

    pub fn is_streamed(&self) -> bool {
        matches!(self.source, EntrySource::Stream(..))
    }

    pub fn index(&self) -> &BundleIndex {
        match &self.source {
            EntrySource::Memory(index, _) => index,
            EntrySource::Stream(index, ..) => index,
        }
    }

    /// The entry at `at`.
    pub fn get(&self, at: usize) -> Option<Node<'a>> {
        match &self.source {
            EntrySource::Memory(_, entries) => entries.get(at),
            EntrySource::Stream(_, fetch, arena, fetched) => *fetched
                .borrow_mut()
                .entry(at)
                .or_insert_with(|| arena.keep(fetch(at)?)?.get("entry")),
        }
    }
}

/// The position of the entry that `reference` leads to, from an entry whose `fullUrl` has `base`. With
/// `None`, it is not known where the reference stands. For a single look-up, this indexes only the
/// entries that could match.
pub fn find_entry(bundle: Node<'_>, reference: &str, base: Option<&str>) -> Option<usize> {
    let key = RestfulUrl::parse(reference).map_or(unversioned(reference), |url| url.id);
    let could_match = |entry: &Node<'_>| {
        let of_resource = |name| entry.get("resource")?.get_str(name);
        let has_key = |name: Option<&str>| name.is_some_and(|name| name.contains(key));
        has_key(entry.get_str("fullUrl"))
            || has_key(of_resource("id"))
            || has_key(of_resource("url"))
    };
    let (mut index, mut positions) = (BundleIndex::default(), Vec::new());
    for (at, entry) in bundle
        .all("entry")
        .enumerate()
        .filter(|(_, entry)| could_match(entry))
    {
        index.push(EntryFacts::of(entry, None));
        positions.push(at);
    }
    index.sort();
    positions
        .get(index.find(reference, base)?.resolved()?)
        .copied()
}
