//! The concepts of a value set.

use std::collections::BTreeSet;

use super::lookup::Wording;
use super::{
    Concept, Options, TerminologyError, TerminologyErrorKind, TerminologyService, languages,
};
use crate::base::canonical::split;
use crate::terminology::versions::is_meant;
use crate::terminology::{CodeSystem, Expander, Member, OpenSet, ValueSet};

/// The concepts of a value set, or one page of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expansion {
    /// In the order of the value set's includes, and within each of its list or its code system.
    pub concepts: Vec<Concept>,
    /// The number of concepts on all pages.
    pub total: usize,
    /// The canonical URLs of the code systems that were used.
    pub code_systems: Vec<String>,
    /// Those of them that are only fragments. If there is one, the value set may have more codes than these.
    pub fragments: Vec<String>,
    /// The canonical URLs of the supplements that were used.
    pub supplements: Vec<String>,
    /// The canonical URLs of the other value sets that codes were taken from.
    pub value_sets: Vec<String>,
    /// The word for each definition that is not in ordinary use, such as `draft`, and its canonical URL.
    pub(super) standings: Vec<(&'static str, String)>,
}

impl TerminologyService {
    /// The concepts of the value set with this canonical URL.
    ///
    /// # Errors
    /// If it, or something that it needs, is not at hand, or if it is broken or has no end.
    pub fn expand(
        &self,
        value_set: &str,
        options: &Options,
    ) -> Result<Expansion, TerminologyError> {
        self.expand_set(&*self.value_set(value_set, options)?, options, usize::MAX)
    }

    /// It is an error if the page would have more than `most` concepts.
    pub(super) fn expand_set(
        &self,
        set: &ValueSet,
        options: &Options,
        most: usize,
    ) -> Result<Expansion, TerminologyError> {
        let wording = Wording {
            languages: languages(Some(set), options)?,
            supplements: self.supplements(Some(set), options)?,
            language: &set.language,
        };
        let too_costly =
            |message: String| TerminologyError::new(TerminologyErrorKind::TooCostly, message);
        let fault = |missing| match OpenSet::find(&set.url) {
            Some(_) => too_costly(format!(
                "the codes of the value set {} have no list",
                set.url
            )),
            None => TerminologyError::of(missing, &set.url),
        };
        self.engine().check(set, &options.versions).map_err(fault)?;
        let mut expander = Expander::new(self.engine(), &options.versions, true);
        let members = expander.members(set).map_err(fault)?;
        let filter = options.filter.as_deref().unwrap_or_default().to_lowercase();
        let active_only = options.active_only || set.parameter("activeOnly") == Some("true");
        let is_wanted = |member: &&Member<'_>| {
            let is_usable = match member.concept {
                Some(concept) => {
                    !((active_only && concept.is_inactive())
                        || (options.selectable_only && concept.is_abstract()))
                }
                None => !member.source.is_some_and(|source| source.complete),
            };
            is_usable && !is_excluded(member, options)
        };
        let wanted = members.iter().filter(is_wanted);
        let wanted: Vec<&Member<'_>> = wanted
            .filter(|member| has_words(member, &filter, &wording))
            .collect();
        let page = wanted
            .iter()
            .skip(options.offset)
            .take(options.count.unwrap_or(usize::MAX));
        if page.len() > most {
            let total = wanted.len();
            return Err(too_costly(format!(
                "the value set has {total} codes: ask for at most {most} at a time, with `count` and `offset`"
            )));
        }
        expander
            .systems
            .sort_unstable_by_key(|system| (&system.url, &system.version));
        expander.systems.dedup_by(|a, b| std::ptr::eq(*a, *b));
        let is_used = |supplement: &&CodeSystem| {
            expander
                .systems
                .iter()
                .any(|system| supplement.is_supplement_of(system))
        };
        let of_systems = expander
            .systems
            .iter()
            .filter_map(|system| Some((system.standing?, system.canonical())));
        let sets = || {
            expander
                .imports
                .iter()
                .copied()
                .filter(|set| !set.url.is_empty())
        };
        let of_sets = sets()
            .chain([set])
            .filter_map(|set| Some((set.standing?, set.canonical())));
        Ok(Expansion {
            concepts: page.map(|member| wording.concept(member)).collect(),
            total: wanted.len(),
            code_systems: distinct(expander.systems.iter().map(|system| system.canonical())),
            fragments: distinct(expander.fragments.iter().map(|system| system.canonical())),
            supplements: distinct(
                wording
                    .supplements
                    .iter()
                    .copied()
                    .filter(is_used)
                    .map(CodeSystem::canonical),
            ),
            value_sets: distinct(sets().map(ValueSet::canonical)),
            standings: distinct(of_systems.chain(of_sets)),
        })
    }
}

fn distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    items.collect::<BTreeSet<T>>().into_iter().collect()
}

fn is_excluded(member: &Member<'_>, options: &Options) -> bool {
    options
        .excluded_systems
        .iter()
        .map(|system| split(system))
        .any(|(url, version)| {
            url == member.system
                && version
                    .is_none_or(|wanted| is_meant(member.version().unwrap_or_default(), wanted))
        })
}

/// Whether the code, or one name, has each of the words, which are in lower case.
fn has_words<'a>(member: &Member<'a>, words: &str, wording: &Wording<'a>) -> bool {
    let has_all = |text: &str| {
        let text = text.to_lowercase();
        words.split_whitespace().all(|word| text.contains(word))
    };
    words.is_empty()
        || has_all(member.code)
        || wording
            .names(member)
            .all
            .iter()
            .any(|name| has_all(name.text))
}
