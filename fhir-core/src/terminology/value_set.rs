//! A loaded ValueSet: what it is composed of, and its expansion.

use std::collections::{BTreeSet, HashMap};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use super::code_list::{CodeList, ListedCode};
use super::concept::{Designation, standing};
use super::filter::Filter;
use super::index::PartIndex;
use crate::base::canonical::split;
use crate::base::unversioned;
use crate::format::json::Json;

/// A text that the resource does not have is empty.
#[derive(Debug, Default)]
pub struct ValueSet {
    pub url: String,
    pub version: String,
    pub name: Option<String>,
    pub description: String,
    pub language: String,
    /// `draft`, `deprecated` or the like, if it is not in ordinary use.
    pub standing: Option<&'static str>,
    pub include: Vec<ConceptSet>,
    pub exclude: Vec<ConceptSet>,
    /// `compose.inactive` is `false`.
    pub active_only: bool,
    pub expansion: Option<Expansion>,
    /// The value sets that `#id` names in a part.
    pub contained: HashMap<String, Arc<ValueSet>>,
    /// The canonical URLs of the supplements that it needs.
    pub supplements: Vec<String>,
    /// The names and values of the parameters that it gives its own expansion.
    parameters: Vec<(String, String)>,
    /// The property and the operator of a filter that has no value.
    pub(super) empty_filter: Option<(String, String)>,
    /// The canonical URLs of the value sets that its parts name.
    imports: Vec<String>,
    /// For each system, the versions that its includes name. An empty one is the latest.
    versions: HashMap<String, BTreeSet<String>>,
    /// For its includes and its excludes.
    pub(super) indices: [OnceLock<PartIndex>; 2],
    identity: Identity,
}

/// A number that no other value set has had.
#[derive(Debug)]
struct Identity(u64);

impl Default for Identity {
    fn default() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// One `include` or `exclude`. A code is in it when it meets all that the part states.
#[derive(Debug, Default)]
pub struct ConceptSet {
    pub system: Option<String>,
    pub version: Option<String>,
    pub codes: CodeList,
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
    pub designations: Vec<Designation>,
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
        let text = |key| json.text(key).unwrap_or_default().to_owned();
        let supplements = json
            .extensions("valueset-supplement")
            .filter_map(Json::scalar);
        let extensions = compose.map_or(&[][..], |compose| compose.list("extension"));
        let mut set = Self {
            url: text("url"),
            version: text("version"),
            name: json.text("name").map(str::to_owned),
            description: text("description"),
            language: text("language"),
            standing: standing(json),
            include: parts("include"),
            exclude: parts("exclude"),
            active_only: compose.and_then(|compose| compose.flag("inactive")) == Some(false),
            expansion: json.get("expansion").map(Expansion::read),
            contained: Self::contained_in(json),
            supplements: supplements.map(str::to_owned).collect(),
            parameters: extensions.iter().filter_map(parameter).collect(),
            ..Self::default()
        };
        let parts = || set.include.iter().chain(&set.exclude);
        let empty = parts()
            .flat_map(|part| &part.filters)
            .find(|filter| !filter.has_value());
        set.empty_filter = empty.map(|filter| (filter.property.clone(), filter.op.clone()));
        set.imports = parts().flat_map(|part| &part.value_sets).cloned().collect();
        for part in &set.include {
            if let Some(system) = &part.system {
                let versions = set
                    .versions
                    .entry(unversioned(system).to_owned())
                    .or_default();
                versions.insert(part.stated_version().unwrap_or_default().to_owned());
            }
        }
        set
    }

    pub(super) fn identity(&self) -> u64 {
        self.identity.0
    }

    pub(super) fn imports(&self) -> impl Iterator<Item = &str> {
        self.imports.iter().map(String::as_str)
    }

    /// `url|version`.
    pub fn canonical(&self) -> String {
        super::versions::canonical(&self.url, &self.version)
    }

    /// The value that it gives a parameter of its own expansion.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        Some(&self.parameters.iter().find(|(other, _)| other == name)?.1)
    }

    /// Each code of a system that it lists or has in its expansion, with each name that it gives the code.
    pub(super) fn names<'a>(&'a self, system: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
        let parts = self
            .include
            .iter()
            .filter(move |part| part.system.as_deref().map(unversioned) == Some(system));
        let listed = parts
            .flat_map(|part| part.codes.iter())
            .map(|it| (&it.code, &it.display, &it.designations));
        let expanded = self
            .expansion
            .iter()
            .flat_map(|expansion| &expansion.codes)
            .flat_map(move |(code, entries)| {
                entries
                    .iter()
                    .filter(move |it| it.system == system)
                    .map(move |it| (code, &it.display, &it.designations))
            });
        listed
            .chain(expanded)
            .flat_map(|(code, display, designations)| {
                let names = [display]
                    .into_iter()
                    .chain(designations.iter().map(|it| &it.value));
                names.map(move |name| (&**code, &**name))
            })
    }

    pub fn has_whole_expansion(&self) -> bool {
        self.expansion
            .as_ref()
            .is_some_and(|expansion| expansion.complete)
    }

    /// The versions of a system that its includes name, if a code in one is not the same as in another.
    /// That is so if they name several, unless the parameter `versionsMatch` decides.
    pub fn versions_apart(&self, system: &str) -> Option<&BTreeSet<String>> {
        let stated = self.parameter("versionsMatch");
        let versions = self.versions.get(system)?;
        stated
            .map_or(versions.len() > 1, |stated| stated == "false")
            .then_some(versions)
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
            let at = include
                .iter()
                .position(|part| part.system.as_deref() == system);
            let at = at.unwrap_or_else(|| {
                include.push(ConceptSet {
                    system: system.map(str::to_owned),
                    ..ConceptSet::default()
                });
                include.len() - 1
            });
            include[at].codes.push(ListedCode::bare(code));
        }
        Self {
            include,
            ..Self::default()
        }
    }

    /// The set of the codes that the value set with this URL has.
    pub fn importing(canonical: &str) -> Self {
        let part = ConceptSet {
            value_sets: vec![canonical.to_owned()],
            ..ConceptSet::default()
        };
        Self {
            url: canonical.to_owned(),
            include: vec![part],
            ..Self::default()
        }
    }

    /// Whether it has more than `most` parts or listed codes.
    pub fn may_list_more_than(&self, most: usize) -> bool {
        self.include.len() > most
            || self
                .include
                .iter()
                .map(|part| part.codes.len())
                .sum::<usize>()
                > most
    }

    /// The codes of each system, sorted, if the set is nothing but lists of codes.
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
        let lists = self.include.iter().map(|part| {
            let mut codes: Vec<&str> = part.codes.keys().collect();
            codes.sort_unstable();
            (part.system.as_deref(), codes)
        });
        Some(lists.collect())
    }
}

/// The name and the value in the extension `valueset-expansion-parameter`.
fn parameter(extension: &Json) -> Option<(String, String)> {
    let part = |name| {
        let part = extension
            .list("extension")
            .iter()
            .find(|part| part.text("url") == Some(name))?;
        Some(part.choice("value")?.1.scalar()?.to_owned())
    };
    let name = extension.text("url")?.rsplit('/').next()?;
    matches!(
        name,
        "valueset-expansion-parameter" | "valueset-expansion-param"
    )
    .then(|| part("name").zip(part("value")))?
}

impl ConceptSet {
    fn read(json: &Json) -> Self {
        let mut codes = CodeList::default();
        json.list("concept")
            .iter()
            .filter_map(ListedCode::read)
            .for_each(|code| codes.push(code));
        Self {
            system: json.text("system").map(str::to_owned),
            version: json.text("version").map(str::to_owned),
            codes,
            filters: json.list("filter").iter().map(Filter::read).collect(),
            value_sets: json.texts("valueSet").map(str::to_owned).collect(),
        }
    }

    /// The version that it names, beside its system or after a `|` in it.
    pub fn stated_version(&self) -> Option<&str> {
        split(self.system.as_deref()?).1.or(self.version.as_deref())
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
                        designations: Designation::all_of(entry),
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
