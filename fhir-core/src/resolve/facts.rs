//! The little that the rules across entries need to know of one entry.

use std::borrow::Cow;
use std::hash::{BuildHasher, Hash, RandomState};
use std::sync::LazyLock;

use crate::base::RestfulUrl;
use crate::format::UnreadPaths;
use crate::model::Node;

/// Stands for a text in 96 bits. The hash has a secret key, so no input can aim at a collision, and
/// among ten million texts the chance of one is under 10⁻¹⁵.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Digest([u32; 3]);

static KEYS: LazyLock<[RandomState; 2]> = LazyLock::new(Default::default);

impl Digest {
    fn of(kind: u8, parts: impl Hash) -> Self {
        let [first, second] = KEYS.each_ref().map(|key| key.hash_one((kind, &parts)));
        Self([first as u32, (first >> 32) as u32, second as u32])
    }

    /// A `fullUrl` that is not RESTful.
    pub fn url(url: &str) -> Self {
        url.strip_prefix("urn:uuid:")
            .map_or_else(|| Self::of(0, url), Self::uuid)
    }

    /// The `fullUrl` that is `urn:uuid:` and `id`.
    pub fn uuid(id: &str) -> Self {
        Self::of(5, id)
    }

    pub fn restful(base: &str, url: &RestfulUrl<'_>) -> Self {
        Self::of(1, (base, url.resource_type, url.id))
    }

    fn full_url(url: &str) -> Self {
        let restful = RestfulUrl::parse(url).filter(|url| url.version.is_none());
        restful.map_or_else(|| Self::url(url), |url| Self::restful(url.base, &url))
    }

    /// A resource's own type and id.
    pub fn name(kind: &str, id: &str) -> Self {
        Self::of(2, (kind, id))
    }

    /// A definition's canonical URL, with `|version` or without.
    pub fn canonical(canonical: &str) -> Self {
        Self::of(6, canonical)
    }

    pub fn element_id(id: &str) -> Self {
        Self::of(3, id)
    }

    /// Versions are compared only among entries with one `fullUrl`, so 64 bits are enough.
    pub fn version(version: Option<&str>) -> [u32; 2] {
        version.map_or([0; 2], |version| {
            let Self([first, second, _]) = Self::of(4, version);
            [first, second]
        })
    }
}

/// Which of its parts an entry has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EntryShape {
    pub full_url: bool,
    pub resource: bool,
    pub request: bool,
    pub response: bool,
    pub search: bool,
    pub method: Method,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Absent,
    Post,
    Put,
    Patch,
    Other,
}

/// What a Bundle's index keeps of one entry.
#[derive(Default)]
pub struct EntryFacts {
    /// `None` where a part of the entry was unreadable.
    pub shape: Option<EntryShape>,
    pub url: Option<Digest>,
    /// The resource's type and id, where the `fullUrl` names no server and does not already tell them.
    pub name: Option<Digest>,
    /// The server that the `fullUrl` names.
    pub base: Option<String>,
    pub canonicals: [Option<Digest>; 2],
    pub version: [u32; 2],
    pub kind: Option<Cow<'static, str>>,
    /// Whether the entry's references are all known.
    pub is_transparent: bool,
    pub element_ids: Vec<Digest>,
}

impl EntryFacts {
    pub fn of(entry: Node<'_>, unread: Option<&UnreadPaths>) -> Self {
        let inner = unread.and_then(|unread| unread.child("resource"));
        let is_lost =
            inner.is_some_and(|inner| inner.is_here || inner.child("resourceType").is_some());
        let is_unsure = is_lost
            || unread.is_some_and(|unread| {
                unread.is_here || unread.names().any(|name| name != "resource")
            })
            || inner.is_some_and(|inner| inner.child("meta").is_some());
        let resource = entry.get("resource").filter(|_| !is_lost);
        let url = entry.get_str("fullUrl");
        let restful = url
            .and_then(RestfulUrl::parse)
            .filter(|url| url.version.is_none());
        let shape = EntryShape::of(entry);
        // A server ignores the id of what it creates.
        let name = resource
            .filter(|_| restful.is_none() && shape.method != Method::Post)
            .and_then(|resource| Some((resource.type_name(), resource.get_str("id")?)))
            .filter(|(_, id)| url.and_then(|url| url.strip_prefix("urn:uuid:")) != Some(id));
        let canonical = resource.and_then(|resource| Some((resource, resource.get_str("url")?)));
        let canonical = canonical.filter(|(resource, _)| resource.ty().is_canonical_resource());
        let versioned = canonical
            .and_then(|(resource, url)| Some([url, resource.get_str("version")?].join("|")));
        Self {
            shape: (!is_unsure).then_some(shape),
            url: url.map(Digest::full_url),
            name: name.map(|(kind, id)| Digest::name(kind, id)),
            base: restful.map(|url| url.base.to_owned()),
            canonicals: [canonical.map(|(_, url)| url), versioned.as_deref()]
                .map(|text| text.map(Digest::canonical)),
            version: Digest::version(
                resource.and_then(|resource| resource.get("meta")?.get_str("versionId")),
            ),
            kind: resource.map(|resource| match resource.other() {
                Some(other) => other.resource_type().to_owned().into(),
                None => resource.ty().name().into(),
            }),
            is_transparent: unread.is_none()
                && resource.is_none_or(|resource| resource.other().is_none()),
            element_ids: Vec::new(),
        }
    }

    /// The facts of an entry that only its `fullUrl` may name.
    pub fn of_full_url(url: Option<&str>) -> Self {
        Self {
            url: url.map(Digest::full_url),
            ..Self::default()
        }
    }

    /// Adds the ids of the entry's own elements, which a streamed Bundle cannot keep as text.
    pub fn with_element_ids(self, entry: Node<'_>) -> Self {
        Self {
            element_ids: element_ids(entry),
            ..self
        }
    }
}

/// The ids of `node` and of the elements in it, but not of those in other resources.
pub fn element_ids(node: Node<'_>) -> Vec<Digest> {
    let (mut left, mut ids) = (vec![node], Vec::new());
    while let Some(node) = left.pop() {
        ids.extend(
            node.get_str("id")
                .filter(|_| !node.ty().is_resource())
                .map(Digest::element_id),
        );
        let values = node.fields().flat_map(|(_, field)| field.iter());
        left.extend(values.filter(|value| value.present() != 0 && !value.ty().is_resource()));
    }
    ids
}

impl EntryShape {
    pub fn of(entry: Node<'_>) -> Self {
        let has = |name| entry.get(name).is_some();
        let method = entry
            .get("request")
            .and_then(|request| request.get("method"));
        Self {
            full_url: has("fullUrl"),
            resource: has("resource"),
            request: has("request"),
            response: has("response"),
            search: has("search"),
            method: method.map_or(Method::Absent, |method| match method.as_str() {
                Some("POST") => Method::Post,
                Some("PUT") => Method::Put,
                Some("PATCH") => Method::Patch,
                _ => Method::Other,
            }),
        }
    }
}
