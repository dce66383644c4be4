//! The derived profiles that a derived profile names, directly or through others.

use super::Profile;
use crate::package::Catalog;

/// The profiles that `profile` names and that have an absolute URL. It is among them only in a circle.
pub fn of(profile: &Profile) -> Catalog<&'static Profile> {
    let mut family = Catalog::default();
    let mut found: Vec<&'static Profile> = Vec::new();
    let mut pending = named_by(profile);
    while let Some(member) = pending.pop() {
        if found.iter().any(|other| std::ptr::eq(*other, member)) {
            continue;
        }
        found.push(member);
        pending.extend(named_by(member));
        let version = member.derived().and_then(|derived| derived.version());
        if !member.url().is_empty() && family.find(member.url(), version).is_none() {
            family.insert(member.url(), version, member);
        }
    }
    family
}

fn named_by(profile: &Profile) -> Vec<&'static Profile> {
    let Some(Ok(definition)) = profile.derived().map(|_| profile.definition()) else {
        return Vec::new();
    };
    let in_rows = definition
        .differential
        .iter()
        .flat_map(|row| row.profiles.iter().chain(&row.targets));
    definition
        .parent
        .iter()
        .chain(in_rows)
        .filter_map(|link| link.derived)
        .collect()
}
