//! A loaded CodeSystem: its concepts, their hierarchy and their properties.

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use crate::format::json::Json;

#[derive(Debug)]
pub struct CodeSystem {
    /// Whether a code that is not here is not in the system.
    pub complete: bool,
    case_sensitive: bool,
    concepts: HashMap<String, Concept>,
    /// The codes of the properties that are declared or used.
    properties: HashSet<String>,
}

#[derive(Debug, Default)]
pub struct Concept {
    /// As the system spells it.
    pub code: String,
    /// Its place in the order of the definition.
    position: usize,
    pub definition: String,
    parents: Vec<String>,
    has_children: bool,
    properties: Vec<(String, String)>,
}

impl Concept {
    pub fn property<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        let named = self.properties.iter().filter(move |(code, _)| code == name);
        named.map(|(_, value)| value.as_str())
    }

    pub fn parents(&self) -> impl Iterator<Item = &str> {
        self.parents.iter().map(String::as_str)
    }

    pub fn is_leaf(&self) -> bool {
        !self.has_children
    }

    pub fn is_inactive(&self) -> bool {
        self.property("inactive").any(|value| value == "true")
            || self
                .property("status")
                .any(|value| matches!(value, "retired" | "inactive"))
    }
}

impl CodeSystem {
    pub fn read(json: &Json) -> Self {
        let mut system = Self {
            complete: json.text("content") == Some("complete")
                && json.flag("compositional") != Some(true),
            case_sensitive: json.flag("caseSensitive") != Some(false),
            concepts: HashMap::default(),
            properties: HashSet::from_iter(["display".to_owned()]),
        };
        // A system may give the standard properties codes of its own.
        let mut standard = HashMap::default();
        for property in json.list("property") {
            let Some(code) = property.text("code") else {
                continue;
            };
            system.properties.insert(code.to_owned());
            let uri = property.text("uri").unwrap_or_default();
            if let Some(name) = uri.strip_prefix("http://hl7.org/fhir/concept-properties#") {
                standard.insert(code, name);
            }
        }
        let mut links = Vec::new();
        let mut pending: Vec<_> = json
            .list("concept")
            .iter()
            .rev()
            .map(|json| (json, None))
            .collect();
        while let Some((json, parent)) = pending.pop() {
            let Some(code) = json.text("code") else {
                continue;
            };
            links.extend(parent.map(|parent| (parent, code)));
            pending.extend(
                json.list("concept")
                    .iter()
                    .rev()
                    .map(|child| (child, Some(code))),
            );
            let mut properties = Vec::new();
            properties.extend(
                json.text("display")
                    .map(|text| ("display".to_owned(), text.to_owned())),
            );
            for property in json.list("property") {
                let value = property
                    .choice("value")
                    .map(|(_, value)| value.get("code").unwrap_or(value));
                let (Some(name), Some(value)) =
                    (property.text("code"), value.and_then(Json::scalar))
                else {
                    continue;
                };
                match standard.get(name).copied().unwrap_or(name) {
                    "parent" | "subsumedBy" => links.push((value, code)),
                    "child" => links.push((code, value)),
                    meaning if meaning != name => {
                        properties.push((meaning.to_owned(), value.to_owned()))
                    }
                    _ => {}
                }
                if !system.properties.contains(name) {
                    system.properties.insert(name.to_owned());
                }
                properties.push((name.to_owned(), value.to_owned()));
            }
            let (key, position) = (system.key(code).into_owned(), system.concepts.len());
            let concept = system.concepts.entry(key).or_insert_with(|| Concept {
                code: code.to_owned(),
                position,
                definition: json.text("definition").unwrap_or_default().to_owned(),
                ..Concept::default()
            });
            concept.properties.extend(properties);
        }
        for (parent, child) in links {
            let (parent, child) = (system.key(parent), system.key(child));
            if let Some(concept) = system.concepts.get_mut(&*parent) {
                concept.has_children = true;
            }
            if let Some(concept) = system.concepts.get_mut(&*child) {
                concept.parents.push(parent.into_owned());
            }
        }
        system
    }

    /// A system of which only each child and its parent are known.
    pub fn of_hierarchy<'a>(links: impl Iterator<Item = (&'a str, &'a str)>) -> Self {
        let mut concepts: HashMap<String, Concept> = HashMap::default();
        for (child, parent) in links {
            concepts
                .entry(child.to_owned())
                .or_default()
                .parents
                .push(parent.to_owned());
            concepts.entry(parent.to_owned()).or_default().has_children = true;
        }
        Self {
            complete: true,
            case_sensitive: true,
            concepts,
            properties: HashSet::default(),
        }
    }

    /// `None` for a code that may be in a part of the system that is not here.
    pub fn defines(&self, code: &str) -> Option<bool> {
        let found = self.concept(code).is_some();
        (found || self.complete).then_some(found)
    }

    /// The form in which codes are compared.
    pub fn key<'a>(&self, code: &'a str) -> Cow<'a, str> {
        if self.case_sensitive {
            code.into()
        } else {
            code.to_lowercase().into()
        }
    }

    pub fn is_case_sensitive(&self) -> bool {
        self.case_sensitive
    }

    pub fn concept(&self, code: &str) -> Option<&Concept> {
        self.concepts.get(&*self.key(code))
    }

    /// The concepts in the order of the definition, each before those that are nested in it.
    pub fn concepts(&self) -> Vec<&Concept> {
        let mut concepts: Vec<&Concept> = self.concepts.values().collect();
        concepts.sort_by_key(|concept| concept.position);
        concepts
    }

    pub fn has_property(&self, name: &str) -> bool {
        self.properties.contains(name)
    }

    /// Whether `code` is `ancestor` or lies below it.
    pub fn is_a(&self, code: &str, ancestor: &str) -> bool {
        let (code, ancestor) = (self.key(code), self.key(ancestor));
        let mut seen = HashSet::default();
        let mut pending = vec![&*code];
        while let Some(code) = pending.pop() {
            if code == ancestor {
                return true;
            }
            if seen.insert(code) {
                pending.extend(
                    self.concepts
                        .get(code)
                        .into_iter()
                        .flat_map(Concept::parents),
                );
            }
        }
        false
    }
}
