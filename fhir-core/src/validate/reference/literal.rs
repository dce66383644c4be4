//! The forms that `Reference.reference` and `fullUrl` take.

use crate::primitive::PrimitiveKind;

/// `[base/]Type/id[/_history/version]`. The type and the id are known only to look right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Restful<'t> {
    /// Empty, or ending in `/`.
    pub base: &'t str,
    pub kind: &'t str,
    pub id: &'t str,
    pub version: Option<&'t str>,
}

/// A reference, by its form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Literal<'t> {
    /// `#id`, or with an empty id, the container.
    Local(&'t str),
    Restful(Restful<'t>),
    /// `Type?query`.
    Conditional {
        kind: &'t str,
        query: &'t str,
    },
    /// Any other absolute URI, such as `urn:uuid:…`.
    Absolute,
    Malformed,
}

impl<'t> Literal<'t> {
    pub fn parse(text: &'t str) -> Self {
        if let Some(id) = text.strip_prefix('#') {
            return Self::Local(id);
        }
        let word = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
        let (kind, rest) = text.split_at(word);
        if kind.starts_with(|first: char| first.is_ascii_uppercase()) {
            if let Some(query) = rest.strip_prefix('?') {
                return Self::Conditional { kind, query };
            }
            // The usual form, which needs no search from the end.
            if let Some(id) = rest.strip_prefix('/').filter(|id| is_id(id)) {
                return Self::Restful(Restful {
                    base: "",
                    kind,
                    id,
                    version: None,
                });
            }
        }
        match Restful::parse(text) {
            Some(restful) => Self::Restful(restful),
            None if is_absolute(text) => Self::Absolute,
            None => Self::Malformed,
        }
    }
}

impl<'t> Restful<'t> {
    pub fn parse(text: &'t str) -> Option<Self> {
        let (mut before, mut id) = split_last(text)?;
        let mut version = None;
        if let Some(versionless) = before.strip_suffix("/_history") {
            version = Some(id);
            (before, id) = split_last(versionless)?;
        }
        let kind = split_last(before).map_or(before, |(_, kind)| kind);
        let base = before.strip_suffix(kind)?;
        let has_base = || {
            (base.starts_with("http://") || base.starts_with("https://"))
                && !base
                    .bytes()
                    .any(|byte| matches!(byte, b'?' | b'#' | ..=b' '))
        };
        let is_right = looks_like_type(kind)
            && is_id(id)
            && version.is_none_or(is_id)
            && (base.is_empty() || has_base());
        is_right.then_some(Self {
            base,
            kind,
            id,
            version,
        })
    }
}

fn split_last(text: &str) -> Option<(&str, &str)> {
    let at = memchr::memrchr(b'/', text.as_bytes())?;
    Some((text.get(..at)?, text.get(at + 1..)?))
}

fn looks_like_type(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_uppercase())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

fn is_id(text: &str) -> bool {
    PrimitiveKind::Id.check(text, false).is_ok()
}

/// Whether `uri` has a scheme (RFC 3986) and something after it.
#[inline]
pub(crate) fn is_absolute(uri: &str) -> bool {
    if uri.len() > 7 && uri.starts_with("http://") {
        return true;
    }
    let in_scheme = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'-' | b'.');
    uri.starts_with(|first: char| first.is_ascii_alphabetic())
        && uri
            .bytes()
            .position(|byte| !in_scheme(byte))
            .is_some_and(|end| uri.as_bytes().get(end) == Some(&b':') && end + 1 < uri.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_is_told_apart() {
        let restful = |base, version| {
            Literal::Restful(Restful {
                base,
                kind: "Patient",
                id: "1",
                version,
            })
        };
        for (text, form) in [
            ("#", Literal::Local("")),
            ("Patient/1", restful("", None)),
            (
                "https://a.org/b/Patient/1/_history/2",
                restful("https://a.org/b/", Some("2")),
            ),
            (
                "Patient?link=Group/1",
                Literal::Conditional {
                    kind: "Patient",
                    query: "link=Group/1",
                },
            ),
            ("urn:oid:1.2", Literal::Absolute),
            ("https://a.org/find?in=/Patient/1", Literal::Absolute),
            ("a/Patient/1", Literal::Malformed),
            ("Patient/", Literal::Malformed),
            ("patient/1", Literal::Malformed),
            ("urn:", Literal::Malformed),
        ] {
            assert_eq!(Literal::parse(text), form, "{text}");
        }
    }
}
