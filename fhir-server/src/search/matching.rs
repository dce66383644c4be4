//! Whether one version passes a filter, without the index, which forgets old versions. The answer is
//! the one that a store gives.

use fhir_core::search::Prefix;

use super::entry::{IndexEntry, Key, Range, Term};
use super::filter::{Filter, Link, RangeTest, TermTest};
use super::words::Words;
use crate::failure::Result;
use crate::instant::Instant;

/// A version, or a resource that is contained in one.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<'a> {
    pub resource_type: &'a str,
    pub entry: &'a IndexEntry,
    /// The rows of the whole version, which has those of all that it contains.
    pub container: &'a IndexEntry,
    /// The JSON and its time. A contained resource has neither.
    pub stored: Option<(&'a str, Instant)>,
    /// An absolute reference that starts with this base is to this server.
    pub base: &'a str,
}

/// Whether a link leads from a candidate to something that passes a filter.
pub(crate) type Follow<'a> = &'a dyn Fn(Candidate<'_>, &Link, &Filter) -> Result<bool>;

impl<'a> Candidate<'a> {
    pub fn passes(self, filter: &Filter, follow: Follow<'_>) -> Result<bool> {
        let has = |filters: &[Filter], verdict: bool| {
            for one in filters {
                if self.passes(one, follow)? == verdict {
                    return Ok(true);
                }
            }
            Result::<_>::Ok(false)
        };
        Ok(match filter {
            Filter::Terms(..) | Filter::Ranges { .. } => !self.parts(filter).is_empty(),
            Filter::Together(filters) => {
                let parts: Vec<Vec<u32>> = filters.iter().map(|one| self.parts(one)).collect();
                let is_common = |part: &u32| parts.iter().all(|own| own.contains(part));
                parts.first().is_some_and(|own| own.iter().any(is_common))
            }
            Filter::Updated(spans) => self.stored.is_some_and(|(_, time)| {
                spans.iter().any(|span| (span.0..=span.1).contains(&time))
            }),
            Filter::OfType(types) => types.contains(&self.resource_type),
            Filter::Contained => self.stored.is_none(),
            // Only a search has a snapshot.
            Filter::Replaced => false,
            Filter::Now(filter) => self.passes(filter, follow)?,
            Filter::Not(filter) => !self.passes(filter, follow)?,
            Filter::Any(filters) => has(filters, true)?,
            Filter::All(filters) => !has(filters, false)?,
            Filter::Linked(link, filter) => follow(self, link, filter)?,
            Filter::Window(..) => true,
            Filter::Words {
                query,
                is_narrative,
            } => Words::parse(query)
                .zip(self.stored)
                .is_some_and(|(words, (json, _))| words.are_in(json, *is_narrative)),
        })
    }

    /// Its terms under any of the keys.
    pub fn terms(self, keys: &'a [Key]) -> impl Iterator<Item = &'a Term> {
        let rows = self.entry.terms.iter();
        rows.filter(|(key, _)| keys.contains(key))
            .map(|(_, term)| term)
    }

    /// The contained resource that a reference names.
    pub fn contained(self, reference: &Term) -> Option<Self> {
        let all = self.container.contained.iter();
        let mut all = all.map(|(resource_type, entry)| Self {
            resource_type,
            entry,
            stored: None,
            ..self
        });
        all.find(|one| {
            let mut addresses = one.terms(&[Key::ADDRESS]);
            addresses.any(|address| address.value == reference.value)
        })
    }

    /// The parts of the rows that pass `Terms` or `Ranges`.
    fn parts(self, filter: &Filter) -> Vec<u32> {
        match filter {
            Filter::Terms(keys, tests) => self
                .terms(keys)
                .filter(|term| tests.iter().any(|test| term_passes(term, test, self.base)))
                .map(|term| term.part)
                .collect(),
            Filter::Ranges { keys, tests, .. } => {
                let rows = self.entry.ranges.iter();
                rows.filter(|(own, _)| keys.iter().any(|key| key.widths().contains(own)))
                    .filter(|(_, range)| tests.iter().any(|test| range_passes(range, test)))
                    .map(|(_, range)| range.part)
                    .collect()
            }
            _ => Vec::new(),
        }
    }
}

fn term_passes(term: &Term, test: &TermTest, own_base: &str) -> bool {
    let Term { value, system, .. } = term;
    let (exact, own_version) = (term.exact.as_deref(), term.version.as_deref());
    let is_code =
        |code: &String| *value == code.to_lowercase() && exact.is_none_or(|own| own == code);
    let has_version =
        |version: &Option<String>| version.is_none() || version.as_deref() == own_version;
    match test {
        TermTest::Present => true,
        TermTest::Token {
            system: wanted,
            code,
        } => code.as_ref().is_none_or(is_code) && wanted.as_ref().is_none_or(|one| one == system),
        TermTest::Codes {
            system: wanted,
            codes,
        } => wanted == system && codes.iter().any(is_code),
        TermTest::Id(id) => value == id && !system.is_empty(),
        TermTest::Targets { resource_type, ids } => {
            let is_named = |ids: &Vec<String>| ids.contains(value);
            system == resource_type
                && term.is_local(own_base)
                && ids.as_ref().map_or(!value.starts_with('#'), is_named)
        }
        TermTest::OtherThan { resource_type, id } => {
            system == resource_type && !(value == id && term.is_local(own_base))
        }
        TermTest::Equals(text) => value == text,
        TermTest::StartsWith(text) => value.starts_with(text),
        TermTest::Contains(text) => value.contains(text),
        TermTest::ContainsCaseless(text) => value
            .to_ascii_lowercase()
            .contains(&text.to_ascii_lowercase()),
        TermTest::Exact {
            folded,
            exact: wanted,
        } => value == folded && exact == Some(wanted),
        TermTest::Verbatim { text, anywhere } => exact
            .and_then(|own| own.find(text))
            .is_some_and(|at| at == 0 || *anywhere),
        TermTest::Literal {
            base,
            resource_type,
            id,
            version,
        } => {
            value == id
                && resource_type.is_none_or(|name| name == system)
                && exact.unwrap_or(own_base) == base.as_deref().unwrap_or(own_base)
                && has_version(version)
        }
        TermTest::Canonical { url, version } => {
            value == url && system.is_empty() && has_version(version)
        }
        TermTest::VersionBelow { url, version } => {
            let rest = own_version.and_then(|own| own.strip_prefix(version.as_str()));
            value == url
                && system.is_empty()
                && rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        }
    }
}

fn range_passes(
    Range {
        interval: own,
        unit,
        ..
    }: &Range,
    test: &RangeTest,
) -> bool {
    let RangeTest::Compare {
        prefix,
        interval,
        system,
        code,
        ..
    } = test
    else {
        return true;
    };
    let (low, high) = (&interval.low, &interval.high);
    let is_placed = match prefix {
        Prefix::Eq => (low..=high).contains(&&own.low) && own.high <= *high,
        Prefix::Ne => own.low < *low || own.high > *high,
        Prefix::Gt => own.high > *high,
        Prefix::Lt => own.low < *low,
        Prefix::Ge => own.high >= *low,
        Prefix::Le => own.low <= *high,
        Prefix::Sa => own.low > *high,
        Prefix::Eb => own.low < *low && own.high < *low,
        Prefix::Ap => own.low <= *high && own.high >= *low,
    };
    is_placed
        && match (system, code) {
            (None, None) => true,
            (None, code) => unit.code == *code || unit.text == *code,
            (system, code) => unit.system == *system && (code.is_none() || unit.code == *code),
        }
}
