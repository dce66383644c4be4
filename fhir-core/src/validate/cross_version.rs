//! The extensions by which one release carries an element of another, such as
//! `http://hl7.org/fhir/5.0/StructureDefinition/extension-DeviceRequest.doNotPerform`.
//!
//! Their definitions are packages of their own. Without those, the URL and the release's tables still tell much.

use foldhash::HashMap;

use super::{Place, Walk, rule};
use crate::model::{ReleaseTable, rows};

/// The versions that such a URL may name, beside those of the library's releases: DSTU2, its 2016 update, and STU3.
const OLDER_VERSIONS: [&str; 3] = ["1.0", "1.4", "3.0"];

/// The names of elements that say that a thing was not done or must not be, or that a patient is no person. They are
/// modifiers in every release that has them.
const MODIFIERS: [&str; 7] = [
    "animal",
    "doNotPerform",
    "notDone",
    "notGiven",
    "notPerformed",
    "wasNotGiven",
    "wasNotTaken",
];

/// The version and the element's path in the URL of such an extension.
pub(super) fn parse(url: &str) -> Option<(&str, &str)> {
    let rest = url.strip_prefix("http://hl7.org/fhir/")?;
    rest.starts_with(|first: char| first.is_ascii_digit())
        .then(|| rest.split_once("/StructureDefinition/extension-"))?
}

/// What is known of the element.
enum Element {
    /// This release has it too.
    Own,
    Other,
    Missing,
}

fn is_version(full: &str, short: &str) -> bool {
    full.strip_prefix(short)
        .is_some_and(|rest| rest.starts_with('.'))
        && short.contains('.')
}

/// Whether some other release has, in the type `owner`, a key that starts with `name`.
fn is_in_other_release(release: &'static ReleaseTable, owner: &str, name: &str) -> bool {
    struct Keys(HashMap<&'static str, Vec<&'static str>>);
    let keys = release.cache(|| {
        let mut keys = Keys(HashMap::default());
        for (owner, rest) in rows(release.specification.other_releases) {
            keys.0
                .entry(owner)
                .or_default()
                .extend(rest.split(['\t', ' ']).skip(1));
        }
        keys
    });
    keys.0
        .get(owner)
        .is_some_and(|keys| keys.iter().any(|key| key.starts_with(name)))
}

fn find(release: &'static ReleaseTable, path: &str) -> Element {
    let mut names = path
        .split('.')
        .map(|name| name.trim_end_matches("[x]").trim_end_matches("%5Bx%5D"));
    let Some(mut owner) = names.next().and_then(|root| release.find_type(root)) else {
        return Element::Other;
    };
    let mut found = Element::Missing;
    let mut names = names.peekable();
    while let Some(name) = names.next() {
        let Some(field) = owner.field(name) else {
            return if is_in_other_release(release, owner.name(), name) {
                Element::Other
            } else {
                Element::Missing
            };
        };
        // The other release may give the element a type of its own, with other children.
        match &*field.variants {
            [only] if only.ty.name().contains('.') => owner = only.ty,
            _ if names.peek().is_some() => return Element::Other,
            _ => {}
        }
        found = Element::Own;
    }
    found
}

#[cold]
pub(super) fn check<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    url: &str,
    (version, path): (&str, &str),
) {
    let release = walk.release;
    let other = release
        .specification
        .releases
        .iter()
        .find(|(_, full)| is_version(full, version));
    if other.is_none() && !OLDER_VERSIONS.contains(&version) {
        return walk.error(
            place,
            rule::CROSS_VERSION,
            Some(url),
            "names no version of FHIR: write one such as 3.0, 4.0 or 5.0",
        );
    }
    // A draft may have gained an element since.
    match (
        find(release, path),
        other.filter(|(_, full)| !full.contains('-')),
    ) {
        (Element::Own, _) if is_version(release.version, version) => {
            return walk.error(
                place,
                rule::CROSS_VERSION,
                Some(url),
                format!(
                    "stands for an element of {}: use the element itself",
                    release.name
                ),
            );
        }
        (Element::Missing, Some((name, _))) => {
            return walk.error(
                place,
                rule::CROSS_VERSION,
                Some(url),
                format!("names no element of {name}"),
            );
        }
        _ => {}
    }
    let is_modifier = path
        .rsplit('.')
        .next()
        .is_some_and(|name| MODIFIERS.contains(&name));
    if is_modifier && place.name() == "extension" && place.holder() != "Extension" {
        walk.error(
            place,
            rule::CROSS_VERSION,
            Some(url),
            "stands for a modifier, and must be in modifierExtension",
        );
    }
}
