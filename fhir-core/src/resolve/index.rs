//! A Bundle's entries by `fullUrl`, in twenty to forty bytes each.

use std::any::Any;
use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use super::facts::{Digest, EntryFacts, EntryShape, element_ids};
use super::graph::Graph;
use crate::base::{RestfulUrl, is_absolute};
use crate::format::UnreadPaths;
use crate::model::Node;

/// The facts of a Bundle's entries. It takes them one at a time, and holds no resource.
#[derive(Default)]
pub struct BundleIndex {
    /// Sorted once the index is complete.
    keys: Vec<IndexKey>,
    /// The digest of each entry's version, up to the last entry that has one.
    versions: Vec<Version>,
    /// The digests that several entries have, each with the first of those.
    shared: BTreeMap<Digest, u32>,
    /// The servers that the `fullUrl`s name, up to one more than `MAX_BASES`.
    bases: Vec<String>,
    /// For each entry, a position in `kind_names`, or `NO_KIND`.
    kinds: Vec<u16>,
    kind_names: Vec<Cow<'static, str>>,
    kind_positions: HashMap<Cow<'static, str>, u16>,
    /// Each distinct shape, with the first entry that has it.
    pub shapes: Vec<(EntryShape, usize)>,
    /// Whether the first entry, or with none, the list of entries, was read.
    pub knows_first: bool,
    /// Whether some entry's references are not all known.
    has_opaque_entry: AtomicBool,
    has_unsure_entry: bool,
    /// `Bundle.type`, if it is one of the codes.
    pub bundle_type: Option<&'static str>,
    /// Which entries refer to each other, in a document or a message.
    graph: Option<Mutex<Graph>>,
    /// What a rule has made of an entry that others name, such as a Questionnaire.
    prepared: Mutex<HashMap<usize, Arc<dyn Any + Send + Sync>>>,
}

/// No resource, or a type that no release has and that is one too many to name.
const NO_KIND: u16 = u16::MAX;

/// With more servers than this in a Bundle, a relative reference resolves only from within an entry.
const MAX_BASES: usize = 8;

type Version = [u32; 2];

/// A name by which an entry, or an element in it, can be found.
#[derive(Clone, Copy)]
struct IndexKey {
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

impl IndexKey {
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

/// An entry that a reference may mean.
#[derive(Clone, Copy)]
pub struct EntryMatch {
    pub entry: usize,
    pub kind: MatchKind,
}

/// How a reference matches an entry, by the specification's "Resolving references in Bundles".
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MatchKind {
    /// By `fullUrl` or by canonical URL, and by version if the reference names one.
    Url,
    /// By type and id, where neither entry names a server. The specification leaves that case open.
    TypeAndId,
    /// Later entries match as well, so none is chosen.
    Ambiguous,
    /// By type and id only, though the reference is relative to a server. That may be another resource.
    OtherServer,
    /// The reference names a version, and the entry states none.
    NoVersion,
}

impl EntryMatch {
    /// The entry, if the reference resolves to it.
    pub fn resolved(self) -> Option<usize> {
        matches!(self.kind, MatchKind::Url | MatchKind::TypeAndId).then_some(self.entry)
    }

    /// Whether the entry holds the resource that is meant, in some version.
    pub fn is_meant(self) -> bool {
        self.kind != MatchKind::OtherServer
    }
}

impl BundleIndex {
    /// Adds the next entry.
    pub fn push(&mut self, facts: EntryFacts) {
        let at = self.kinds.len();
        let key = |digest, naming| IndexKey::new(digest, at + 1, naming);
        let naming = facts.shape.map_or(Naming::Resource, |_| Naming::Url);
        self.keys.extend(facts.url.map(|url| key(url, naming)));
        let names = facts.canonicals.into_iter().chain([facts.name]).flatten();
        self.keys
            .extend(names.map(|name| key(name, Naming::Resource)));
        let is_new = |base: &String| self.bases.len() <= MAX_BASES && !self.bases.contains(base);
        self.bases.extend(facts.base.filter(is_new));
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
        *self.has_opaque_entry.get_mut() |= !facts.is_transparent;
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
    pub fn push_envelope(&mut self, bundle: Node<'_>) {
        let key = |digest| IndexKey::new(digest, 0, Naming::ElementId);
        self.keys.extend(element_ids(bundle).into_iter().map(key));
    }

    /// Makes the index ready for use, after the last entry.
    pub fn complete(&mut self, bundle: Node<'_>, unread: Option<&UnreadPaths>) {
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
        let is_unread = unread
            .zip(bundle.ty().field("entry"))
            .is_some_and(|(unread, field)| unread.touches(field));
        self.knows_first |= self.kinds.is_empty() && !is_unread;
        if matches!(self.bundle_type, Some("document" | "message")) {
            self.graph = Some(Mutex::new(Graph::new(self.entry_count())));
        }
        self.sort();
    }

    /// Makes the index ready for [`find`](Self::find) alone.
    pub fn sort(&mut self) {
        let tie = |key: &IndexKey| (key.rank(&self.versions), key.packed);
        self.keys
            .sort_unstable_by(|a, b| a.digest.cmp(&b.digest).then_with(|| tie(a).cmp(&tie(b))));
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

    pub fn entry_count(&self) -> usize {
        self.kinds.len()
    }

    /// The type of the resource of the entry at `entry`.
    pub fn kind(&self, entry: usize) -> Option<&str> {
        Some(self.kind_names.get(*self.kinds.get(entry)? as usize)?)
    }

    /// The servers that the `fullUrl`s name, unless there are too many to search.
    pub fn servers(&self) -> &[String] {
        match self.bases.len() {
            ..=MAX_BASES => &self.bases,
            _ => &[],
        }
    }

    pub fn is_transaction(&self) -> bool {
        self.bundle_type == Some("transaction")
    }

    /// The keys with this digest, and with this version if one is given.
    fn matching(
        &self,
        digest: Digest,
        version: Option<Version>,
    ) -> impl Iterator<Item = &IndexKey> {
        let rank = |key: &IndexKey| key.rank(&self.versions);
        let start = self
            .keys
            .partition_point(|key| rank(key) < (digest, version.unwrap_or_default()));
        self.keys[start..].iter().take_while(move |key| {
            key.digest == digest && version.is_none_or(|version| rank(key).1 == version)
        })
    }

    /// The entry with this digest, and with this version if one is given. `kind` says what the digest is of.
    fn lookup(&self, digest: Digest, version: Option<&str>, kind: MatchKind) -> Option<EntryMatch> {
        let mut keys = self.matching(digest, version.map(|_| Digest::version(version)));
        let (entry, kind) = match (keys.next(), keys.next()) {
            (Some(only), None) => (only.entry(), kind),
            (Some(_), Some(_)) => (*self.shared.get(&digest)?, MatchKind::Ambiguous),
            (None, _) => {
                let mut unversioned = self.matching(digest, version.map(|_| Version::default()));
                (unversioned.next()?.entry(), MatchKind::NoVersion)
            }
        };
        Some(EntryMatch {
            entry: (entry as usize).checked_sub(1)?,
            kind,
        })
    }

    /// The entry that `reference` may mean. `base` is that of the `fullUrl` of the entry that holds it:
    /// empty if that names no server, and `None` if the reference stands in no entry.
    pub fn find(&self, reference: &str, base: Option<&str>) -> Option<EntryMatch> {
        if self.keys.is_empty() || reference.starts_with('#') {
            return None;
        }
        let canonical = || self.lookup(Digest::canonical(reference), None, MatchKind::Url);
        match (RestfulUrl::parse(reference), base) {
            (None, _) if is_absolute(reference) => self
                .lookup(Digest::url(reference), None, MatchKind::Url)
                .or_else(canonical),
            (None, _) => self.lookup(Digest::url(reference), None, MatchKind::TypeAndId),
            (Some(url), _) if !url.base.is_empty() => {
                self.on_server(url.base, &url).or_else(canonical)
            }
            (Some(url), Some(base)) => self.relative(base, &url),
            (Some(_), None) if self.bases.len() > MAX_BASES => None,
            (Some(url), None) => {
                let bases = self.bases.iter().filter(|base| !base.is_empty());
                let mut matches = bases
                    .filter_map(|base| self.on_server(base, &url))
                    .chain(self.relative("", &url));
                let first = matches.next()?;
                Some(matches.next().map_or(first, |_| EntryMatch {
                    kind: MatchKind::Ambiguous,
                    ..first
                }))
            }
        }
    }

    /// What `prepare` makes of an entry. It runs once, however many threads judge the entries of a stream.
    pub fn prepared<T: Any + Send + Sync>(
        &self,
        entry: usize,
        prepare: impl FnOnce() -> T,
    ) -> Option<Arc<T>> {
        let mut all = self.prepared.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = all.entry(entry).or_insert_with(|| Arc::new(prepare()));
        kept.clone().downcast().ok()
    }

    fn on_server(&self, base: &str, url: &RestfulUrl<'_>) -> Option<EntryMatch> {
        self.lookup(Digest::restful(base, url), url.version, MatchKind::Url)
    }

    fn relative(&self, base: &str, url: &RestfulUrl<'_>) -> Option<EntryMatch> {
        self.on_server(base, url).or_else(|| {
            let by = |digest| self.lookup(digest, url.version, MatchKind::TypeAndId);
            let found =
                by(Digest::name(url.resource_type, url.id)).or_else(|| by(Digest::uuid(url.id)))?;
            let kind = if base.is_empty() {
                found.kind
            } else {
                MatchKind::OtherServer
            };
            (self.kind(found.entry) == Some(url.resource_type))
                .then_some(EntryMatch { kind, ..found })
        })
    }

    pub fn has_element_id_before(&self, id: &str, entry: usize) -> bool {
        self.matching(Digest::element_id(id), None)
            .next()
            .is_some_and(|key| key.entry() as usize <= entry)
    }

    /// The first two entries with the same `fullUrl` and version.
    pub fn first_repeat(&self) -> Option<(usize, usize)> {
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
    pub fn has_unsure_entry(&self) -> bool {
        self.has_unsure_entry
    }

    pub fn is_graph(&self) -> bool {
        self.graph.is_some()
    }

    /// Notes that one entry refers to the other.
    pub fn join(&self, from: usize, to: usize) {
        if let Some(graph) = &self.graph {
            graph
                .lock()
                .unwrap_or_else(PoisonError::into_inner)
                .join(from, to);
        }
    }

    /// Notes that a part of some entry was unreadable, which its facts did not show.
    pub fn note_opaque_entry(&self) {
        self.has_opaque_entry.store(true, Ordering::Relaxed);
    }

    /// The entries that no chain of references, in either direction, ties to the first.
    pub fn orphans(&self) -> Vec<usize> {
        let is_opaque = self.has_opaque_entry.load(Ordering::Relaxed);
        let graph = self.graph.as_ref().filter(|_| !is_opaque);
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
