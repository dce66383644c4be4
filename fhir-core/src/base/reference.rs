//! The forms that `Reference.reference` and `fullUrl` take.

/// `[base/]Type/id[/_history/version]`. The type is known only to look like one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RestfulUrl<'t> {
    /// Empty, or ending in `/`.
    pub base: &'t str,
    /// `Patient`.
    pub resource_type: &'t str,
    /// The resource's id.
    pub id: &'t str,
    /// What follows `/_history/`.
    pub version: Option<&'t str>,
}

/// A reference, by its form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReferenceForm<'t> {
    /// `#id`, or with an empty id, the container.
    Local(&'t str),
    /// A relative or an absolute URL of a resource on a FHIR server.
    Restful(RestfulUrl<'t>),
    /// `Type?query`.
    Conditional {
        /// What comes before the `?`.
        resource_type: &'t str,
        /// What follows it.
        query: &'t str,
    },
    /// Any other absolute URI, such as `urn:uuid:…`.
    Absolute,
    /// None of these.
    Malformed,
}

impl<'t> ReferenceForm<'t> {
    /// Tells the form of `text`.
    pub fn parse(text: &'t str) -> Self {
        if let Some(id) = text.strip_prefix('#') {
            return Self::Local(id);
        }
        let word = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
        let (resource_type, rest) = text.split_at(word);
        if resource_type.starts_with(|first: char| first.is_ascii_uppercase()) {
            if let Some(query) = rest.strip_prefix('?') {
                return Self::Conditional {
                    resource_type,
                    query,
                };
            }
            // The usual form, which needs no search from the end.
            if let Some(id) = rest.strip_prefix('/').filter(|id| is_id(id)) {
                return Self::Restful(RestfulUrl {
                    base: "",
                    resource_type,
                    id,
                    version: None,
                });
            }
        }
        match RestfulUrl::parse(text) {
            Some(restful) if restful.is_valid() => Self::Restful(restful),
            _ if is_absolute(text) => Self::Absolute,
            _ => Self::Malformed,
        }
    }
}

impl<'t> RestfulUrl<'t> {
    /// Takes ids of any length, as some servers give out. [`is_valid`](Self::is_valid) judges that.
    pub fn parse(text: &'t str) -> Option<Self> {
        let (mut before, mut id) = split_last(text)?;
        let mut version = None;
        if let Some(versionless) = before.strip_suffix("/_history") {
            version = Some(id);
            (before, id) = split_last(versionless)?;
        }
        let resource_type = split_last(before).map_or(before, |(_, resource_type)| resource_type);
        let base = before.strip_suffix(resource_type)?;
        let has_base = || {
            is_http(base)
                && !base
                    .bytes()
                    .any(|byte| matches!(byte, b'?' | b'#' | ..=b' '))
        };
        let is_right = looks_like_type(resource_type)
            && is_id_of_any_length(id)
            && version.is_none_or(is_id_of_any_length)
            && (base.is_empty() || has_base());
        is_right.then_some(Self {
            base,
            resource_type,
            id,
            version,
        })
    }

    /// Whether it matches the specification's regex, which limits the length of an id and a version.
    pub fn is_valid(&self) -> bool {
        self.id.len().max(self.version.map_or(0, str::len)) <= MAX_ID_LENGTH
    }

    /// The URL without its version.
    pub fn versionless(&self) -> String {
        [self.base, self.resource_type, "/", self.id].concat()
    }
}

fn split_last(text: &str) -> Option<(&str, &str)> {
    let at = memchr::memrchr(b'/', text.as_bytes())?;
    Some((text.get(..at)?, text.get(at + 1..)?))
}

/// Whether `text` has the form of the name of a type of resource.
pub fn looks_like_type(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_uppercase())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

const MAX_ID_LENGTH: usize = 64;

/// Whether `text` has the form of the type `id`.
#[inline]
pub fn is_id(text: &str) -> bool {
    text.len() <= MAX_ID_LENGTH && is_id_of_any_length(text)
}

#[inline]
fn is_id_of_any_length(text: &str) -> bool {
    !text.is_empty()
        && text
            .bytes()
            .all(|byte| byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'.')
}

/// Whether `url` has the scheme `http` or `https`.
pub fn is_http(url: &str) -> bool {
    url.starts_with("http://") || url.starts_with("https://")
}

/// Whether a URL's host is `localhost` or a loopback address.
pub fn is_loopback(host: &str) -> bool {
    let address = || host.trim_matches(['[', ']']).parse::<std::net::IpAddr>();
    host.eq_ignore_ascii_case("localhost")
        || address().is_ok_and(|address| address.to_canonical().is_loopback())
}

/// Whether `uri` has a scheme (RFC 3986) and something after it.
#[inline]
pub fn is_absolute(uri: &str) -> bool {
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
            ReferenceForm::Restful(RestfulUrl {
                base,
                resource_type: "Patient",
                id: "1",
                version,
            })
        };
        for (text, form) in [
            ("#", ReferenceForm::Local("")),
            ("Patient/1", restful("", None)),
            (
                "https://a.org/b/Patient/1/_history/2",
                restful("https://a.org/b/", Some("2")),
            ),
            (
                "Patient?link=Group/1",
                ReferenceForm::Conditional {
                    resource_type: "Patient",
                    query: "link=Group/1",
                },
            ),
            ("urn:oid:1.2", ReferenceForm::Absolute),
            ("https://a.org/find?in=/Patient/1", ReferenceForm::Absolute),
            ("a/Patient/1", ReferenceForm::Malformed),
            ("Patient/", ReferenceForm::Malformed),
            ("patient/1", ReferenceForm::Malformed),
            ("urn:", ReferenceForm::Malformed),
            ("ftp://a.org/Patient/1", ReferenceForm::Absolute),
        ] {
            assert_eq!(ReferenceForm::parse(text), form, "{text}");
        }
    }
}
