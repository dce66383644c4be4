//! Whether a code is in a value set, as far as what is loaded can tell.
//!
//! No set is expanded: the code is tested against each part. So a set that takes in all of LOINC
//! still decides about a code of another system.

use super::imports::Imports;
use super::index::{FEW_PARTS, PartIndex};
use super::value_set::ConceptSet;
use super::versions::is_meant;
use super::{CodeSystem, Missing, OpenSet, Terminology, ValueSet, Versions, specification};
use crate::base::unversioned;

/// How deep value sets may include one another, and how many one search may visit.
pub(super) const MAX_DEPTH: usize = 24;
const MAX_VISITS: usize = 10_000;

#[derive(Clone, Copy)]
pub enum Membership<'a> {
    Known(bool),
    Unknown(Missing<'a>),
}

impl Membership<'_> {
    pub fn or(self, other: impl FnOnce() -> Self) -> Self {
        if let Self::Known(true) = self {
            return self;
        }
        match other() {
            Self::Known(false) => self,
            Self::Unknown(_) if matches!(self, Self::Unknown(_)) => self,
            other => other,
        }
    }

    pub fn and(self, other: impl FnOnce() -> Self) -> Self {
        self.not().or(|| other().not()).not()
    }

    fn not(self) -> Self {
        match self {
            Self::Known(found) => Self::Known(!found),
            unknown => unknown,
        }
    }
}

/// What one `include` that names a system said of a code.
#[derive(Clone, Copy)]
pub struct Sighting<'a> {
    pub part: &'a ConceptSet,
    pub system: &'a str,
    /// The version that the part means, if it means one.
    pub wanted: Option<&'a str>,
    pub source: Option<&'a CodeSystem>,
    pub is_found: bool,
    /// Whether the code was refused for being inactive.
    pub is_inactive: bool,
    /// Whether the code was refused for naming another version than the part means.
    pub is_other_version: bool,
}

#[derive(Clone, Copy)]
enum Side {
    Include,
    Exclude,
}

/// The system of a value set that has no resource, and the concept that its codes lie below.
pub(super) fn implied(canonical: &str) -> Option<(&str, Option<&str>)> {
    match unversioned(canonical) {
        "http://loinc.org/vs" => Some(("http://loinc.org", None)),
        url => match url.split_once("?fhir_vs")? {
            (system, _) if system.starts_with("http://snomed.info/sct/") => None,
            (system, "") => Some((system, None)),
            (system, rest) => Some((system, Some(rest.strip_prefix("=isa/")?))),
        },
    }
}

/// The test of one code. With no system, it is looked for in every system.
pub struct MembershipTest<'a, 'c> {
    terminology: Terminology<'a>,
    versions: &'a Versions,
    system: Option<&'c str>,
    version: Option<&'c str>,
    code: &'c str,
    /// If these are kept, every include that could have the code is tried.
    sightings: Option<Vec<Sighting<'a>>>,
    depth: usize,
    visits: usize,
}

impl<'a: 'c, 'c> MembershipTest<'a, 'c> {
    pub fn new(terminology: Terminology<'a>, system: Option<&'c str>, code: &'c str) -> Self {
        Self {
            terminology,
            versions: Versions::NONE,
            system,
            version: None,
            code,
            sightings: None,
            depth: 0,
            visits: 0,
        }
    }

    /// With the versions that the caller asks for, and the one that the code says it is of.
    #[must_use]
    pub fn with_versions(self, versions: &'a Versions, version: Option<&'c str>) -> Self {
        Self {
            versions,
            version,
            ..self
        }
    }

    /// The answer of [`in_set`](Self::in_set), and what each include said.
    pub fn traced(mut self, set: &'a ValueSet) -> (Membership<'a>, Vec<Sighting<'a>>) {
        self.sightings = Some(Vec::new());
        (self.in_set(set), self.sightings.unwrap_or_default())
    }

    pub fn by_url(&mut self, canonical: &'a str) -> Membership<'a> {
        let loaded = match self.terminology.loaded_set(canonical, self.versions) {
            Ok(set) => self.in_set(set),
            Err(missing) => Membership::Unknown(missing),
        };
        match loaded {
            Membership::Unknown(_) => (self
                .in_specification(unversioned(canonical))
                .map(Membership::Known))
            .or_else(|| self.in_implied(canonical))
            .unwrap_or(loaded),
            known => known,
        }
    }

    fn in_specification(&self, url: &str) -> Option<bool> {
        let release = self.terminology.release?;
        let is_listed = specification::has_code(release, url, self.system, self.code)?;
        // The release's list of a whole code system may be older than the system that is at hand.
        let is_newer = || {
            let system = specification::value_set(release, url)?.system()?;
            let is_whole = specification::code_system(release, system)?.value_set == url;
            let is_asked = self.system.is_none_or(|given| given == system);
            (is_whole && is_asked).then(|| {
                self.terminology
                    .code_system(system, None)?
                    .concept(self.code)
            })?
        };
        Some(is_listed || is_newer().is_some())
    }

    fn in_implied(&self, canonical: &'a str) -> Option<Membership<'a>> {
        let (url, top) = implied(canonical)?;
        if self.system.is_some_and(|given| given != url) {
            return Some(Membership::Known(false));
        }
        let Some(system) = self.terminology.code_system(url, self.version) else {
            return Some(Membership::Unknown(Missing::CodeSystem(url)));
        };
        let is_found = system.concept(self.code).is_some()
            && top.is_none_or(|top| system.is_a(self.code, top));
        Some(match is_found || system.complete {
            true => Membership::Known(is_found),
            false => Membership::Unknown(Missing::WholeCodeSystem(url)),
        })
    }

    pub fn in_set(&mut self, set: &'a ValueSet) -> Membership<'a> {
        self.visits += 1;
        if self.depth >= MAX_DEPTH || self.visits > MAX_VISITS {
            return Membership::Unknown(Missing::Circular);
        }
        self.depth += 1;
        let composed = match (set.include.is_empty(), set.exclude.is_empty()) {
            (true, _) => Membership::Unknown(Missing::Content),
            (false, true) => self.in_parts(set, Side::Include),
            (false, false) => self.in_some_version(set),
        };
        self.depth -= 1;
        let (Membership::Unknown(_), Some(expansion)) = (composed, &set.expansion) else {
            return composed;
        };
        let systems = expansion.codes.get(self.code);
        let found = systems.is_some_and(|systems| {
            self.system
                .is_none_or(|system| systems.iter().any(|other| other.system == system))
        });
        if found || expansion.complete {
            Membership::Known(found)
        } else {
            composed
        }
    }

    /// Where a value set keeps versions apart, a code that is excluded in one may be included in another.
    fn in_some_version(&mut self, set: &'a ValueSet) -> Membership<'a> {
        let Some((system, versions)) = self
            .system
            .and_then(|system| Some((system, set.versions_apart(system)?)))
        else {
            return self.in_difference(set, None);
        };
        if self.version.is_some() {
            return self.in_difference(set, self.version);
        }
        versions
            .iter()
            .fold(Membership::Known(false), |found, stated| {
                found.or(|| {
                    let wanted = self
                        .versions
                        .of_system(system, Some(&**stated).filter(|text| !text.is_empty()));
                    let source = self.terminology.code_system(system, wanted);
                    self.version = source
                        .map(|source| &*source.version)
                        .filter(|text| !text.is_empty())
                        .or(wanted);
                    let found = self.in_difference(set, self.version);
                    self.version = None;
                    found
                })
            })
    }

    /// Whether the code is included, and is not excluded as a code of `version`.
    fn in_difference(&mut self, set: &'a ValueSet, version: Option<&'c str>) -> Membership<'a> {
        let before = self.sightings.as_ref().map_or(0, Vec::len);
        self.in_parts(set, Side::Include).and(|| {
            let given = std::mem::replace(&mut self.version, version);
            let mut sightings = self.sightings.take();
            let excluded = self.in_parts(set, Side::Exclude);
            if let (Membership::Known(true), Some(sightings)) = (excluded, &mut sightings) {
                sightings[before..]
                    .iter_mut()
                    .for_each(|sighting| sighting.is_found = false);
            }
            (self.version, self.sightings) = (given, sightings);
            excluded.not()
        })
    }

    fn in_parts(&mut self, set: &'a ValueSet, side: Side) -> Membership<'a> {
        let parts = match side {
            Side::Include => &set.include,
            Side::Exclude => &set.exclude,
        };
        if parts.len() <= FEW_PARTS {
            return self.in_any(set, parts.iter());
        }
        let source = |url: &str, stated: Option<&str>| {
            let wanted = self.versions.of_system(url, stated);
            let given = self
                .version
                .filter(|given| wanted.is_none_or(|wanted| is_meant(given, wanted)));
            self.terminology.known_system(url, given.or(wanted))
        };
        let has_many_imports =
            set.imports().nth(FEW_PARTS).is_some() && self.versions.value_sets.is_empty();
        let candidates = match self.terminology.loaded.filter(|_| has_many_imports) {
            Some(loaded) => loaded.imports(set, Imports::default).indices[side as usize]
                .get_or_init(|| PartIndex::new(set, parts, Some(self.terminology)))
                .candidates(self.system, self.code, source),
            None => set.indices[side as usize]
                .get_or_init(|| PartIndex::new(set, parts, None))
                .candidates(self.system, self.code, source),
        };
        self.in_any(set, candidates.into_iter().filter_map(|at| parts.get(at)))
    }

    fn in_any(
        &mut self,
        set: &'a ValueSet,
        parts: impl Iterator<Item = &'a ConceptSet>,
    ) -> Membership<'a> {
        let mut found = Membership::Known(false);
        for part in parts {
            let in_part = self.in_part(set, part);
            found = found.or(|| in_part);
            if matches!(found, Membership::Known(true)) && self.sightings.is_none() {
                break;
            }
        }
        found
    }

    pub(super) fn in_part(&mut self, set: &'a ValueSet, part: &'a ConceptSet) -> Membership<'a> {
        let own = match part.system.as_deref().map(unversioned) {
            Some(system) if self.system.is_some_and(|given| given != system) => {
                Membership::Known(false)
            }
            Some(system) => self.in_system(system, part, set.active_only),
            None if part.codes.is_empty() && part.value_sets.is_empty() => {
                Membership::Unknown(Missing::Content)
            }
            None => Membership::Known(part.codes.is_empty() || part.codes.contains_key(self.code)),
        };
        part.value_sets.iter().fold(own, |found, url| {
            found.and(|| {
                match url.strip_prefix('#').and_then(|id| set.contained.get(id)) {
                    Some(contained) => self.in_set(contained),
                    None => self.by_url(url),
                }
                .and(|| Membership::Known(!set.active_only || !self.is_inactive()))
            })
        })
    }

    fn is_inactive(&self) -> bool {
        let system = self
            .system
            .and_then(|system| self.terminology.code_system(system, self.version));
        system
            .and_then(|system| system.concept(self.code))
            .is_some_and(|concept| concept.is_inactive())
    }

    fn in_system(
        &mut self,
        url: &'a str,
        part: &'a ConceptSet,
        active_only: bool,
    ) -> Membership<'a> {
        let is_listed = part.codes.contains_key(self.code);
        let is_plain = !active_only && self.version.is_none() && self.sightings.is_none();
        if is_listed && is_plain && part.filters.is_empty() {
            return Membership::Known(true);
        }
        let wanted = self.versions.of_system(url, part.stated_version());
        let is_other_version = self
            .version
            .zip(wanted)
            .is_some_and(|(given, wanted)| !is_meant(given, wanted));
        let version = self.version.filter(|_| !is_other_version).or(wanted);
        // The release's lists are not consulted for a listed code: it may be newer than they are.
        let source = match part.codes.is_empty() || (is_listed && !part.filters.is_empty()) {
            true => self.terminology.known_system(url, version),
            false => self.terminology.code_system(url, version),
        };
        let in_other_case = |system: &CodeSystem| {
            !system.is_case_sensitive() && part.codes.in_any_case(self.code).is_some()
        };
        if !part.codes.is_empty() && !is_listed && !source.is_some_and(in_other_case) {
            return Membership::Known(false);
        }
        let concept = source.and_then(|source| source.concept(self.code));
        let is_inactive = active_only && concept.is_some_and(|concept| concept.is_inactive());
        let found = match source.zip(concept) {
            _ if is_other_version || is_inactive => Membership::Known(false),
            Some((source, concept)) => {
                part.filters
                    .iter()
                    .fold(Membership::Known(true), |found, filter| {
                        let (property, op) = (&*filter.property, &*filter.op);
                        let unknown = Membership::Unknown(Missing::Filter { property, op });
                        found.and(|| {
                            filter
                                .keeps(source, self.code, concept)
                                .map_or(unknown, Membership::Known)
                        })
                    })
            }
            None if !part.codes.is_empty() && part.filters.is_empty() => Membership::Known(true),
            None => match (source, OpenSet::of_system(url)) {
                (Some(source), _) if source.complete => Membership::Known(false),
                (_, Some(open)) if part.filters.is_empty() => {
                    Membership::Known(open.admits(None, self.code))
                }
                (Some(_), _) => Membership::Unknown(Missing::WholeCodeSystem(url)),
                (None, _) => Membership::Unknown(self.terminology.absence(url, wanted)),
            },
        };
        if let Some(sightings) = &mut self.sightings {
            let is_found = matches!(found, Membership::Known(true));
            sightings.push(Sighting {
                part,
                system: url,
                wanted,
                source,
                is_found,
                is_inactive,
                is_other_version,
            });
        }
        found
    }
}
