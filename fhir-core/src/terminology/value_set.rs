//! A loaded ValueSet: what it is composed of, and its expansion.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::filter::Filter;
use crate::format::json::Json;

#[derive(Debug, Default)]
pub struct ValueSet {
    /// Its `url`, `name` and `description`, for generated code.
    pub url: String,
    pub name: Option<String>,
    pub description: String,
    pub include: Vec<ConceptSet>,
    pub exclude: Vec<ConceptSet>,
    /// `compose.inactive` is `false`.
    pub active_only: bool,
    pub expansion: Option<Expansion>,
    /// The value sets that `#id` names in a part.
    pub contained: HashMap<String, Arc<ValueSet>>,
}

/// One `include` or `exclude`. A code is in it when it meets all that the part states.
#[derive(Debug, Default)]
pub struct ConceptSet {
    pub system: Option<String>,
    pub version: Option<String>,
    /// Each listed code, with its position in the list and its display.
    pub codes: BTreeMap<String, (usize, String)>,
    pub filters: Vec<Filter>,
    pub value_sets: Vec<String>,
}

#[derive(Debug)]
pub struct Expansion {
    /// Each code, with an entry for each system that has it.
    pub codes: HashMap<String, Vec<ExpansionEntry>>,
    /// Whether a code that is not here is not in the value set.
    pub complete: bool,
}

#[derive(Debug)]
pub struct ExpansionEntry {
    pub position: usize,
    pub system: String,
    pub display: String,
}

impl ValueSet {
    pub fn read(json: &Json) -> Self {
        let compose = json.get("compose");
        let parts = |key| {
            compose
                .map(|compose| compose.list(key))
                .unwrap_or_default()
                .iter()
                .map(ConceptSet::read)
                .collect()
        };
        Self {
            url: json.text("url").unwrap_or_default().to_owned(),
            name: json.text("name").map(str::to_owned),
            description: json.text("description").unwrap_or_default().to_owned(),
            include: parts("include"),
            exclude: parts("exclude"),
            active_only: compose.and_then(|compose| compose.flag("inactive")) == Some(false),
            expansion: json.get("expansion").map(Expansion::read),
            contained: Self::contained_in(json),
        }
    }

    /// The value sets that a resource contains, by id.
    pub fn contained_in(resource: &Json) -> HashMap<String, Arc<Self>> {
        let contained = resource.list("contained").iter();
        contained
            .filter(|json| json.text("resourceType") == Some("ValueSet"))
            .filter_map(|json| Some((json.text("id")?.to_owned(), Arc::new(Self::read(json)))))
            .collect()
    }

    /// The set of these codes. One with no system is matched whatever its system.
    pub fn of<'a>(codes: impl IntoIterator<Item = (Option<&'a str>, &'a str)>) -> Self {
        let mut include: Vec<ConceptSet> = Vec::new();
        for (system, code) in codes {
            match include
                .iter_mut()
                .find(|part| part.system.as_deref() == system)
            {
                Some(part) => drop(part.codes.insert(code.to_owned(), Default::default())),
                None => include.push(ConceptSet {
                    system: system.map(str::to_owned),
                    codes: [(code.to_owned(), Default::default())].into(),
                    ..ConceptSet::default()
                }),
            }
        }
        Self {
            include,
            ..Self::default()
        }
    }

    /// The codes of each system, if the set is nothing but lists of codes.
    pub fn listed(&self) -> Option<Vec<(Option<&str>, Vec<&str>)>> {
        let plain = |part: &ConceptSet| {
            !part.codes.is_empty() && part.filters.is_empty() && part.value_sets.is_empty()
        };
        if self.include.is_empty()
            || !self.exclude.is_empty()
            || self.active_only
            || !self.include.iter().all(plain)
        {
            return None;
        }
        let lists = self.include.iter();
        Some(
            lists
                .map(|part| {
                    (
                        part.system.as_deref(),
                        part.codes.keys().map(String::as_str).collect(),
                    )
                })
                .collect(),
        )
    }
}

impl ConceptSet {
    fn read(json: &Json) -> Self {
        // Of two entries with one code, the first stays.
        let codes = json
            .list("concept")
            .iter()
            .enumerate()
            .rev()
            .filter_map(|(at, concept)| {
                Some((
                    concept.text("code")?.to_owned(),
                    (at, concept.text("display").unwrap_or_default().to_owned()),
                ))
            });
        Self {
            system: json.text("system").map(str::to_owned),
            version: json.text("version").map(str::to_owned),
            codes: codes.collect(),
            filters: json.list("filter").iter().map(Filter::read).collect(),
            value_sets: json.texts("valueSet").map(str::to_owned).collect(),
        }
    }
}

impl Expansion {
    fn read(json: &Json) -> Self {
        let mut codes: HashMap<String, Vec<ExpansionEntry>> = HashMap::new();
        let mut count = 0;
        let mut pending: Vec<&Json> = json.list("contains").iter().rev().collect();
        while let Some(entry) = pending.pop() {
            pending.extend(entry.list("contains").iter().rev());
            let Some(code) = entry.text("code") else {
                continue;
            };
            count += 1;
            if entry.flag("abstract") != Some(true) {
                let text = |key| entry.text(key).unwrap_or_default().to_owned();
                codes
                    .entry(code.to_owned())
                    .or_default()
                    .push(ExpansionEntry {
                        position: count,
                        system: text("system"),
                        display: text("display"),
                    });
            }
        }
        let number = |key| {
            json.get(key)
                .and_then(Json::scalar)
                .and_then(|text| text.parse::<usize>().ok())
        };
        let marked = |name| {
            json.extension(name)
                .is_some_and(|value| value.scalar() != Some("false"))
        };
        let partial = |parameter: &Json| match parameter.text("name") {
            Some("limitedExpansion" | "filter" | "fragment") => true,
            Some("count") => number("total").is_none(),
            _ => false,
        };
        let complete = count > 0
            && number("total").is_none_or(|total| total <= count)
            && number("offset").is_none_or(|offset| offset == 0)
            && json.get("next").is_none()
            && !marked("valueset-unclosed")
            && !marked("valueset-toocostly")
            && !json.list("parameter").iter().any(partial);
        Self { codes, complete }
    }
}
