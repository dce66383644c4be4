//! A Bundle. The rules across entries see only an index of them, so they give the same verdicts on a
//! Bundle in memory and on one that is streamed.

mod entry;
mod entry_rule;
mod facts;
mod graph;
mod index;

use std::cell::RefCell;
use std::collections::HashMap;

pub(super) use entry_rule::EntryRule;
pub use facts::EntryFacts;
pub use index::BundleIndex;

use super::damage::Damage;
use super::plan::{Plan, Role};
use super::resolution::Store;
use super::{Element, Place, Walk, rule};
use crate::node::{Field, Node};
use crate::report::Segment;
use crate::{Issue, Severity};

/// Reads the entry at a position again, as a Bundle with that entry alone.
pub(super) type Fetch<'a> = dyn Fn(usize) -> Option<Box<dyn Field>> + 'a;

/// The entries of one Bundle, for references to find.
pub(super) struct Entries<'a> {
    /// If the Bundle is streamed, this holds none of them.
    pub bundle: Node<'a>,
    source: Source<'a>,
}

enum Source<'a> {
    Memory(BundleIndex, &'a dyn Field),
    Stream(
        &'a BundleIndex,
        &'a Fetch<'a>,
        RefCell<HashMap<usize, Option<Node<'a>>>>,
    ),
}

impl<'a> Entries<'a> {
    /// The entries of `resource`, if that is a Bundle. `damage` is its own.
    pub fn of(resource: Node<'a>, damage: Option<&Damage>) -> Option<Self> {
        if Plan::of(resource.ty()).role != Role::Bundle {
            return None;
        }
        let entries = resource.field(resource.ty().field("entry")?.index);
        let mut index = BundleIndex::default();
        for (at, entry) in entries.iter().enumerate() {
            index.push(EntryFacts::of(
                entry,
                damage.and_then(|damage| damage.child("entry")?.item(at)),
            ));
        }
        index.complete(resource, damage);
        Some(Self {
            bundle: resource,
            source: Source::Memory(index, entries),
        })
    }

    pub fn streamed(bundle: Node<'a>, index: &'a BundleIndex, fetch: &'a Fetch<'a>) -> Self {
        Self {
            bundle,
            source: Source::Stream(index, fetch, RefCell::default()),
        }
    }

    pub fn is_streamed(&self) -> bool {
        matches!(self.source, Source::Stream(..))
    }

    pub fn index(&self) -> &BundleIndex {
        match &self.source {
            Source::Memory(index, _) => index,
            Source::Stream(index, ..) => index,
        }
    }

    /// The entry at `at`.
    pub fn get(&self, at: usize, store: &'a Store) -> Option<Node<'a>> {
        match &self.source {
            Source::Memory(_, entries) => entries.get(at),
            Source::Stream(_, fetch, fetched) => *fetched
                .borrow_mut()
                .entry(at)
                .or_insert_with(|| store.keep(fetch(at)?)?.get("entry")),
        }
    }
}

/// Walks the Bundle at `place`: its own elements first, then the entries that it holds.
pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &Element<'_, 'a>) {
    let Some(field) = place.node.ty().field("entry") else {
        return walk.children(place, 0);
    };
    walk.children(place, field.bit());
    if walk.depth >= walk.settings.limits.depth {
        return;
    }
    let entries = place.node.field(field.index);
    for at in 0..entries.count() {
        if let Some(entry) = entries.get(at) {
            check_entry(walk, &place.child(field.index, at, entry));
        }
    }
    check_links(walk, place);
    check_orphans(walk, place);
}

pub(super) fn check_entry<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let outer = walk.enter(walk.scope.in_entry(place.node, place.index()));
    walk.depth += 1;
    entry::check(walk, place);
    walk.value(place);
    walk.depth -= 1;
    walk.enter(outer);
}

#[inline(never)]
fn check_links<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    const SINGLE: [&str; 5] = ["self", "first", "previous", "next", "last"];
    let mut seen = [false; SINGLE.len()];
    for link in place.all("link") {
        let relation = link.node.get_str("relation").unwrap_or_default();
        if let Some((_, seen)) = SINGLE
            .iter()
            .zip(&mut seen)
            .find(|(single, _)| **single == relation)
            && std::mem::replace(seen, true)
        {
            walk.error(
                &link,
                rule::BUNDLE_LINK,
                Some(relation),
                "is the relation of an earlier link, and may stand only once",
            );
        }
    }
}

/// A document holds only what belongs to its Composition, and a message should do likewise.
#[inline(never)]
fn check_orphans<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let Some(entries) = walk.scope.entries.clone() else {
        return;
    };
    let index = entries.index();
    let Some(first @ ("Composition" | "MessageHeader")) = index.kind(0) else {
        return;
    };
    for at in index.orphans() {
        let Some(ty) = index.kind(at).and_then(|kind| walk.release.resource(kind)) else {
            continue;
        };
        // A stylesheet, or a definition that is named by its canonical URL, may belong all the same.
        let may_belong =
            first == "MessageHeader" || ty.name() == "Binary" || ty.field("publisher").is_some();
        let severity = if may_belong {
            Severity::Warning
        } else {
            Severity::Error
        };
        let path = place.path_to(Some(Segment::new("entry", "", Some(at))));
        let message = format!("is not tied to the {first} by any chain of references");
        walk.adopt([Issue::new(
            severity,
            rule::BUNDLE_ORPHAN.code,
            rule::BUNDLE_ORPHAN.key,
            path,
            message,
        )]);
    }
}

/// The entry that the reference `text` at `place` leads to. Reports it if there must be one.
pub(super) fn follow<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    entries: &Entries<'a>,
    text: &str,
) -> Option<usize> {
    let index = entries.index();
    let found = index.find(text, walk.scope.base);
    if let (Some(from), Some(to)) = (walk.scope.entry, found) {
        index.join(from, to.entry);
    }
    let must_be_here = || {
        let is_head = walk.scope.entry == Some(0) && walk.scope.contained_at.is_none();
        is_head
            && match index.bundle_type {
                Some("document") => {
                    place.holder().starts_with("Composition")
                        && place.holder() != "Composition.relatesTo"
                }
                Some("message") => place.holder() == "MessageHeader" && place.name() == "focus",
                _ => false,
            }
    };
    match found {
        Some(found) if found.is_ambiguous && found.is_exact && must_be_here() => {
            let message = "matches several entries: name one version, with /_history/";
            walk.error(place, rule::BUNDLE_REFERENCE, Some(text), message);
        }
        Some(found) if found.is_exact => {}
        Some(_) if must_be_here() => {
            let message = "matches an entry's type and id, but should match its fullUrl";
            walk.warn(place, rule::BUNDLE_REFERENCE, Some(text), message);
        }
        Some(_) => {}
        None if index.has_unsure_entry() || text.contains('#') => {}
        None if must_be_here() => {
            let message = format!(
                "matches no entry's fullUrl, and a {} must hold what it points to here",
                index.bundle_type.unwrap_or_default()
            );
            walk.error(place, rule::BUNDLE_REFERENCE, Some(text), message);
        }
        None if text.starts_with("urn:uuid:") => walk.warn(
            place,
            rule::BUNDLE_REFERENCE,
            Some(text),
            "matches no entry's fullUrl",
        ),
        None => {}
    }
    found.map(|found| found.entry)
}
