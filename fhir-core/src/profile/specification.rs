//! The profiles and value sets that are part of a release, and so need no loading.

use std::sync::{Mutex, OnceLock, PoisonError};

use foldhash::HashMap;

use super::canonical::CORE;
use super::terminology::CodeSystem;
use super::{Profile, Source};
use crate::release::ReleaseTable;
use crate::table::Type;

/// What the URLs of its profiles start with. Any other is turned away before an index is built.
const PROFILE_BASES: [&str; 2] = [CORE, "http://fhir-registry.smarthealthit.org/"];
/// The same for its value sets.
const PUBLISHERS: [&str; 2] = ["http://hl7.org/fhir/", "http://terminology.hl7.org/"];

/// One slot for R5, and one for R4.
type PerRelease<T> = [OnceLock<HashMap<&'static str, T>>; 2];

fn lines(text: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    text.lines().filter_map(|line| line.split_once('\t'))
}

pub(super) fn profile(release: &'static ReleaseTable, url: &str) -> Option<&'static Profile> {
    static PROFILES: PerRelease<(&str, OnceLock<Box<Profile>>)> = [const { OnceLock::new() }; 2];
    if !PROFILE_BASES.iter().any(|base| url.starts_with(base)) {
        return None;
    }
    let index = || {
        lines(release.spec_profiles)
            .map(|(url, json)| (url, (json, OnceLock::new())))
            .collect()
    };
    let (url, (json, profile)) = PROFILES[usize::from(release.is_r4())]
        .get_or_init(index)
        .get_key_value(url)?;
    Some(
        profile.get_or_init(|| Box::new(Profile::of(Source::Specification { url, json, release }))),
    )
}

/// The profile that adds nothing to one of the release's types.
pub(super) fn plain(release: &'static ReleaseTable, ty: &'static Type) -> &'static Profile {
    static PROFILES: Mutex<Vec<(&Type, &Profile)>> = Mutex::new(Vec::new());
    let mut profiles = PROFILES.lock().unwrap_or_else(PoisonError::into_inner);
    let known = profiles
        .iter()
        .find(|(other, _)| *other == ty)
        .map(|(_, profile)| *profile);
    known.unwrap_or_else(|| {
        let url = format!("{CORE}{}", ty.name()).leak();
        let json = format!(r#"{{"url":"{url}","type":"{}"}}"#, ty.name()).leak();
        let profile = Box::leak(Box::new(Profile::of(Source::Specification {
            url,
            json,
            release,
        })));
        profiles.push((ty, profile));
        profile
    })
}

/// Whether a value set has a code: in `system`, or with `None` in any. `None` if the release does not list the set.
pub(super) fn has_code(
    release: &'static ReleaseTable,
    url: &str,
    system: Option<&str>,
    code: &str,
) -> Option<bool> {
    static VALUE_SETS: PerRelease<ListedSet> = [const { OnceLock::new() }; 2];
    if !PUBLISHERS
        .iter()
        .any(|publisher| url.starts_with(publisher))
    {
        return None;
    }
    let sets = VALUE_SETS[usize::from(release.is_r4())].get_or_init(|| {
        let mut sets: HashMap<_, ListedSet> = HashMap::default();
        lines(release.spec_value_sets)
            .for_each(|(url, codes)| sets.entry(url).or_default().lines.push(codes));
        sets
    });
    let Some(listed) = sets.get(url) else {
        let set = url
            .starts_with(PUBLISHERS[0])
            .then(|| release.code_set(url))??;
        return Some(if system.is_some() {
            set.contains_coding(system, code)
        } else {
            set.contains(code)
        });
    };
    let systems = listed.systems().get(code);
    Some(systems.is_some_and(|systems| system.is_none_or(|system| systems.contains(&system))))
}

/// A value set that the release lists in full.
#[derive(Default)]
struct ListedSet {
    /// Each has a system and its codes, with tabs between.
    lines: Vec<&'static str>,
    systems: OnceLock<HashMap<&'static str, Vec<&'static str>>>,
}

impl ListedSet {
    /// The systems of each code.
    fn systems(&self) -> &HashMap<&'static str, Vec<&'static str>> {
        self.systems.get_or_init(|| {
            let mut systems: HashMap<_, Vec<_>> = HashMap::default();
            for (system, codes) in self.lines.iter().filter_map(|line| line.split_once('\t')) {
                for code in codes.split('\t') {
                    systems.entry(code).or_default().push(system);
                }
            }
            systems
        })
    }
}

/// A code system that the release lists in full.
pub(super) struct ListedSystem {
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

pub(super) fn code_system(
    release: &'static ReleaseTable,
    url: &str,
) -> Option<&'static ListedSystem> {
    static SYSTEMS: PerRelease<ListedSystem> = [const { OnceLock::new() }; 2];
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
    SYSTEMS[usize::from(release.is_r4())]
        .get_or_init(|| lines(release.spec_code_systems).map(read).collect())
        .get(url)
}
