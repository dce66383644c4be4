//! The URLs that name resources.

use std::hash::{BuildHasher, RandomState};

/// A reference or a `fullUrl` of the form `[base/]Type/id[/_history/version]`.
#[derive(Clone, Copy)]
pub(super) struct Restful<'a> {
    /// Empty, or with its closing slash.
    pub(super) base: &'a str,
    pub(super) resource_type: &'a str,
    pub(super) id: &'a str,
    pub(super) version: Option<&'a str>,
    /// All but the version.
    pub(super) resource: &'a str,
}

impl<'a> Restful<'a> {
    pub(super) fn parse(url: &'a str) -> Option<Self> {
        let history = url.rsplit_once("/_history/");
        let (resource, version) =
            history.map_or((url, None), |(url, version)| (url, Some(version)));
        let (before, id) = resource.rsplit_once('/')?;
        let resource_type = before.rsplit('/').next()?;
        let base = before.strip_suffix(resource_type)?;
        let is_type = resource_type.starts_with(|c: char| c.is_ascii_uppercase())
            && resource_type.bytes().all(|b| b.is_ascii_alphanumeric());
        let is_base = base.is_empty() || (base.contains("://") && !base.contains(['?', '#']));
        let is_valid = is_base && is_type && is_id(id) && version.is_none_or(is_id);
        is_valid.then_some(Self {
            base,
            resource_type,
            id,
            version,
            resource,
        })
    }
}

fn is_id(text: &str) -> bool {
    !text.is_empty()
        && text
            .bytes()
            .all(|b| b.is_ascii_alphanumeric() || b"-.".contains(&b))
}

/// Percent-encodes text, so that it stays one step of a path or one value of a query.
pub(super) fn encode(text: &str) -> String {
    let is_dots = matches!(text, "." | "..");
    let encode = |byte: u8| match byte {
        b'-' | b'.' | b'_' | b'~' | b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z' if !is_dots => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(encode).collect()
}

/// The value of a token search parameter, in which `\`, `|`, `,` and `$` have a meaning.
pub(super) fn token(system: &str, code: &str) -> String {
    let escape = |text: &str| {
        let marks = ["\\", "|", ",", "$"].into_iter();
        encode(&marks.fold(text.to_owned(), |text, mark| {
            text.replace(mark, &format!("\\{mark}"))
        }))
    };
    format!("{}|{}", escape(system), escape(code))
}

/// A new `urn:uuid:`, of version 4. Its bits come from the random keys of std's hasher, which
/// differ for each `RandomState`.
pub(super) fn new_urn() -> String {
    let state = RandomState::new();
    let (high, low) = (state.hash_one(0_u8), state.hash_one(1_u8));
    format!(
        "urn:uuid:{:08x}-{:04x}-4{:03x}-{:04x}-{:012x}",
        high >> 32,
        (high >> 16) & 0xffff,
        high & 0xfff,
        (low >> 48) & 0x3fff | 0x8000,
        low & 0xffff_ffff_ffff,
    )
}
