//! The links and images in a narrative: each is a URL, and one that starts with `#` leads somewhere.

use foldhash::HashSet;
use xmlparser::{Token, Tokenizer};

use crate::base::Severity;
use crate::model::{Node, PrimitiveKind};
use crate::validate::{Place, Walk, rule};

/// The value of an `href` or a `src`.
#[derive(Clone, Copy)]
pub(super) struct Link<'t> {
    pub url: &'t str,
    pub is_image: bool,
}

/// The characters that RFC 3986 allows nowhere, and that no browser mends. A `|` is common in canonical URLs.
fn is_forbidden(byte: u8) -> bool {
    matches!(byte, b'{' | b'}' | b'\\' | b'^' | b'`' | b'"')
}

impl Link<'_> {
    /// Whether there is anything to check. Most links are plain URLs.
    pub fn needs_check(self) -> bool {
        self.url.starts_with('#')
            || self.url.starts_with("urn:")
            || (!self.url.starts_with("data:") && self.url.bytes().any(is_forbidden))
    }
}

/// The ids in a resource and in those that it contains, with the anchors in all their narratives.
type Anchors = HashSet<String>;

fn gather(node: Node<'_>, anchors: &mut Anchors, room: usize) {
    for (info, field) in node.fields() {
        for child in field.iter() {
            match (info.name, child.as_str()) {
                ("id", Some(id)) => drop(anchors.insert(id.to_owned())),
                ("div", Some(text)) => gather_in_xhtml(text, anchors),
                _ if room > 0 => gather(child, anchors, room - 1),
                _ => {}
            }
        }
    }
}

#[inline(never)]
fn gather_in_xhtml(text: &str, anchors: &mut Anchors) {
    for token in Tokenizer::from(text).map_while(Result::ok) {
        if let Token::Attribute { local, value, .. } = token
            && matches!(local.as_str(), "id" | "name")
        {
            anchors.insert(value.as_str().to_owned());
        }
    }
}

fn has_anchor(walk: &mut Walk<'_>, name: &str) -> bool {
    let (root, room) = (walk.scope.root, walk.settings.limits.depth);
    let known = &mut walk.named.get_or_insert_default().anchors;
    let (_, anchors) = match known {
        Some(known) if Some(known.0) == root.identity() => known,
        _ => {
            let mut anchors = Anchors::default();
            gather(root, &mut anchors, room);
            known.insert((root.identity().unwrap_or_default(), anchors))
        }
    };
    anchors.contains(name)
}

#[cold]
pub(super) fn check<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    Link { url, is_image }: Link<'_>,
) {
    if let Some(name) = url.strip_prefix('#').filter(|name| !name.is_empty()) {
        if is_image {
            // An image may show a contained Binary, which is then in use.
            walk.scope.mark_local(url);
        }
        if walk.scope.local(name).is_none()
            && walk.knows_all_contained(place)
            && !has_anchor(walk, name)
        {
            // The narratives of a Bundle may be shown on one page, and a definition's is a part of its guide's.
            let is_on_page =
                walk.scope.entries.is_some() || walk.scope.root.ty().field("publisher").is_some();
            let severity = if is_on_page {
                Severity::Warning
            } else {
                Severity::Error
            };
            walk.report(
                place,
                severity,
                rule::NARRATIVE_LINK,
                Some(url),
                "is a link to an id or an anchor that the resource does not have",
            );
        }
    } else if let Some(byte) = url.bytes().find(|byte| is_forbidden(*byte)) {
        let message = format!("is not a URL: write %{byte:02X} for {}", char::from(byte));
        walk.error(place, rule::NARRATIVE_LINK, Some(url), message);
    } else if url.starts_with("urn:uuid:")
        && PrimitiveKind::Uuid
            .check(url.split('#').next().unwrap_or(url), walk.formats)
            .is_err()
    {
        walk.error(
            place,
            rule::NARRATIVE_LINK,
            Some(url),
            "must have a UUID in lower case after \"urn:uuid:\"",
        );
    } else if url.starts_with("urn:") {
        let entries = walk.scope.entries.as_ref();
        if entries.is_none_or(|entries| entries.index().find(url, walk.scope.base).is_none()) {
            walk.warn(
                place,
                rule::NARRATIVE_LINK,
                Some(url),
                "is a name, and not the fullUrl of an entry, so no reader can follow it",
            );
        }
    }
}
