//! The keys on which rows join: `getResourceKey()` and `getReferenceKey()`.
//!
//! A key is `Type/id`, after the server's URL if that is not the data's own. The type keeps `Group/1` apart
//! from `Patient/1`, and the server one hospital's `Patient/1` from another's.

use std::collections::HashMap;

use crate::base::{CORE, ReferenceForm, RestfulUrl, is_http};
use crate::model::Node;
use crate::resolve::{BundleIndex, EntryFacts, EntryShape, MatchKind, Method};

const UUID: &str = "urn:uuid:";

/// Which servers the data is from.
#[derive(Clone, Debug, Default)]
pub struct Servers {
    /// Each ends in `/`.
    own: Vec<String>,
    /// Whether an absolute reference in a resource that has no `fullUrl` is taken to name the resource's own
    /// server. [`KeyNotes::assumed`] says which that was, and the caller must refuse a second.
    pub assumes: bool,
}

impl Servers {
    /// Adds a base URL of the data's own server. `false` if it is no such URL.
    pub fn add(&mut self, base: &str) -> bool {
        let base = [base.trim_end_matches('/'), "/"].concat();
        let is_base = is_http(&base) && RestfulUrl::parse(&format!("{base}Patient/1")).is_some();
        self.own.extend(is_base.then_some(base));
        is_base
    }

    /// What a key keeps of a server's URL.
    fn prefix<'b>(&self, base: &'b str) -> &'b str {
        if self.own.iter().any(|own| own == base) {
            ""
        } else {
            base
        }
    }
}

/// What a user should know of the keys that were made, and of the references that were followed.
#[derive(Clone, Debug, Default)]
pub struct KeyNotes {
    /// How many references had no key because they are searches.
    pub conditional: u64,
    /// How many had none because they are to contained resources.
    pub contained: u64,
    /// How many had none for another reason.
    pub unknown: u64,
    /// How many times `resolve()` found nothing.
    pub unresolved: u64,
    /// The first two servers that were taken for the data's own.
    pub assumed: Vec<String>,
    /// The first server that a key names.
    pub named: Option<String>,
}

impl KeyNotes {
    /// Adds the notes on later resources.
    pub fn add(&mut self, other: Self) {
        self.conditional += other.conditional;
        self.contained += other.contained;
        self.unknown += other.unknown;
        self.unresolved += other.unresolved;
        other.assumed.iter().for_each(|server| self.assume(server));
        self.named = self.named.take().or(other.named);
    }

    fn assume(&mut self, server: &str) {
        if self.assumed.len() < 2 && self.assumed.iter().all(|known| known != server) {
            self.assumed.push(server.to_owned());
        }
    }

    fn key(&mut self, server: &str, resource_type: &str, id: &str) -> String {
        if !server.is_empty() && self.named.is_none() {
            self.named = Some(server.to_owned());
        }
        let mut key = String::with_capacity(server.len() + resource_type.len() + 1 + id.len());
        key.extend([server, resource_type, "/", id]);
        key
    }

    fn none(&mut self) -> Option<String> {
        self.unknown += 1;
        None
    }
}

/// What [`BundleKeys`] needs of one entry. The default stands for an entry that could not be read.
#[derive(Default)]
pub struct EntryKey {
    facts: EntryFacts,
    /// The key, if some reference to the entry does not spell it.
    key: Option<String>,
}

impl EntryKey {
    pub(super) fn of(entry: Node<'_>) -> Self {
        // A key is that of every version, and no Reference is a canonical URL.
        let facts = EntryFacts {
            canonicals: [None; 2],
            version: [0; 2],
            ..EntryFacts::of(entry, None)
        };
        let urn = entry
            .get_str("fullUrl")
            .filter(|url| RestfulUrl::parse(url).is_none());
        let is_renamed = urn.is_some_and(|urn| facts.name.is_some() || !urn.starts_with(UUID));
        let origin = Origin {
            entry: Some(entry),
            bundle: None,
        };
        let resource = entry.get("resource").filter(|_| is_renamed);
        let key = resource
            .and_then(|it| origin.resource_key(it, &Servers::default(), &mut KeyNotes::default()));
        Self { facts, key }
    }
}

/// The keys of the entries of one Bundle.
#[derive(Default)]
pub struct BundleKeys {
    index: BundleIndex,
    renamed: HashMap<usize, Box<str>>,
}

impl BundleKeys {
    pub(super) fn of(bundle: Node<'_>) -> Self {
        let mut keys = Self::default();
        bundle
            .all("entry")
            .for_each(|entry| keys.push(EntryKey::of(entry)));
        keys.complete();
        keys
    }

    /// Adds the next entry.
    pub fn push(&mut self, entry: EntryKey) {
        let at = self.index.entry_count();
        self.renamed.extend(entry.key.map(|key| (at, key.into())));
        self.index.push(entry.facts);
    }

    /// Makes it ready for use, after the last entry.
    pub fn complete(&mut self) {
        self.index.sort();
    }

    fn has(&self, server: &str, url: &RestfulUrl<'_>) -> bool {
        let url = RestfulUrl {
            base: server,
            ..*url
        };
        self.index.find(&url.versionless(), None).is_some()
    }

    /// The key for `Type/id` in an entry that names no server.
    fn relative(
        &self,
        url: &RestfulUrl<'_>,
        servers: &Servers,
        notes: &mut KeyNotes,
    ) -> Option<String> {
        let plain = notes.key("", url.resource_type, url.id);
        if let Some(found) = self.index.find(&plain, Some("")) {
            return match self.renamed.get(&found.entry) {
                Some(_) if found.kind == MatchKind::Ambiguous => notes.none(),
                Some(key) => Some(key.to_string()),
                None => Some(plain),
            };
        }
        let candidates = self.index.servers().iter().filter(|_| url.base.is_empty());
        let mut holders = candidates.filter(|server| self.has(server, url));
        match (holders.next(), holders.next()) {
            (None, _) => Some(plain),
            (Some(server), None) => {
                Some(notes.key(servers.prefix(server), url.resource_type, url.id))
            }
            (Some(_), Some(_)) => notes.none(),
        }
    }
}

/// Where a resource stands, and so what the references in it mean.
#[derive(Clone, Copy, Default)]
pub(super) struct Origin<'o> {
    pub entry: Option<Node<'o>>,
    pub bundle: Option<&'o BundleKeys>,
}

impl Origin<'_> {
    fn full_url(&self) -> Option<&str> {
        self.entry?.get_str("fullUrl")
    }

    /// A `fullUrl` goes before the id, which beside a `urn:uuid` need be unique only within its Bundle.
    /// A `PUT` shows that the id is the server's.
    pub fn resource_key(
        &self,
        resource: Node<'_>,
        servers: &Servers,
        notes: &mut KeyNotes,
    ) -> Option<String> {
        let (ty, id) = (
            resource.type_name(),
            resource.get_str("id").filter(|id| !id.is_empty()),
        );
        let Some(full_url) = self.full_url() else {
            return Some(notes.key("", ty, id?));
        };
        let is_put = || {
            self.entry
                .is_some_and(|entry| EntryShape::of(entry).method == Method::Put)
        };
        Some(
            match (RestfulUrl::parse(full_url), id, full_url.strip_prefix(UUID)) {
                (Some(url), ..) => notes.key(servers.prefix(url.base), ty, url.id),
                (None, Some(id), _) if is_put() => notes.key("", ty, id),
                (None, _, Some(uuid)) => notes.key("", ty, uuid),
                (None, _, None) => full_url.to_owned(),
            },
        )
    }

    /// The key of what `reference` points to, if that has the type `target`.
    pub fn reference_key(
        &self,
        reference: Node<'_>,
        target: Option<&str>,
        servers: &Servers,
        notes: &mut KeyNotes,
    ) -> Option<String> {
        let text = reference.get_str("reference")?;
        let is_wanted = |ty: &str| target.is_none_or(|target| target == ty);
        let url = match ReferenceForm::parse(text) {
            ReferenceForm::Restful(url) => url,
            ReferenceForm::Local(_) => {
                notes.contained += 1;
                return None;
            }
            ReferenceForm::Conditional { resource_type, .. } => {
                notes.conditional += u64::from(is_wanted(resource_type));
                return None;
            }
            // Some servers give out longer ids than the specification allows.
            ReferenceForm::Absolute | ReferenceForm::Malformed => match RestfulUrl::parse(text) {
                Some(url) => url,
                None => return self.urn_key(reference, text, target, notes),
            },
        };
        is_wanted(url.resource_type).then(|| self.restful_key(&url, servers, notes))?
    }

    fn restful_key(
        &self,
        url: &RestfulUrl<'_>,
        servers: &Servers,
        notes: &mut KeyNotes,
    ) -> Option<String> {
        let full_url = self.full_url();
        let around = full_url
            .and_then(RestfulUrl::parse)
            .map_or("", |own| own.base);
        let mut server = servers.prefix(if url.base.is_empty() {
            around
        } else {
            url.base
        });
        if !server.is_empty()
            && servers.assumes
            && full_url.is_none()
            && !self.bundle.is_some_and(|bundle| bundle.has(server, url))
        {
            notes.assume(std::mem::take(&mut server));
        }
        match self.bundle {
            Some(bundle) if server.is_empty() && around.is_empty() => {
                bundle.relative(url, servers, notes)
            }
            _ => Some(notes.key(server, url.resource_type, url.id)),
        }
    }

    /// A URN names an entry. A UUID that names none can still be the id of a resource elsewhere, if its type is known.
    fn urn_key(
        &self,
        reference: Node<'_>,
        text: &str,
        target: Option<&str>,
        notes: &mut KeyNotes,
    ) -> Option<String> {
        let found =
            (self.bundle).and_then(|bundle| Some((bundle, bundle.index.find(text, Some(""))?)));
        if found.is_some_and(|(_, found)| found.kind == MatchKind::Ambiguous) {
            return notes.none();
        }
        let entry = found.map(|(bundle, found)| (bundle, found.entry));
        let stated = reference
            .get_str("type")
            .map(|ty| ty.strip_prefix(CORE).unwrap_or(ty));
        let ty = entry
            .and_then(|(bundle, at)| bundle.index.kind(at))
            .or(stated)
            .or(target);
        if target.is_some() && ty != target {
            return None;
        }
        match (
            entry.and_then(|(bundle, at)| bundle.renamed.get(&at)),
            ty,
            text.strip_prefix(UUID),
        ) {
            (Some(key), ..) => Some(key.to_string()),
            (None, Some(ty), Some(uuid)) if !uuid.is_empty() => Some(notes.key("", ty, uuid)),
            _ => notes.none(),
        }
    }
}
