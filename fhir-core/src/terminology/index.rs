//! Which of a value set's many parts could have a code, so that a test need not try them all.

use std::hash::BuildHasher;

use foldhash::fast::RandomState;
use foldhash::{HashMap, HashSet};

use super::membership::{MAX_DEPTH, implied};
use super::specification::is_hl7;
use super::value_set::ConceptSet;
use super::{CodeSystem, Missing, Terminology, ValueSet, Versions};
use crate::base::unversioned;

/// Up to this many parts are quicker to try than to look up.
pub(super) const FEW_PARTS: usize = 8;

/// How many codes and parts of other value sets one index takes in.
const MAX_IMPORTED: usize = 2_000_000;

/// Each number is the position of a part. Keys are hashes: a part that is found by chance fails its test.
#[derive(Debug, Default)]
pub(super) struct PartIndex {
    hasher: RandomState,
    keyed: HashMap<u64, Vec<usize>>,
    /// For each system, its parts that list no codes.
    unlisted: HashMap<String, Groups>,
    /// The parts that any code could be in.
    other: Vec<usize>,
}

/// Parts by the version that they name and by how they select.
type Groups = HashMap<(Option<String>, Selection), Vec<usize>>;

#[derive(Debug, PartialEq, Eq, Hash)]
enum Selection {
    /// All of the system, and nothing else is asked.
    Whole,
    /// What lies below one concept.
    Hierarchy,
    /// What has one value of this property.
    Property(String),
    Other,
}

#[derive(Hash)]
enum Key<'a> {
    /// A listed code in lower case, in any system.
    Code(&'a str),
    /// The same, in the system that the part names.
    Coding(Option<&'a str>, &'a str),
    Below(&'a str, &'a str),
    Property(&'a str, &'a str, &'a str),
}

struct Builder<'a> {
    index: PartIndex,
    terminology: Option<Terminology<'a>>,
    /// The part that is being indexed, and the value sets that it has led to.
    at: usize,
    seen: HashSet<u64>,
    imported: usize,
    has_missing: bool,
}

impl PartIndex {
    /// With a terminology, the index looks into the value sets that the parts name.
    pub fn new<'a>(
        set: &'a ValueSet,
        parts: &'a [ConceptSet],
        terminology: Option<Terminology<'a>>,
    ) -> Self {
        let mut builder = Builder {
            index: Self::default(),
            terminology,
            at: 0,
            seen: HashSet::default(),
            imported: 0,
            has_missing: false,
        };
        for (at, part) in parts.iter().enumerate() {
            builder.at = at;
            builder.seen.clear();
            builder.add(set, part, true, 0);
        }
        builder.index
    }

    /// The parts to try, in order. `source` finds the code system that a part means by a URL and a version.
    pub fn candidates<'s>(
        &self,
        system: Option<&str>,
        code: &str,
        source: impl Fn(&str, Option<&str>) -> Option<&'s CodeSystem>,
    ) -> Vec<usize> {
        let keyed = |key| {
            self.keyed
                .get(&self.hasher.hash_one::<Key<'_>>(key))
                .into_iter()
                .flatten()
        };
        let lower = code.to_lowercase();
        let mut found = self.other.clone();
        match system {
            Some(_) => found
                .extend(keyed(Key::Coding(system, &lower)).chain(keyed(Key::Coding(None, &lower)))),
            None => found.extend(keyed(Key::Code(&lower))),
        }
        let named = system.and_then(|system| self.unlisted.get_key_value(system));
        let all = system
            .is_none()
            .then_some(&self.unlisted)
            .into_iter()
            .flatten();
        for (url, groups) in named.into_iter().chain(all) {
            for ((version, selection), parts) in groups {
                // Where no key decides, the first part answers as all the others would.
                found.extend(parts.first());
                let source = source(url, version.as_deref());
                let known = source.and_then(|source| Some((source, source.concept(code)?)));
                match (selection, known) {
                    (Selection::Other, _) => found.extend(parts),
                    (Selection::Whole, _) | (_, None) => {}
                    (Selection::Hierarchy, Some((source, concept)))
                        if source.complete && source.hierarchy.is_some() =>
                    {
                        for above in source.ancestors(concept).chain([code]) {
                            let key = self.hasher.hash_one(Key::Below(url, &above.to_lowercase()));
                            found.extend(self.keyed.get(&key).into_iter().flatten());
                        }
                    }
                    (Selection::Property(name), Some((source, concept)))
                        if source.has_property(name) =>
                    {
                        for value in concept.property(name) {
                            found.extend(keyed(Key::Property(url, name, value)));
                        }
                    }
                    _ => found.extend(parts),
                }
            }
        }
        found.sort_unstable();
        found.dedup();
        found
    }
}

impl<'a> Builder<'a> {
    fn key(&mut self, key: Key<'_>) {
        let parts = self
            .index
            .keyed
            .entry(self.index.hasher.hash_one(key))
            .or_default();
        if parts.last() != Some(&self.at) {
            parts.push(self.at);
        }
    }

    /// `is_sole` says that nothing but `part` decides whether the part that is being indexed has a code.
    fn add(&mut self, owner: &'a ValueSet, part: &'a ConceptSet, is_sole: bool, depth: usize) {
        let system = part.system.as_deref().map(unversioned);
        if !part.codes.is_empty() {
            for code in part.codes.keys().map(str::to_lowercase) {
                self.key(Key::Code(&code));
                self.key(Key::Coding(system, &code));
            }
        } else if let Some(system) = system {
            let selection = match is_sole && part.value_sets.is_empty() {
                true => self.selection(system, part),
                false => Selection::Other,
            };
            let groups = self.index.unlisted.entry(system.to_owned()).or_default();
            let version = part.stated_version().map(str::to_owned);
            groups
                .entry((version, selection))
                .or_default()
                .push(self.at);
        } else if !self.add_import(owner, part, is_sole && part.value_sets.len() == 1, depth) {
            self.index.other.push(self.at);
        }
    }

    fn selection(&mut self, system: &str, part: &ConceptSet) -> Selection {
        if let Some(top) = part.filters.iter().find_map(|filter| filter.top()) {
            self.key(Key::Below(system, &top.to_lowercase()));
            return Selection::Hierarchy;
        }
        match part.filters.iter().find_map(|filter| filter.equality()) {
            Some((name, value)) => {
                self.key(Key::Property(system, name, value));
                Selection::Property(name.to_owned())
            }
            None if part.filters.is_empty() => Selection::Whole,
            None => Selection::Other,
        }
    }

    /// Indexes a part by the first value set that it names, and says whether that could be done.
    fn add_import(
        &mut self,
        owner: &'a ValueSet,
        part: &'a ConceptSet,
        is_sole: bool,
        depth: usize,
    ) -> bool {
        let Some((terminology, canonical)) = self.terminology.zip(part.value_sets.first()) else {
            return false;
        };
        let has_fallback = is_hl7(canonical) || implied(canonical).is_some();
        let set = match terminology.import(owner, canonical, Versions::NONE) {
            Ok(set) => set,
            // One value set that is not loaded leaves the answer as open as many do.
            Err(Missing::ValueSet(_)) if is_sole && !has_fallback => {
                return std::mem::replace(&mut self.has_missing, true);
            }
            Err(_) => return false,
        };
        let is_listed = set.include.iter().all(|part| !part.codes.is_empty());
        let is_composed =
            !set.include.is_empty() && (is_listed || (set.expansion.is_none() && !has_fallback));
        self.imported += set
            .include
            .iter()
            .map(|part| 1 + part.codes.len())
            .sum::<usize>();
        if !is_composed
            || depth >= MAX_DEPTH
            || self.imported > MAX_IMPORTED
            || !self.seen.insert(set.identity())
        {
            return false;
        }
        for part in &set.include {
            self.add(
                set,
                part,
                is_sole && set.exclude.is_empty() && !set.active_only,
                depth + 1,
            );
        }
        true
    }
}
