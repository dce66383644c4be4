//! What a code maps to, and what maps to it.

use super::{
    Coded, Options, TerminologyError, TerminologyErrorKind, TerminologyService, unless_empty,
};
use crate::base::canonical::split;
use crate::base::unversioned;
use crate::terminology::versions::{canonical, is_meant};
use crate::terminology::{
    ConceptMap, Dependency, MapGroup, Mapping, Membership, MembershipTest, Unmapped,
};

/// How many maps may hand a code on to another.
const MAX_MAPS: usize = 8;

/// One mapping of a ConceptMap.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Translation {
    /// How the source is related to the target. A map may say that they are **not** related.
    pub relationship: Relationship,
    /// The system of the code that is mapped.
    pub source_system: String,
    /// The code that is mapped.
    pub source_code: String,
    /// The system of the code that it maps to.
    pub target_system: String,
    /// The code that it maps to.
    pub target_code: String,
    /// The display of that code, if the map or its code system has one.
    pub target_display: Option<String>,
    /// The canonical URL of the ConceptMap.
    pub map: String,
    pub(super) target_version: String,
    /// The code of a map of a release before R5.
    pub(super) equivalence: Option<String>,
    /// The values that other data must have for this mapping to hold.
    pub depends_on: Vec<Dependency>,
    /// The values that this mapping gives beside its code.
    pub products: Vec<Dependency>,
}

/// How a source concept is related to a target concept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Relationship {
    /// They mean the same.
    Equivalent,
    /// The source is a kind of the target.
    SourceIsNarrower,
    /// The target is a kind of the source.
    SourceIsBroader,
    /// They are related in some other way.
    RelatedTo,
    /// The map warns that they are not related.
    NotRelatedTo,
}

impl Relationship {
    /// R4's `equivalence` describes the target, and R5's `relationship` the source.
    fn read(code: &str) -> Self {
        match code {
            "equivalent" | "equal" => Self::Equivalent,
            "source-is-narrower-than-target" | "wider" | "subsumes" => Self::SourceIsNarrower,
            "source-is-broader-than-target" | "narrower" | "specializes" => Self::SourceIsBroader,
            "not-related-to" | "disjoint" | "unmatched" => Self::NotRelatedTo,
            _ => Self::RelatedTo,
        }
    }

    /// Its code in R5.
    pub fn code(self) -> &'static str {
        match self {
            Self::Equivalent => "equivalent",
            Self::SourceIsNarrower => "source-is-narrower-than-target",
            Self::SourceIsBroader => "source-is-broader-than-target",
            Self::RelatedTo => "related-to",
            Self::NotRelatedTo => "not-related-to",
        }
    }

    pub(super) fn equivalence(self) -> &'static str {
        match self {
            Self::Equivalent => "equivalent",
            Self::SourceIsNarrower => "wider",
            Self::SourceIsBroader => "narrower",
            Self::RelatedTo => "relatedto",
            Self::NotRelatedTo => "disjoint",
        }
    }
}

type Translations = Result<Vec<Translation>, TerminologyError>;

impl TerminologyService {
    /// What a code maps to, in the ConceptMap with this canonical URL or with `None` in all that are loaded and can be read.
    ///
    /// If a map's source scope is not at hand, every code counts as within it.
    ///
    /// # Errors
    /// If the map is not loaded, or needs a map or a value set that is not.
    pub fn translate(
        &self,
        source: Coded<'_>,
        map: Option<&str>,
    ) -> Result<Vec<Translation>, TerminologyError> {
        self.translate_in(&self.maps(map)?, source, false)
    }

    /// What maps to a code. A map's rule for the codes that it does not list is not run backwards.
    ///
    /// # Errors
    /// As for [`translate`](Self::translate).
    pub fn translate_back(
        &self,
        target: Coded<'_>,
        map: Option<&str>,
    ) -> Result<Vec<Translation>, TerminologyError> {
        self.translate_in(&self.maps(map)?, target, true)
    }

    pub(super) fn maps(
        &self,
        canonical: Option<&str>,
    ) -> Result<Vec<&ConceptMap>, TerminologyError> {
        let Some(canonical) = canonical else {
            return Ok(self.loaded.concept_maps());
        };
        let (url, version) = split(canonical);
        match self.loaded.concept_map(url, version).map(|map| map.get()) {
            Some(Ok(map)) => Ok(vec![map]),
            Some(Err(error)) => Err(TerminologyError::invalid(format_args!(
                "the concept map {canonical} cannot be read: {error}"
            ))),
            None => Err(TerminologyError::not_found(format_args!(
                "the concept map {canonical} is not loaded"
            ))),
        }
    }

    pub(super) fn translate_in(
        &self,
        maps: &[&ConceptMap],
        coded: Coded<'_>,
        is_backwards: bool,
    ) -> Translations {
        let Some(system) = coded.system.filter(|_| !coded.code.is_empty()) else {
            return Err(TerminologyError::invalid(
                "a translation needs a code and its system",
            ));
        };
        let mut search = Search {
            service: self,
            system,
            coded,
            found: Vec::new(),
            handed_on: 0,
        };
        for map in maps {
            match is_backwards {
                true => search.backwards(map)?,
                false => search.forwards(map)?,
            }
            search.handed_on = 0;
        }
        Ok(search.found)
    }
}

struct Search<'a> {
    service: &'a TerminologyService,
    system: &'a str,
    coded: Coded<'a>,
    found: Vec<Translation>,
    handed_on: usize,
}

impl Search<'_> {
    fn is_of(&self, system: &str, version: &str) -> bool {
        system == self.system
            && self
                .coded
                .version
                .is_none_or(|given| version.is_empty() || is_meant(given, version))
    }

    /// The code as its system spells it.
    fn code(&self) -> &str {
        let source = self
            .service
            .engine()
            .code_system(self.system, self.coded.version);
        source
            .and_then(|source| source.concept(self.coded.code))
            .map_or(self.coded.code, |concept| &concept.code)
    }

    fn is_in(&self, value_set: &str) -> Result<bool, TerminologyError> {
        if value_set.is_empty() {
            return Ok(false);
        }
        match MembershipTest::new(self.service.engine(), Some(self.system), self.coded.code)
            .by_url(value_set)
        {
            Membership::Known(found) => Ok(found),
            Membership::Unknown(missing) => Err(TerminologyError::of(missing, value_set)),
        }
    }

    /// A code, or the codes that a value set has of a system.
    fn codes(
        &self,
        system: &str,
        code: &str,
        value_set: &str,
    ) -> Result<Vec<String>, TerminologyError> {
        if value_set.is_empty() {
            return Ok(unless_empty(code).map(str::to_owned).into_iter().collect());
        }
        let concepts = self
            .service
            .expand(value_set, &Options::new())?
            .concepts
            .into_iter();
        Ok(concepts
            .filter(|concept| concept.system == system)
            .map(|concept| concept.code)
            .collect())
    }

    fn forwards(&mut self, map: &ConceptMap) -> Result<(), TerminologyError> {
        let code = self.code().to_owned();
        for group in &map.groups {
            if !self.is_of(&group.source, &group.source_version) {
                continue;
            }
            let mut mappings: Vec<&Mapping> = group.with_source(&code).collect();
            for mapping in group.with_source("") {
                mappings.extend(self.is_in(&mapping.source_set)?.then_some(mapping));
            }
            // The rule for unlisted codes holds only within the map's scope, and for codes that exist.
            let is_code = self
                .service
                .engine()
                .code_system(self.system, self.coded.version)
                .and_then(|source| source.defines(&code));
            let is_unmapped = mappings.is_empty()
                && is_code != Some(false)
                && (map.source_scope.is_empty()
                    || !matches!(self.is_in(&map.source_scope), Ok(false)));
            match group.unmapped.as_ref().filter(|_| is_unmapped) {
                None => {}
                Some(Unmapped::Fixed(mapping)) => mappings.push(mapping),
                Some(Unmapped::SameCode(mapping)) => self.add(map, group, mapping, &code, &code),
                Some(Unmapped::OtherMap(_)) if self.handed_on >= MAX_MAPS => {
                    let message = format!(
                        "the concept map {} hands the code on in a circle, or to too many others",
                        map.url
                    );
                    return Err(TerminologyError::new(
                        TerminologyErrorKind::Invalid,
                        message,
                    ));
                }
                Some(Unmapped::OtherMap(other)) => {
                    self.handed_on += 1;
                    self.service
                        .maps(Some(other))?
                        .into_iter()
                        .try_for_each(|other| self.forwards(other))?;
                }
            }
            for mapping in mappings {
                for target in self.codes(&group.target, &mapping.target, &mapping.target_set)? {
                    self.add(map, group, mapping, &code, &target);
                }
            }
        }
        Ok(())
    }

    fn backwards(&mut self, map: &ConceptMap) -> Result<(), TerminologyError> {
        let code = self.code().to_owned();
        for group in &map.groups {
            if !self.is_of(&group.target, &group.target_version) {
                continue;
            }
            let mut mappings: Vec<&Mapping> = group.with_target(&code).collect();
            for mapping in group.with_target("") {
                mappings.extend(self.is_in(&mapping.target_set)?.then_some(mapping));
            }
            for mapping in mappings {
                for source in self.codes(&group.source, &mapping.source, &mapping.source_set)? {
                    self.add(map, group, mapping, &source, &code);
                }
            }
        }
        Ok(())
    }

    fn add(
        &mut self,
        map: &ConceptMap,
        group: &MapGroup,
        mapping: &Mapping,
        source: &str,
        target: &str,
    ) {
        let system = self
            .service
            .engine()
            .code_system(&group.target, unless_empty(&group.target_version));
        let own = system.and_then(|system| unless_empty(&system.concept(target)?.display));
        let relationship = Relationship::read(&mapping.relation);
        self.found.push(Translation {
            relationship,
            source_system: group.source.clone(),
            source_code: source.to_owned(),
            target_system: group.target.clone(),
            target_code: target.to_owned(),
            target_display: unless_empty(&mapping.display).or(own).map(str::to_owned),
            map: canonical(unversioned(&map.url), &map.version),
            target_version: group.target_version.clone(),
            equivalence: unless_empty(&mapping.relation)
                .filter(|code| *code != relationship.code())
                .map(str::to_owned),
            depends_on: mapping.depends_on.clone(),
            products: mapping.products.clone(),
        });
    }
}
