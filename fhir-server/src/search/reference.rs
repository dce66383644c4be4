//! The parts of a literal reference.

use super::catalog::resource_type;

/// `[base/]Type/id[/_history/version]`.
pub(crate) struct Literal<'a> {
    pub base: Option<&'a str>,
    pub resource_type: &'static str,
    pub id: &'a str,
    pub version: Option<&'a str>,
}

impl<'a> Literal<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let (rest, version) = match text.rsplit_once("/_history/") {
            Some((rest, version)) if is_id(version) => (rest, Some(version)),
            _ => (text, None),
        };
        let (rest, id) = rest.rsplit_once('/').filter(|(_, id)| is_id(id))?;
        let (base, name) = match rest.rsplit_once('/') {
            Some((base, name)) if is_http(base) && !base.contains('?') => (Some(base), name),
            Some(_) => return None,
            None => (None, rest),
        };
        Some(Self {
            base,
            resource_type: resource_type(name)?,
            id,
            version,
        })
    }

    /// Whether it names a resource of the server at `base`.
    pub fn is_local(&self, base: &str) -> bool {
        self.base.is_none_or(|own| own == base)
    }
}

pub(crate) fn is_http(url: &str) -> bool {
    url.starts_with("http://") || url.starts_with("https://")
}

pub(crate) fn is_id(text: &str) -> bool {
    let allowed = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'.');
    (1..=64).contains(&text.len()) && text.bytes().all(allowed)
}
