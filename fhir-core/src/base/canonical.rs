//! Canonical URLs, and the versions that they may name.

/// What the URLs of the specification's own StructureDefinitions start with.
pub const CORE: &str = "http://hl7.org/fhir/StructureDefinition/";

/// Splits `url|version`.
pub fn split(canonical: &str) -> (&str, Option<&str>) {
    match memchr::memchr(b'|', canonical.as_bytes()) {
        Some(bar) => (&canonical[..bar], Some(&canonical[bar + 1..])),
        None => (canonical, None),
    }
}

/// The URL without its version.
pub fn unversioned(canonical: &str) -> &str {
    split(canonical).0
}

/// Whether `version` is one that `wanted` stands for. What has no version stands for every one.
pub fn fits(version: &str, wanted: &str) -> bool {
    let mut parts = version.split('.');
    let same = |want: &str| {
        parts
            .next()
            .is_some_and(|part| part == want || matches!(want, "x" | "*"))
    };
    version.is_empty() || wanted.split('.').all(same)
}
