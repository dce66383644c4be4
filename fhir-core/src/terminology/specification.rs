//! The value sets and code systems that are part of a release, and so need no loading.

use std::sync::{Arc, OnceLock};

use foldhash::HashMap;

use super::{CodeSystem, ValueSet};
use crate::model::{ReleaseTable, rows};

/// What the URLs of a release's value sets start with. Any other is turned away before an index is built.
const PUBLISHERS: [&str; 2] = ["http://hl7.org/fhir/", "http://terminology.hl7.org/"];

#[inline]
pub fn is_hl7(url: &str) -> bool {
    PUBLISHERS
        .iter()
        .any(|publisher| url.starts_with(publisher))
}

/// The value set with this URL, if the release lists it in full.
pub fn value_set(release: &'static ReleaseTable, url: &str) -> Option<&'static ListedSet> {
    let index = || {
        let mut sets: HashMap<_, ListedSet> = HashMap::default();
        for (url, codes) in rows(release.specification.value_sets) {
            sets.entry(url).or_default().lines.push(codes);
        }
        sets
    };
    is_hl7(url).then(|| release.cache(index).get(url))?
}

/// The list that the release has of a value set, whatever version is named, as if it had been loaded.
pub fn as_value_set(release: &'static ReleaseTable, canonical: &str) -> Option<Arc<ValueSet>> {
    let url = crate::base::unversioned(canonical);
    let of = |codes: &mut dyn Iterator<Item = (Option<&'static str>, &'static str)>| {
        let mut set = ValueSet::of(codes);
        url.clone_into(&mut set.url);
        Arc::new(set)
    };
    let Some(listed) = value_set(release, url) else {
        let set = url
            .starts_with(PUBLISHERS[0])
            .then(|| release.code_set(url))??;
        return Some(of(&mut set
            .entries()
            .iter()
            .map(|entry| (entry.system, entry.code))));
    };
    let read = || of(&mut listed.codes().map(|(system, code)| (Some(system), code)));
    Some(Arc::clone(listed.as_value_set.get_or_init(read)))
}

/// Whether a value set has a code: in `system`, or with `None` in any. `None` if the release does not list the set.
pub fn has_code(
    release: &'static ReleaseTable,
    url: &str,
    system: Option<&str>,
    code: &str,
) -> Option<bool> {
    let Some(listed) = value_set(release, url) else {
        let set = url
            .starts_with(PUBLISHERS[0])
            .then(|| release.code_set(url))??;
        return Some(
            system.map_or_else(|| set.contains(code), |_| set.contains_coding(system, code)),
        );
    };
    let systems = listed.systems().get(code);
    Some(systems.is_some_and(|systems| system.is_none_or(|system| systems.contains(&system))))
}

/// A value set that the release lists in full.
#[derive(Default)]
pub struct ListedSet {
    /// Each has a system and its codes, with tabs between.
    lines: Vec<&'static str>,
    systems: OnceLock<HashMap<&'static str, Vec<&'static str>>>,
    as_value_set: OnceLock<Arc<ValueSet>>,
}

impl ListedSet {
    /// Each system and code, in order.
    pub fn codes(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let lines = self.lines.iter().flat_map(|line| rows(line));
        lines.flat_map(|(system, codes)| codes.split('\t').map(move |code| (system, code)))
    }

    /// The one system of its codes, if they have one.
    pub(super) fn system(&self) -> Option<&'static str> {
        let [line] = self.lines[..] else { return None };
        Some(line.split_once('\t')?.0)
    }

    /// The systems of each code.
    fn systems(&self) -> &HashMap<&'static str, Vec<&'static str>> {
        self.systems.get_or_init(|| {
            let mut systems: HashMap<_, Vec<_>> = HashMap::default();
            self.codes()
                .for_each(|(system, code)| systems.entry(code).or_default().push(system));
            systems
        })
    }
}

/// A code system that the release lists in full.
pub struct ListedSystem {
    /// The value set of all its codes.
    pub value_set: &'static str,
    /// `is-a` and then each child and its parent, with tabs between. It is empty if they are not known.
    links: &'static str,
    system: OnceLock<Box<CodeSystem>>,
}

/// The codes and the hierarchy that the release has of a code system. It has no displays.
pub(super) fn as_code_system(
    release: &'static ReleaseTable,
    url: &str,
) -> Option<&'static CodeSystem> {
    let listed = code_system(release, url)?;
    if let Some(system) = listed.system.get() {
        return Some(system);
    }
    let codes = value_set(release, listed.value_set)?
        .codes()
        .map(|(_, code)| code);
    let links = listed.links.strip_prefix("is-a").map(|links| {
        let mut codes = links.split('\t').skip(1);
        std::iter::from_fn(|| codes.next().zip(codes.next())).collect()
    });
    Some(
        listed
            .system
            .get_or_init(|| Box::new(CodeSystem::of_codes(url, codes, links))),
    )
}

pub fn code_system(release: &'static ReleaseTable, url: &str) -> Option<&'static ListedSystem> {
    let read = |(url, rest): (&'static str, &'static str)| {
        let (value_set, links) = rest.split_once('\t').unwrap_or((rest, ""));
        (
            url,
            ListedSystem {
                value_set,
                links,
                system: OnceLock::new(),
            },
        )
    };
    release
        .cache(|| {
            rows(release.specification.code_systems)
                .map(read)
                .collect::<HashMap<_, _>>()
        })
        .get(url)
}
