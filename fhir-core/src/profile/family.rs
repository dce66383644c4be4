//! The derived profiles that a derived profile names, directly or through others.

use super::Profile;
use super::canonical::Catalog;
use super::derived::{Description, Link, Rule, Target};

/// Those that have an absolute URL, without `profile` itself unless it is part of a circle.
pub(super) fn of(profile: &Profile) -> Catalog<&'static Profile> {
    let mut family = Catalog::default();
    let mut found: Vec<&'static Profile> = Vec::new();
    let mut pending = profile.description().map(named_by).unwrap_or_default();
    while let Some(member) = pending.pop() {
        let is_new = !found.iter().any(|other| std::ptr::eq(*other, member));
        let Some(description) = member.description().filter(|_| is_new) else {
            continue;
        };
        found.push(member);
        pending.extend(named_by(description));
        if description.url.contains(':')
            && family.find(description.url, description.version).is_none()
        {
            family.insert(description.url, description.version, member);
        }
    }
    family
}

fn named_by(description: &Description) -> Vec<&'static Profile> {
    let mut links = Vec::from_iter(description.parent);
    for rule in description.rules.iter().flat_map(|(_, rules)| *rules) {
        match *rule {
            Rule::Profile(link) => links.push(link),
            Rule::Include(part) => links.push(Link::Derived(part)),
            Rule::Targets(targets) => {
                links.extend(targets.iter().filter_map(|target| match *target {
                    Target::Profile(link) => Some(link),
                    Target::Type(_) => None,
                }))
            }
            _ => {}
        }
    }
    let derived = |link| match link {
        Link::Derived(profile) => Some(profile()),
        Link::Url(_) => None,
    };
    links.into_iter().filter_map(derived).collect()
}
