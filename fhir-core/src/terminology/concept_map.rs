//! A loaded ConceptMap, in the form of any release.

use foldhash::HashMap;

use crate::base::canonical::split;
use crate::format::json::Json;

/// A text that the resource does not have is empty, here and in its parts.
#[derive(Debug)]
pub struct ConceptMap {
    pub url: String,
    pub version: String,
    /// The value sets that it maps from and to.
    pub source_scope: String,
    pub target_scope: String,
    pub groups: Vec<MapGroup>,
}

#[derive(Debug, Default)]
pub struct MapGroup {
    pub source: String,
    pub source_version: String,
    pub target: String,
    pub target_version: String,
    pub unmapped: Option<Unmapped>,
    mappings: Vec<Mapping>,
    by_source: HashMap<String, Vec<usize>>,
    by_target: HashMap<String, Vec<usize>>,
}

/// One target of one element. An element that says it has no target has one mapping, with no target.
#[derive(Debug, Default)]
pub struct Mapping {
    pub source: String,
    pub target: String,
    /// The value sets whose every code is meant, in place of one code.
    pub source_set: String,
    pub target_set: String,
    pub display: String,
    /// Its `relationship`, or before R5 its `equivalence`.
    pub relation: String,
    pub depends_on: Vec<Dependency>,
    pub products: Vec<Dependency>,
}

/// A value of another element, which a mapping needs or gives.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dependency {
    /// The map's name for that element.
    pub attribute: String,
    /// The system of the value, if it is a code and the map names one.
    pub system: Option<String>,
    /// A code, the text of another primitive, or the JSON of a Quantity.
    pub value: String,
}

/// What a code that no element has maps to.
#[derive(Debug)]
pub enum Unmapped {
    SameCode(Mapping),
    Fixed(Mapping),
    OtherMap(String),
}

fn text(json: &Json, key: &str) -> String {
    json.text(key).unwrap_or_default().to_owned()
}

impl ConceptMap {
    pub fn read(json: &Json) -> Self {
        // R5's `sourceScope[x]` also starts as R4's `source[x]` does.
        let scope = |name| {
            json.choice(name)
                .and_then(|(_, value)| value.scalar())
                .unwrap_or_default()
                .to_owned()
        };
        Self {
            url: text(json, "url"),
            version: text(json, "version"),
            source_scope: scope("source"),
            target_scope: scope("target"),
            groups: json.list("group").iter().map(MapGroup::read).collect(),
        }
    }
}

impl MapGroup {
    fn read(json: &Json) -> Self {
        let system = |key, version_key| {
            let (url, version) = split(json.text(key).unwrap_or_default());
            (
                url.to_owned(),
                version.map_or_else(|| text(json, version_key), str::to_owned),
            )
        };
        let mut group = Self {
            unmapped: json.get("unmapped").and_then(Unmapped::read),
            ..Self::default()
        };
        (group.source, group.source_version) = system("source", "sourceVersion");
        (group.target, group.target_version) = system("target", "targetVersion");
        for element in json.list("element") {
            let targets = element.list("target");
            let none = targets.is_empty().then(Mapping::default);
            for target in targets.iter().map(Mapping::read).chain(none) {
                let mapping = Mapping {
                    source: text(element, "code"),
                    source_set: text(element, "valueSet"),
                    ..target
                };
                let at = group.mappings.len();
                group
                    .by_source
                    .entry(mapping.source.clone())
                    .or_default()
                    .push(at);
                group
                    .by_target
                    .entry(mapping.target.clone())
                    .or_default()
                    .push(at);
                group.mappings.push(mapping);
            }
        }
        group
    }

    /// The mappings from a code. Those from a value set are under the empty code.
    pub fn with_source(&self, code: &str) -> impl Iterator<Item = &Mapping> {
        self.by_source
            .get(code)
            .into_iter()
            .flatten()
            .map(|at| &self.mappings[*at])
    }

    /// The mappings to a code. Those to a value set or to nothing are under the empty code.
    pub fn with_target(&self, code: &str) -> impl Iterator<Item = &Mapping> {
        self.by_target
            .get(code)
            .into_iter()
            .flatten()
            .map(|at| &self.mappings[*at])
    }
}

impl Mapping {
    fn read(json: &Json) -> Self {
        let all = |key| json.list(key).iter().map(Dependency::read).collect();
        Self {
            target: text(json, "code"),
            target_set: text(json, "valueSet"),
            display: text(json, "display"),
            relation: json
                .text("relationship")
                .map_or_else(|| text(json, "equivalence"), str::to_owned),
            depends_on: all("dependsOn"),
            products: all("product"),
            ..Self::default()
        }
    }
}

impl Dependency {
    fn read(json: &Json) -> Self {
        let value = json
            .choice("value")
            .map(|(_, value)| value)
            .or(json.get("value"));
        let coded =
            value.filter(|value| value.get("code").is_some() && value.get("value").is_none());
        let plain = coded.and_then(|coded| coded.get("code")).or(value);
        Self {
            attribute: json
                .text("attribute")
                .map_or_else(|| text(json, "property"), str::to_owned),
            system: coded.unwrap_or(json).text("system").map(str::to_owned),
            value: plain
                .map(|value| {
                    value
                        .scalar()
                        .map_or_else(|| value.to_string(), str::to_owned)
                })
                .unwrap_or_default(),
        }
    }
}

impl Unmapped {
    fn read(json: &Json) -> Option<Self> {
        Some(match json.text("mode")? {
            "provided" | "use-source-code" => Self::SameCode(Mapping::read(json)),
            "fixed" => Self::Fixed(Mapping::read(json)),
            "other-map" => Self::OtherMap(json.text("otherMap").or(json.text("url"))?.to_owned()),
            _ => return None,
        })
    }
}
