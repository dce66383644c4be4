//! What a link to a profile leads to, and whether one profile builds on another.

use crate::profile::definition::Link;
use crate::profile::registry::Lookup;
use crate::profile::rules::is_a;

/// How many profiles are looked at to tell whether one builds on another.
const MOST_VISITS: usize = 64;

/// The name of the type that a link names or constrains, if what it names is at hand.
pub fn profiled_type(lookup: Lookup<'_>, link: &Link) -> Option<String> {
    let is_type = |name: &&str| {
        lookup.core_type(link).is_some()
            || lookup.release.is_some_and(|it| it.has_resource_type(name))
    };
    match link.core_name().filter(is_type) {
        Some(name) => Some(name.to_owned()),
        None => Some(lookup.find(link)?.definition().ok()?.type_name.clone()),
    }
}

/// Whether all that conforms to `link` conforms to `wanted`: it is that profile, builds on it or imposes it.
/// `None` if that takes a profile that is not at hand.
pub fn builds_on(lookup: Lookup<'_>, link: &Link, wanted: &Link) -> Option<bool> {
    if link.url() == wanted.url() {
        return Some(true);
    }
    if let Some(name) = wanted
        .core_name()
        .filter(|name| profiled_type(lookup, wanted).as_deref() == Some(name))
    {
        let own = || profiled_type(lookup, link);
        let is_kind = |own: &str| {
            lookup
                .release
                .and_then(|it| it.find_type(own))
                .is_some_and(|ty| is_a(ty, name))
        };
        return Some(name == "Resource" || own().map(|own| own == name || is_kind(&own))?);
    }
    let (mut pending, mut verdict) = (vec![link], Some(false));
    for _ in 0..MOST_VISITS {
        let Some(link) = pending.pop() else {
            return verdict;
        };
        if link.url() == wanted.url() {
            return Some(true);
        }
        match lookup
            .find(link)
            .and_then(|profile| profile.definition().ok())
        {
            _ if lookup.core_type(link).is_some() => {}
            Some(definition) => {
                let header = &definition.header;
                pending.extend(
                    definition
                        .parent
                        .iter()
                        .chain(&header.imposes)
                        .chain(&header.complies_with)
                        .take(MOST_VISITS),
                );
            }
            None => verdict = None,
        }
    }
    None
}

/// Whether `link` builds on one of `allowed`.
pub fn builds_on_any(lookup: Lookup<'_>, link: &Link, allowed: &[Link]) -> Option<bool> {
    let mut verdict = Some(false);
    for wanted in allowed {
        match builds_on(lookup, link, wanted) {
            Some(true) => return Some(true),
            Some(false) => {}
            None => verdict = None,
        }
    }
    verdict
}
