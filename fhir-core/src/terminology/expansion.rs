//! Listing the codes of a value set.
//!
//! The codes that its parts could have are gathered, and each is put to the test of membership, so
//! the list and the test cannot disagree.

use std::rc::Rc;

use foldhash::{HashMap, HashSet};

use super::membership::{MAX_DEPTH, implied};
use super::value_set::ConceptSet;
use super::{
    CodeSystem, Concept, ListedCode, Membership, MembershipTest, Missing, Terminology, ValueSet,
    Versions, specification,
};
use crate::base::unversioned;

/// How many codes one expansion may put to the test.
const MAX_CANDIDATES: usize = 4_000_000;

/// One code of a value set. A text that is not known is empty.
#[derive(Clone, Copy, Default)]
pub struct ExpandedCode<'a> {
    pub system: &'a str,
    pub code: &'a str,
    pub display: &'a str,
    pub definition: &'a str,
}

impl<'a> Terminology<'a> {
    /// The codes that the value set's `compose` describes, in its order. `None` unless all that this
    /// takes is at hand.
    pub fn expand(self, set: &'a ValueSet) -> Option<Vec<ExpandedCode<'a>>> {
        let members = Expander::new(self, Versions::NONE, false)
            .members(set)
            .ok()?;
        Some(distinct(members.iter().map(|member| {
            let concept = member.concept.filter(|_| member.listed.is_none());
            ExpandedCode {
                system: member.system,
                code: member.code,
                display: concept.map_or(member.display, |concept| &concept.display),
                definition: concept.map_or("", |concept| &concept.definition),
            }
        })))
    }

    /// The codes of the value set's own `expansion`, which may be only some of them. Abstract ones,
    /// which data may not use, are left out.
    pub fn published(self, set: &'a ValueSet) -> Vec<ExpandedCode<'a>> {
        let codes = set.expansion.iter().flat_map(|expansion| &expansion.codes);
        let mut entries: Vec<_> = codes
            .flat_map(|(code, entries)| entries.iter().map(move |entry| (code, entry)))
            .collect();
        entries.sort_by_key(|(_, entry)| entry.position);
        distinct(entries.into_iter().map(|(code, entry)| {
            let concept = self
                .code_system(&entry.system, None)
                .and_then(|system| system.concept(code));
            let definition = concept.map_or("", |concept| &concept.definition);
            ExpandedCode {
                system: &entry.system,
                code,
                display: &entry.display,
                definition,
            }
        }))
    }
}

/// One code of a value set, and what is known of it.
#[derive(Clone, Copy, Default)]
pub struct Member<'a> {
    pub system: &'a str,
    pub code: &'a str,
    /// The display that the value set gives it, or nothing.
    pub display: &'a str,
    pub source: Option<&'a CodeSystem>,
    pub concept: Option<&'a Concept>,
    pub listed: Option<&'a ListedCode>,
    /// Whether the value set has the same code of another version as another member.
    pub is_versioned: bool,
}

impl<'a> Member<'a> {
    pub fn of(system: &'a str, code: &'a str, source: Option<&'a CodeSystem>) -> Self {
        let concept = source.and_then(|source| source.concept(code));
        Self {
            system,
            code,
            source,
            concept,
            ..Self::default()
        }
    }

    pub fn version(&self) -> Option<&'a str> {
        Some(&*self.source?.version).filter(|version| !version.is_empty())
    }
}

type Members<'a> = Result<Vec<Member<'a>>, Missing<'a>>;

/// One expansion.
pub struct Expander<'a> {
    terminology: Terminology<'a>,
    versions: &'a Versions,
    /// Whether it may take the codes of a fragment, and of an expansion that a value set carries.
    takes_all_at_hand: bool,
    /// The members of each value set that has been met. `None` while they are being worked out.
    known: HashMap<u64, Option<Rc<Vec<Member<'a>>>>>,
    depth: usize,
    candidates: usize,
    /// The code systems and the other value sets that codes were taken from. Each may stand many times.
    pub systems: Vec<&'a CodeSystem>,
    pub imports: Vec<&'a ValueSet>,
    /// The code systems that may have more codes for it than are at hand.
    pub fragments: Vec<&'a CodeSystem>,
}

impl<'a> Expander<'a> {
    pub fn new(
        terminology: Terminology<'a>,
        versions: &'a Versions,
        takes_all_at_hand: bool,
    ) -> Self {
        Self {
            terminology,
            versions,
            takes_all_at_hand,
            known: HashMap::default(),
            depth: 0,
            candidates: 0,
            systems: Vec::new(),
            imports: Vec::new(),
            fragments: Vec::new(),
        }
    }

    pub fn members(&mut self, set: &'a ValueSet) -> Result<Rc<Vec<Member<'a>>>, Missing<'a>> {
        if let Some(known) = self.known.get(&set.identity()) {
            return known.clone().ok_or(Missing::Circular);
        }
        if self.depth >= MAX_DEPTH {
            return Err(Missing::Circular);
        }
        self.known.insert(set.identity(), None);
        self.depth += 1;
        let composed = self.composed(set);
        self.depth -= 1;
        let members = Rc::new(match composed {
            Err(missing @ (Missing::RequiredVersion { .. } | Missing::TooLarge)) => {
                return Err(missing);
            }
            Err(_) if self.takes_all_at_hand && set.has_whole_expansion() => {
                let codes = self.terminology.published(set).into_iter();
                codes
                    .map(|code| Member {
                        display: code.display,
                        ..self.member(code.system, code.code)
                    })
                    .collect()
            }
            composed => composed?,
        });
        self.known.insert(set.identity(), Some(Rc::clone(&members)));
        Ok(members)
    }

    fn member(&self, system: &'a str, code: &'a str) -> Member<'a> {
        Member::of(
            system,
            code,
            self.terminology
                .code_system(system, self.versions.of_system(system, None)),
        )
    }

    fn composed(&mut self, set: &'a ValueSet) -> Members<'a> {
        if set.include.is_empty() {
            return Err(Missing::Content);
        }
        let (mut members, mut seen) = (Vec::new(), HashSet::default());
        for part in &set.include {
            let candidates = self.candidates(set, part)?;
            self.candidates += candidates.len();
            if self.candidates > MAX_CANDIDATES {
                return Err(Missing::TooLarge);
            }
            for mut candidate in candidates {
                candidate.is_versioned |= set.versions_apart(candidate.system).is_some();
                let version = candidate.version().filter(|_| candidate.is_versioned);
                let identity = (candidate.system, candidate.code, version);
                if seen.contains(&identity) {
                    continue;
                }
                let mut test =
                    MembershipTest::new(self.terminology, Some(candidate.system), candidate.code)
                        .with_versions(self.versions, version);
                let own = test.in_part(set, part);
                let found = if set.exclude.is_empty() {
                    own
                } else {
                    own.and(|| test.in_set(set))
                };
                match found {
                    Membership::Known(true) => {
                        seen.insert(identity);
                        members.push(candidate);
                    }
                    Membership::Known(false) => {}
                    Membership::Unknown(_)
                        if self.takes_all_at_hand
                            && candidate.source.is_some_and(|source| source.is_fragment) =>
                    {
                        self.fragments.extend(candidate.source);
                    }
                    Membership::Unknown(missing) => return Err(missing),
                }
            }
        }
        Ok(members)
    }

    /// Codes among which are all that one `include` has.
    fn candidates(&mut self, set: &'a ValueSet, part: &'a ConceptSet) -> Members<'a> {
        let Some(system) = part.system.as_deref().map(unversioned) else {
            return self.imported(set, part.value_sets.first().ok_or(Missing::Content)?);
        };
        let wanted = self.versions.of_system(system, part.stated_version());
        let source = match part.codes.is_empty() {
            true => self.terminology.known_system(system, wanted),
            false => self.terminology.code_system(system, wanted),
        };
        if let Some(source) = source {
            if let Some(required) = self.versions.unmet(system, &source.version) {
                return Err(Missing::RequiredVersion {
                    system,
                    version: &source.version,
                    required,
                });
            }
            self.systems.push(source);
        }
        let absence = self.terminology.absence(system, wanted);
        if !part.codes.is_empty() {
            // A list needs no code system, but one that is at hand in another version is a conflict.
            let is_conflict =
                !matches!(absence, Missing::CodeSystem(_)) && !specification::is_hl7(system);
            if self.takes_all_at_hand && source.is_none() && is_conflict {
                return Err(absence);
            }
            let member = |listed: &'a ListedCode| Member {
                display: &listed.display,
                listed: Some(listed),
                ..Member::of(system, &listed.code, source)
            };
            return Ok(part.codes.iter().map(member).collect());
        }
        let top = part.filters.iter().find_map(|filter| filter.top());
        match source
            .ok_or(absence)
            .and_then(|source| self.of_system(system, source, top))
        {
            Err(_) if self.takes_all_at_hand && !part.value_sets.is_empty() => {
                self.imported(set, &part.value_sets[0])
            }
            members => members,
        }
    }

    /// The concepts of a code system, or those at and below `top`.
    fn of_system(
        &mut self,
        system: &'a str,
        source: &'a CodeSystem,
        top: Option<&str>,
    ) -> Members<'a> {
        match source.complete {
            true => {}
            false if self.takes_all_at_hand && source.is_fragment => self.fragments.push(source),
            false => return Err(Missing::WholeCodeSystem(system)),
        }
        let family = top
            .filter(|_| source.hierarchy.is_some())
            .and_then(|top| source.family(top));
        let member = |concept: &'a Concept| Member {
            system,
            code: &concept.code,
            source: Some(source),
            concept: Some(concept),
            ..Member::default()
        };
        Ok(family
            .unwrap_or_else(|| source.concepts())
            .into_iter()
            .map(member)
            .collect())
    }

    fn imported(&mut self, owner: &'a ValueSet, canonical: &'a str) -> Members<'a> {
        let import = self.terminology.import(owner, canonical, self.versions);
        self.imports.extend(import.ok());
        let missing = match import.and_then(|set| self.members(set)) {
            Ok(members) => return Ok(members.to_vec()),
            Err(missing) => missing,
        };
        if let Some((system, top)) = implied(canonical) {
            let source = self
                .terminology
                .code_system(system, None)
                .ok_or(Missing::CodeSystem(system))?;
            return self.of_system(system, source, top);
        }
        let release = self.terminology.release.ok_or(missing)?;
        let listed = specification::value_set(release, unversioned(canonical)).ok_or(missing)?;
        Ok(listed
            .codes()
            .map(|(system, code)| self.member(system, code))
            .collect())
    }
}

/// The first with each system and code.
fn distinct<'a>(codes: impl IntoIterator<Item = ExpandedCode<'a>>) -> Vec<ExpandedCode<'a>> {
    let mut seen = HashSet::default();
    codes
        .into_iter()
        .filter(|code| seen.insert((code.system, code.code)))
        .collect()
}
