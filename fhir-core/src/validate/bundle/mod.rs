//! A Bundle. The rules across entries see only an index of them, so they give the same verdicts on a
//! Bundle in memory and on one that is streamed.

mod entry;
mod entry_rule;

pub(super) use entry_rule::EntryRule;

use super::{ElementPlace, Place, Walk, rule};
use crate::base::{Segment, Severity};
use crate::resolve::{Entries, MatchKind};

/// Walks the Bundle at `place`: its own elements first, then the entries that it holds.
pub(super) fn check<'a>(walk: &mut Walk<'a>, place: &ElementPlace<'_, 'a>) {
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
            first == "MessageHeader" || ty.name() == "Binary" || ty.is_canonical_resource();
        let severity = if may_belong {
            Severity::Warning
        } else {
            Severity::Error
        };
        let path = place.path_to(Some(Segment::new("entry", "", Some(at))));
        let message = format!("is not tied to the {first} by any chain of references");
        walk.add(rule::BUNDLE_ORPHAN.issue(severity, path, message));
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

    let is_head = walk.scope.entry == Some(0) && walk.scope.contained_at.is_none();
    let must_be_here = is_head
        && match index.bundle_type {
            Some("document") => {
                place.holder().starts_with("Composition")
                    && place.holder() != "Composition.relatesTo"
            }
            Some("message") => place.holder() == "MessageHeader" && place.name() == "focus",
            _ => false,
        };
    let holder = index.bundle_type.unwrap_or_default();
    let error = |walk: &mut Walk<'a>, message: &str| {
        walk.error(place, rule::BUNDLE_REFERENCE, Some(text), message)
    };
    match found.map(|found| found.kind) {
        Some(MatchKind::Ambiguous) if must_be_here => error(
            walk,
            "matches several entries: name one version, with /_history/",
        ),
        Some(MatchKind::TypeAndId) if must_be_here => {
            error(
                walk,
                "matches an entry's type and id, but must match its fullUrl",
            );
        }
        Some(MatchKind::OtherServer) if must_be_here => {
            error(
                walk,
                "is relative to its own entry's fullUrl, and so does not match the entry that has that type and id",
            );
        }
        Some(MatchKind::NoVersion) if must_be_here => error(
            walk,
            "names a version, and the entry with that fullUrl has no meta.versionId",
        ),
        Some(_) => {}
        None if index.has_unsure_entry() || text.contains('#') => {}
        None if must_be_here => error(
            walk,
            &format!("matches no entry's fullUrl, and a {holder} must hold what it points to here"),
        ),
        None if text.starts_with("urn:uuid:") => walk.warn(
            place,
            rule::BUNDLE_REFERENCE,
            Some(text),
            "matches no entry's fullUrl",
        ),
        None => {}
    }
    // An entry that has just been named in an error is not called an orphan too.
    let entry = found
        .filter(|found| found.is_meant() || must_be_here)?
        .entry;
    if let Some(from) = walk.scope.entry {
        index.join(from, entry);
    }
    Some(entry)
}
