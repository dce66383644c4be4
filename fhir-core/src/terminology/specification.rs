//! The value sets and code systems that are part of a release, and so need no loading.

use std::sync::OnceLock;

use foldhash::HashMap;

use super::CodeSystem;
use crate::model::{ReleaseTable, rows};

/// What the URLs of a release's value sets start with. Any other is turned away before an index is built.
const PUBLISHERS: [&str; 2] = ["http://hl7.org/fhir/", "http://terminology.hl7.org/"];

/// The value set with this URL, if the release lists it in full.
pub fn value_set(release: &'static ReleaseTable, url: &str) -> Option<&'static ListedSet> {
    let index = || {
        let mut sets: HashMap<_, ListedSet> = HashMap::default();
        for (url, codes) in rows(release.specification.value_sets) {
            sets.entry(url).or_default().lines.push(codes);
        }
        sets
    };
    let is_published = PUBLISHERS
        .iter()
        .any(|publisher| url.starts_with(publisher));
    is_published.then(|| release.cache(index).get(url))?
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
}

impl ListedSet {
    /// Each system and code, in order.
    pub fn codes(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let lines = self.lines.iter().flat_map(|line| rows(line));
        lines.flat_map(|(system, codes)| codes.split('\t').map(move |code| (system, code)))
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
    hierarchy: OnceLock<Box<CodeSystem>>,
}

impl ListedSystem {
    pub fn hierarchy(&self) -> Option<&CodeSystem> {
        let mut codes = self.links.strip_prefix("is-a")?.split('\t').skip(1);
        let links = std::iter::from_fn(move || codes.next().zip(codes.next()));
        Some(
            self.hierarchy
                .get_or_init(|| Box::new(CodeSystem::of_hierarchy(links))),
        )
    }
}

pub fn code_system(release: &'static ReleaseTable, url: &str) -> Option<&'static ListedSystem> {
    let read = |(url, rest): (&'static str, &'static str)| {
        let (value_set, links) = rest.split_once('\t').unwrap_or((rest, ""));
        (
            url,
            ListedSystem {
                value_set,
                links,
                hierarchy: OnceLock::new(),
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
