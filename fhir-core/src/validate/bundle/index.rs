//! A Bundle's entries by `fullUrl`, in twenty to forty bytes each.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::sync::{Mutex, PoisonError};

use super::facts::{Digest, EntryFacts, Shape, element_ids};
use super::graph::Graph;
use crate::node::Node;
use crate::validate::damage::Damage;
use crate::validate::reference::{Restful, is_absolute};

/// The facts of a Bundle's entries. It takes them one at a time, and holds no resource.
#[derive(Default)]
pub struct BundleIndex {
    /// Sorted once the index is complete.
    keys: Vec<Key>,
    /// The digest of each entry's version, up to the last entry that has one.
    versions: Vec<Version>,
    /// The digests that several entries have, each with the first of those.
    shared: BTreeMap<Digest, u32>,
    /// For each entry, a position in `kind_names`, or `NO_KIND`.
    kinds: Vec<u16>,
    kind_names: Vec<Cow<'static, str>>,
    kind_positions: HashMap<Cow<'static, str>, u16>,
    /// Each distinct shape, with the first entry that has it.
    pub(super) shapes: Vec<(Shape, usize)>,
    /// Whether the first entry, or with none, the list of entries, was read.
    pub(super) knows_first: bool,
    /// Whether some entry's references are not all known.
    has_opaque_entry: bool,
    has_unsure_entry: bool,
    /// `Bundle.type`, if it is one of the codes.
    pub(super) bundle_type: Option<&'static str>,
    /// Which entries refer to each other, in a document or a message.
    graph: Option<Mutex<Graph>>,
}

/// No resource, or a type that no release has and that is one too many to name.
const NO_KIND: u16 = u16::MAX;

type Version = [u32; 2];

/// A name by which an entry, or an element in it, can be found.
#[derive(Clone, Copy)]
struct Key {
    digest: Digest,
    /// The entry in the high bits, and the [`Naming`] in the low two.
    packed: u32,
}

#[derive(Clone, Copy)]
enum Naming {
    ElementId,
    Resource,
    /// A `fullUrl` that `bdl-7` can judge.
    Url,
}

impl Key {
    fn new(digest: Digest, entry: usize, naming: Naming) -> Self {
        let packed = (entry.min(u32::MAX as usize >> 2) as u32) << 2 | naming as u32;
        Self { digest, packed }
    }

    /// From 1. The Bundle's other elements are 0.
    fn entry(self) -> u32 {
        self.packed >> 2
    }

    fn is(self, naming: Naming) -> bool {
        self.packed & 3 == naming as u32
    }

    /// What the keys are sorted by.
    fn rank(self, versions: &[Version]) -> (Digest, Version) {
        let at = (self.entry() as usize).checked_sub(1);
        let version = at
            .filter(|_| !self.is(Naming::ElementId))
            .and_then(|at| versions.get(at));
        (self.digest, version.copied().unwrap_or_default())
    }
}

/// The entry that a reference leads to.
#[derive(Clone, Copy)]
pub(in crate::validate) struct Found {
    pub entry: usize,
    /// If not, only the resource's type and id match, and the specification's rules find nothing.
    pub is_exact: bool,
    /// Whether later entries match too, as other versions.
    pub is_ambiguous: bool,
}

impl BundleIndex {
    /// Adds the next entry.
    pub fn push(&mut self, facts: EntryFacts) {
        let at = self.kinds.len();
        let key = |digest, naming| Key::new(digest, at + 1, naming);
        let naming = facts.shape.map_or(Naming::Resource, |_| Naming::Url);
        self.keys.extend(facts.url.map(|url| key(url, naming)));
        self.keys
            .extend(facts.name.map(|name| key(name, Naming::Resource)));
        self.keys.extend(
            facts
                .element_ids
                .iter()
                .map(|id| key(*id, Naming::ElementId)),
        );
        if facts.version != Version::default() {
            self.versions.resize(at, Version::default());
            self.versions.push(facts.version);
        }
        let kind = facts.kind.map_or(NO_KIND, |kind| self.position_of(kind));
        self.kinds.push(kind);
        if let Some(shape) = facts
            .shape
            .filter(|shape| self.shapes.iter().all(|(known, _)| known != shape))
        {
            self.shapes.push((shape, at));
        }
        self.knows_first |= at == 0 && facts.shape.is_some();
        self.has_opaque_entry |= !facts.is_transparent;
        self.has_unsure_entry |= facts.shape.is_none();
    }

    fn position_of(&mut self, kind: Cow<'static, str>) -> u16 {
        if let Some(&position) = self.kind_positions.get(&kind) {
            return position;
        }
        // The last positions are kept for the release's own types, whose names are borrowed.
        let room = NO_KIND
            - if matches!(kind, Cow::Owned(_)) {
                1024
            } else {
                0
            };
        let Some(position) = u16::try_from(self.kind_names.len())
            .ok()
            .filter(|&at| at < room)
        else {
            return NO_KIND;
        };
        self.kind_names.push(kind.clone());
        self.kind_positions.insert(kind, position);
        position
    }

    /// Adds the ids of the elements of a streamed Bundle that are outside its entries.
    pub(in crate::validate) fn push_envelope(&mut self, bundle: Node<'_>) {
        let key = |digest| Key::new(digest, 0, Naming::ElementId);
        self.keys.extend(element_ids(bundle).into_iter().map(key));
    }

    /// Makes the index ready for use, after the last entry.
    pub(in crate::validate) fn complete(&mut self, bundle: Node<'_>, damage: Option<&Damage>) {
        let tie = |key: &Key| (key.rank(&self.versions), key.packed);
        self.keys
            .sort_unstable_by(|a, b| a.digest.cmp(&b.digest).then_with(|| tie(a).cmp(&tie(b))));
        let codes = bundle
            .ty()
            .field("type")
            .and_then(|field| field.variants.first()?.codes);
        let position = codes
            .zip(bundle.get_str("type"))
            .and_then(|(codes, code)| codes.position(code));
        self.bundle_type = codes
            .zip(position)
            .and_then(|(codes, at)| Some(codes.entries().get(at)?.code));
        let is_unread = damage
            .zip(bundle.ty().field("entry"))
            .is_some_and(|(damage, field)| damage.touches(field));
        self.knows_first |= self.kinds.is_empty() && !is_unread;
        if matches!(self.bundle_type, Some("document" | "message")) {
            self.graph = Some(Mutex::new(Graph::new(self.len())));
        }
        for same in self.keys.chunk_by(|a, b| a.digest == b.digest) {
            if let ([key, _, ..], Some(first)) = (same, same.iter().map(|key| key.entry()).min()) {
                self.shared.insert(key.digest, first);
                // The versions of one resource belong together.
                for version in same.iter().filter(|key| key.is(Naming::Url)) {
                    self.join(first as usize - 1, version.entry() as usize - 1);
                }
            }
        }
    }

    pub(in crate::validate) fn len(&self) -> usize {
        self.kinds.len()
    }

    /// The type of the resource of the entry at `entry`.
    pub(in crate::validate) fn kind(&self, entry: usize) -> Option<&str> {
        Some(self.kind_names.get(*self.kinds.get(entry)? as usize)?)
    }

    pub(in crate::validate) fn is_transaction(&self) -> bool {
        self.bundle_type == Some("transaction")
    }

    /// The first key with this digest, and with this version if one is given.
    fn first(&self, digest: Digest, version: Option<[u32; 2]>) -> Option<&Key> {
        let wanted = (digest, version.unwrap_or_default());
        let rank = |key: &Key| key.rank(&self.versions);
        let key = self
            .keys
            .get(self.keys.partition_point(|key| rank(key) < wanted))?;
        (key.digest == digest && version.is_none_or(|version| rank(key).1 == version))
            .then_some(key)
    }

    /// The entry with this digest, and with this version if one is given.
    fn lookup(&self, digest: Digest, version: Option<&str>, is_exact: bool) -> Option<Found> {
        let (entry, is_ambiguous) = match (version, self.shared.get(&digest)) {
            (None, Some(&first)) => (first, true),
            (None, None) => (self.first(digest, None)?.entry(), false),
            // An entry that states no version may be any.
            (Some(_), _) => {
                let with = |version| self.first(digest, Some(Digest::version(version)));
                (with(version).or_else(|| with(None))?.entry(), false)
            }
        };
        Some(Found {
            entry: (entry as usize).checked_sub(1)?,
            is_exact,
            is_ambiguous,
        })
    }

    /// The entry that `reference` means, in an entry whose `fullUrl` has this base.
    pub(in crate::validate) fn find(&self, reference: &str, base: &str) -> Option<Found> {
        if self.keys.is_empty() || reference.starts_with('#') {
            return None;
        }
        let Some(url) = Restful::parse(reference) else {
            return self.lookup(Digest::url(reference), None, is_absolute(reference));
        };
        let base = if url.base.is_empty() { base } else { url.base };
        let exact = self.lookup(Digest::restful(base, url.kind, url.id), url.version, true);
        if exact.is_some() || !url.base.is_empty() {
            return exact;
        }
        let by_name = self.lookup(Digest::name(url.kind, url.id), url.version, false);
        let loose = by_name.or_else(|| self.lookup(Digest::uuid(url.id), url.version, false))?;
        (self.kind(loose.entry) == Some(url.kind)).then_some(loose)
    }

    pub(in crate::validate) fn has_element_id_before(&self, id: &str, entry: usize) -> bool {
        self.first(Digest::element_id(id), None)
            .is_some_and(|key| key.entry() as usize <= entry)
    }

    /// The first two entries with the same `fullUrl` and version.
    pub(super) fn first_repeat(&self) -> Option<(usize, usize)> {
        let pairs = self.keys.iter().zip(self.keys.iter().skip(1));
        let repeats = pairs.filter(|(a, b)| {
            a.is(Naming::Url)
                && b.is(Naming::Url)
                && a.rank(&self.versions) == b.rank(&self.versions)
        });
        let (later, earlier) = repeats
            .map(|(a, b)| (b.entry() as usize - 1, a.entry() as usize - 1))
            .min()?;
        Some((earlier, later))
    }

    /// Whether the `fullUrl` of some entry may have been unreadable.
    pub(super) fn has_unsure_entry(&self) -> bool {
        self.has_unsure_entry
    }

    pub(in crate::validate) fn is_graph(&self) -> bool {
        self.graph.is_some()
    }

    /// Notes that one entry refers to the other.
    pub(in crate::validate) fn join(&self, from: usize, to: usize) {
        if let Some(graph) = &self.graph {
            graph
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .join(from, to);
        }
    }

    /// The entries that no chain of references, in either direction, ties to the first.
    pub(super) fn orphans(&self) -> Vec<usize> {
        let graph = self.graph.as_ref().filter(|_| !self.has_opaque_entry);
        graph
            .map(|graph| {
                graph
                    .lock()
                    .unwrap_or_else(PoisonError::into_inner)
                    .apart_from_first()
            })
            .unwrap_or_default()
    }
}
