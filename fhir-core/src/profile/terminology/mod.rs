//! Whether a code is in a value set, as far as what is loaded can tell.
//!
//! No set is expanded: the code is tested against each part. So a set that takes in all of LOINC
//! still decides about a code of another system.

mod code_system;
mod filter;
mod value_set;

pub(super) use code_system::CodeSystem;
pub(super) use value_set::ValueSet;

use super::canonical::unversioned;
use super::registry::Lookup;
use super::specification;
use code_system::Concept;
use value_set::Part;

/// How deep value sets may include one another, and how many one search may visit.
const MAX_DEPTH: usize = 24;
const MAX_VISITS: usize = 10_000;

#[derive(Clone, Copy)]
pub(super) enum Membership<'a> {
    Known(bool),
    Unknown(Lack<'a>),
}

/// What it would take to know.
#[derive(Clone, Copy)]
pub(super) enum Lack<'a> {
    ValueSet(&'a str),
    CodeSystem(&'a str),
    WholeCodeSystem(&'a str),
    Filter { property: &'a str, op: &'a str },
    Content,
    Circular,
    Unreadable(&'a super::LoadError),
}

impl Lack<'_> {
    /// Why the value set `url` cannot be used.
    pub fn describe(self, url: &str) -> String {
        let (before, name, after) = match self {
            Self::ValueSet(missing) if missing == url => (" is not loaded", "", ""),
            Self::ValueSet(missing) => (" needs the value set ", missing, ", which is not loaded"),
            Self::CodeSystem(missing) => {
                (" needs the code system ", missing, ", which is not loaded")
            }
            Self::WholeCodeSystem(partial) => (
                " needs the code system ",
                partial,
                ", of which only a part is loaded",
            ),
            Self::Content => (" lists no codes, or only some", "", ""),
            Self::Circular => (" includes itself, or too many other value sets", "", ""),
            Self::Filter { property, op } => {
                return format!(
                    "the value set {url} has a filter, `{property} {op}`, that needs a terminology server"
                );
            }
            Self::Unreadable(error) => {
                return format!("the value set {url} cannot be read: {error}");
            }
        };
        ["the value set ", url, before, name, after].concat()
    }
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

    fn and(self, other: impl FnOnce() -> Self) -> Self {
        self.not().or(|| other().not()).not()
    }

    fn not(self) -> Self {
        match self {
            Self::Known(found) => Self::Known(!found),
            unknown => unknown,
        }
    }
}

/// A search for one code. With no system, it is looked for in every system.
pub(super) struct Search<'a, 'c> {
    lookup: Lookup<'a>,
    system: Option<&'c str>,
    code: &'c str,
    depth: usize,
    visits: usize,
}

impl<'a, 'c> Search<'a, 'c> {
    pub fn new(lookup: Lookup<'a>, system: Option<&'c str>, code: &'c str) -> Self {
        Self {
            lookup,
            system,
            code,
            depth: 0,
            visits: 0,
        }
    }

    pub fn by_url(&mut self, canonical: &'a str) -> Membership<'a> {
        let loaded = match self
            .lookup
            .registry
            .and_then(|registry| registry.value_sets.get(canonical))
            .map(|set| set.get())
        {
            Some(Ok(set)) => self.in_set(set),
            Some(Err(error)) => Membership::Unknown(Lack::Unreadable(error)),
            None => Membership::Unknown(Lack::ValueSet(canonical)),
        };
        let built_in = || {
            specification::has_code(
                self.lookup.release?,
                unversioned(canonical),
                self.system,
                self.code,
            )
        };
        match loaded {
            Membership::Unknown(_) => built_in().map_or(loaded, Membership::Known),
            known => known,
        }
    }

    pub fn in_set(&mut self, set: &'a ValueSet) -> Membership<'a> {
        self.visits += 1;
        if self.depth >= MAX_DEPTH || self.visits > MAX_VISITS {
            return Membership::Unknown(Lack::Circular);
        }
        self.depth += 1;
        let composed = if set.include.is_empty() {
            Membership::Unknown(Lack::Content)
        } else {
            self.in_parts(set, &set.include)
                .and(|| self.in_parts(set, &set.exclude).not())
        };
        self.depth -= 1;
        let (Membership::Unknown(_), Some(expansion)) = (composed, &set.expansion) else {
            return composed;
        };
        let systems = expansion.codes.get(self.code);
        let found = systems.is_some_and(|systems| {
            self.system
                .is_none_or(|system| systems.iter().any(|other| other == system))
        });
        if found || expansion.complete {
            Membership::Known(found)
        } else {
            composed
        }
    }

    fn in_parts(&mut self, set: &'a ValueSet, parts: &'a [Part]) -> Membership<'a> {
        parts.iter().fold(Membership::Known(false), |found, part| {
            found.or(|| self.in_part(set, part))
        })
    }

    fn in_part(&mut self, set: &'a ValueSet, part: &'a Part) -> Membership<'a> {
        let own = match part.system.as_deref() {
            Some(system)
                if self
                    .system
                    .is_some_and(|given| given != unversioned(system)) =>
            {
                Membership::Known(false)
            }
            Some(system) => self.in_system(system, part, set.active_only),
            None if part.codes.is_empty() && part.value_sets.is_empty() => {
                Membership::Unknown(Lack::Content)
            }
            None => Membership::Known(part.codes.is_empty() || part.codes.contains(self.code)),
        };
        part.value_sets.iter().fold(own, |found, url| {
            found.and(
                || match url.strip_prefix('#').and_then(|id| set.contained.get(id)) {
                    Some(contained) => self.in_set(contained),
                    None => self
                        .by_url(url)
                        .and(|| Membership::Known(!set.active_only || !self.is_inactive())),
                },
            )
        })
    }

    fn loaded_system(&self, canonical: &str, version: Option<&str>) -> Option<&'a CodeSystem> {
        self.lookup.registry?.code_system(canonical, version)
    }

    fn is_inactive(&self) -> bool {
        let system = self
            .system
            .and_then(|system| self.loaded_system(system, None));
        system
            .and_then(|system| system.concept(self.code))
            .is_some_and(|concept| concept.is_inactive())
    }

    fn in_system(&self, url: &'a str, part: &'a Part, active_only: bool) -> Membership<'a> {
        let listed = part.codes.contains(self.code);
        if listed && !active_only && part.filters.is_empty() {
            return Membership::Known(true);
        }
        let system = self.loaded_system(url, part.version.as_deref());
        let in_other_case = |system: &CodeSystem| {
            !system.is_case_sensitive()
                && part
                    .codes
                    .iter()
                    .any(|code| system.key(code) == system.key(self.code))
        };
        if !part.codes.is_empty() && !listed && !system.is_some_and(in_other_case) {
            return Membership::Known(false);
        }
        let Some((system, concept)) =
            system.and_then(|system| Some((system, system.concept(self.code)?)))
        else {
            return match system {
                _ if !part.codes.is_empty() && part.filters.is_empty() => Membership::Known(true),
                Some(system) if system.complete => Membership::Known(false),
                Some(_) => Membership::Unknown(Lack::WholeCodeSystem(url)),
                None => self
                    .in_specification(url, part)
                    .unwrap_or(Membership::Unknown(Lack::CodeSystem(url))),
            };
        };
        Membership::Known(!(active_only && concept.is_inactive()))
            .and(|| self.in_filters(part, system, concept))
    }

    /// `None` if the release does not list the system, or not the hierarchy that the part's filters need.
    fn in_specification(&self, url: &str, part: &'a Part) -> Option<Membership<'a>> {
        let release = self.lookup.release?;
        let listed = specification::code_system(release, url)?;
        let found = specification::has_code(release, listed.value_set, Some(url), self.code)?;
        if !found || part.filters.is_empty() {
            return Some(Membership::Known(found));
        }
        let system = listed.hierarchy()?;
        Some(self.in_filters(
            part,
            system,
            system.concept(self.code).unwrap_or(&Concept::default()),
        ))
    }

    fn in_filters(&self, part: &'a Part, system: &CodeSystem, concept: &Concept) -> Membership<'a> {
        part.filters
            .iter()
            .fold(Membership::Known(true), |found, filter| {
                let unknown = Membership::Unknown(Lack::Filter {
                    property: &filter.property,
                    op: &filter.op,
                });
                found.and(|| {
                    filter
                        .keeps(system, self.code, concept)
                        .map_or(unknown, Membership::Known)
                })
            })
    }
}
