//! Whether a code is in a value set, as far as what is loaded can tell.
//!
//! No set is expanded: the code is tested against each part. So a set that takes in all of LOINC
//! still decides about a code of another system.

use super::code_system::Concept;
use super::value_set::ConceptSet;
use super::{CodeSystem, Terminology, ValueSet, specification};
use crate::base::unversioned;

/// How deep value sets may include one another, and how many one search may visit.
const MAX_DEPTH: usize = 24;
const MAX_VISITS: usize = 10_000;

#[derive(Clone, Copy)]
pub enum Membership<'a> {
    Known(bool),
    Unknown(Missing<'a>),
}

/// The definition that is needed to tell whether a code is in a value set.
#[derive(Clone, Copy)]
pub enum Missing<'a> {
    ValueSet(&'a str),
    CodeSystem(&'a str),
    WholeCodeSystem(&'a str),
    Filter { property: &'a str, op: &'a str },
    Content,
    Circular,
    Unreadable(&'a crate::package::LoadError),
}

impl Missing<'_> {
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

/// The test of one code. With no system, it is looked for in every system.
pub struct MembershipTest<'a, 'c> {
    terminology: Terminology<'a>,
    system: Option<&'c str>,
    code: &'c str,
    depth: usize,
    visits: usize,
}

impl<'a, 'c> MembershipTest<'a, 'c> {
    pub fn new(terminology: Terminology<'a>, system: Option<&'c str>, code: &'c str) -> Self {
        Self {
            terminology,
            system,
            code,
            depth: 0,
            visits: 0,
        }
    }

    pub fn by_url(&mut self, canonical: &'a str) -> Membership<'a> {
        let loaded = match self
            .terminology
            .loaded
            .and_then(|loaded| loaded.value_sets.get(canonical))
            .map(|set| set.get())
        {
            Some(Ok(set)) => self.in_set(set),
            Some(Err(error)) => Membership::Unknown(Missing::Unreadable(error)),
            None => Membership::Unknown(Missing::ValueSet(canonical)),
        };
        let built_in = || {
            specification::has_code(
                self.terminology.release?,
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
            return Membership::Unknown(Missing::Circular);
        }
        self.depth += 1;
        let composed = if set.include.is_empty() {
            Membership::Unknown(Missing::Content)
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
                .is_none_or(|system| systems.iter().any(|other| other.system == system))
        });
        if found || expansion.complete {
            Membership::Known(found)
        } else {
            composed
        }
    }

    fn in_parts(&mut self, set: &'a ValueSet, parts: &'a [ConceptSet]) -> Membership<'a> {
        parts.iter().fold(Membership::Known(false), |found, part| {
            found.or(|| self.in_part(set, part))
        })
    }

    pub(super) fn in_part(&mut self, set: &'a ValueSet, part: &'a ConceptSet) -> Membership<'a> {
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
                Membership::Unknown(Missing::Content)
            }
            None => Membership::Known(part.codes.is_empty() || part.codes.contains_key(self.code)),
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

    fn is_inactive(&self) -> bool {
        let system = self
            .system
            .and_then(|system| self.terminology.code_system(system, None));
        system
            .and_then(|system| system.concept(self.code))
            .is_some_and(|concept| concept.is_inactive())
    }

    fn in_system(&self, url: &'a str, part: &'a ConceptSet, active_only: bool) -> Membership<'a> {
        let listed = part.codes.contains_key(self.code);
        if listed && !active_only && part.filters.is_empty() {
            return Membership::Known(true);
        }
        let system = self.terminology.code_system(url, part.version.as_deref());
        let in_other_case = |system: &CodeSystem| {
            !system.is_case_sensitive()
                && part
                    .codes
                    .keys()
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
                Some(_) => Membership::Unknown(Missing::WholeCodeSystem(url)),
                None => self
                    .in_specification(url, part)
                    .unwrap_or(Membership::Unknown(Missing::CodeSystem(url))),
            };
        };
        Membership::Known(!(active_only && concept.is_inactive()))
            .and(|| self.in_filters(part, system, concept))
    }

    /// `None` if the release does not list the system, or not the hierarchy that the part's filters need.
    fn in_specification(&self, url: &str, part: &'a ConceptSet) -> Option<Membership<'a>> {
        let release = self.terminology.release?;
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

    fn in_filters(
        &self,
        part: &'a ConceptSet,
        system: &CodeSystem,
        concept: &Concept,
    ) -> Membership<'a> {
        part.filters
            .iter()
            .fold(Membership::Known(true), |found, filter| {
                let unknown = Membership::Unknown(Missing::Filter {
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
