//! A loaded ValueSet: what it is composed of, and its expansion.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use super::filter::Filter;
use crate::profile::json::Json;

#[derive(Debug, Default)]
pub(in crate::profile) struct ValueSet {
    pub(super) include: Vec<Part>,
    pub(super) exclude: Vec<Part>,
    /// `compose.inactive` is `false`.
    pub(super) active_only: bool,
    pub(super) expansion: Option<Expansion>,
    /// The value sets that `#id` names in a part.
    pub(super) contained: HashMap<String, Arc<ValueSet>>,
}

/// One `include` or `exclude`. A code is in it when it meets all that the part states.
#[derive(Debug, Default)]
pub(super) struct Part {
    pub system: Option<String>,
    pub version: Option<String>,
    pub codes: BTreeSet<String>,
    pub filters: Vec<Filter>,
    pub value_sets: Vec<String>,
}

#[derive(Debug)]
pub(super) struct Expansion {
    /// The systems of each code.
    pub codes: HashMap<String, Vec<String>>,
    /// Whether a code that is not here is not in the value set.
    pub complete: bool,
}

impl ValueSet {
    pub fn read(json: &Json) -> Self {
        let compose = json.get("compose");
        let parts = |key| {
            compose
                .map(|compose| compose.list(key))
                .unwrap_or_default()
                .iter()
                .map(Part::read)
                .collect()
        };
        Self {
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
        let mut include: Vec<Part> = Vec::new();
        for (system, code) in codes {
            match include
                .iter_mut()
                .find(|part| part.system.as_deref() == system)
            {
                Some(part) => drop(part.codes.insert(code.to_owned())),
                None => include.push(Part {
                    system: system.map(str::to_owned),
                    codes: [code.to_owned()].into(),
                    ..Part::default()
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
        let plain = |part: &Part| {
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
                        part.codes.iter().map(String::as_str).collect(),
                    )
                })
                .collect(),
        )
    }
}

impl Part {
    fn read(json: &Json) -> Self {
        let codes = json
            .list("concept")
            .iter()
            .filter_map(|concept| concept.text("code"));
        Self {
            system: json.text("system").map(str::to_owned),
            version: json.text("version").map(str::to_owned),
            codes: codes.map(str::to_owned).collect(),
            filters: json.list("filter").iter().map(Filter::read).collect(),
            value_sets: json.texts("valueSet").map(str::to_owned).collect(),
        }
    }
}

impl Expansion {
    fn read(json: &Json) -> Self {
        let mut codes: HashMap<String, Vec<String>> = HashMap::new();
        let mut count = 0;
        let mut pending: Vec<&Json> = json.list("contains").iter().collect();
        while let Some(entry) = pending.pop() {
            pending.extend(entry.list("contains"));
            let Some(code) = entry.text("code") else {
                continue;
            };
            count += 1;
            if entry.flag("abstract") != Some(true) {
                let system = entry.text("system").unwrap_or_default();
                codes
                    .entry(code.to_owned())
                    .or_default()
                    .push(system.to_owned());
            }
        }
        let number = |key| {
            json.get(key)
                .and_then(Json::scalar)
                .and_then(|text| text.parse::<u64>().ok())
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
