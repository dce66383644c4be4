//! A CodeSystem: its concepts and their hierarchy.

use std::borrow::Cow;
use std::collections::hash_map::Entry;

use foldhash::{HashMap, HashSet};

use super::concept::{Concept, Designation, Property, STANDARD_PROPERTIES, standing};
use crate::format::json::{Json, Keep, Members};
use crate::package::{LoadError, parse_rules};

/// A text that the resource does not have is empty.
#[derive(Debug, Default)]
pub struct CodeSystem {
    pub url: String,
    pub version: String,
    pub name: String,
    pub language: String,
    /// `draft`, `deprecated` or the like, if it is not in ordinary use.
    pub standing: Option<&'static str>,
    /// Whether a code that is not here is not in the system.
    pub complete: bool,
    /// Whether it says that it has some of the system's codes.
    pub is_fragment: bool,
    /// The canonical URL of the system that this one only adds names and properties to.
    pub supplements: Option<String>,
    /// What it means that one concept lies below another. `None` if the links are not known.
    pub hierarchy: Option<String>,
    case_sensitive: bool,
    concepts: Vec<Concept>,
    positions: HashMap<Box<str>, usize>,
    /// The URI of each property that is declared or used, by its code.
    properties: HashMap<String, String>,
    /// The type of each property that is declared, and the operators of each filter that is.
    pub property_types: HashMap<String, String>,
    pub filters: HashMap<String, Vec<String>>,
}

impl CodeSystem {
    pub fn read(json: &Json) -> Self {
        let (mut system, mut links) = (Self::of_header(json), Vec::new());
        for concept in json.list("concept") {
            system.add_tree(concept, &mut links);
        }
        system.link(links.iter().map(|(child, parent)| (&**child, &**parent)));
        system
    }

    /// Reads a concept at a time: as one tree, the JSON takes ten times the room of its text.
    pub fn parse(text: &str) -> Result<Self, LoadError> {
        let keep = |key: &str| {
            if matches!(key, "concept" | "text") {
                Keep::Nothing
            } else {
                Keep::Whole
            }
        };
        let header = Json::parse_keeping(text, keep).map_err(LoadError::of_json)?;
        let concepts = Members::parse(text)
            .and_then(|members| members.items("concept"))
            .map_err(LoadError::of_json)?;
        let (mut system, mut links) = (Self::of_header(&header), Vec::new());
        system.concepts.reserve(concepts.len());
        system.positions.reserve(concepts.len());
        for concept in concepts {
            system.add_tree(&parse_rules(concept)?, &mut links);
        }
        system.link(links.iter().map(|(child, parent)| (&**child, &**parent)));
        Ok(system)
    }

    fn of_header(json: &Json) -> Self {
        let text = |key| json.text(key).unwrap_or_default().to_owned();
        let content = json.text("content");
        let supplements = json
            .text("supplements")
            .or((content == Some("supplement")).then_some(""));
        let mut system = Self {
            url: text("url"),
            version: text("version"),
            name: text("name"),
            language: text("language"),
            standing: standing(json),
            complete: content == Some("complete")
                && supplements.is_none()
                && json.flag("compositional") != Some(true),
            is_fragment: content == Some("fragment"),
            supplements: supplements.map(str::to_owned),
            hierarchy: Some(json.text("hierarchyMeaning").unwrap_or("is-a").to_owned()),
            case_sensitive: json.flag("caseSensitive") != Some(false),
            ..Self::default()
        };
        system
            .properties
            .insert("display".to_owned(), String::new());
        for property in json.list("property") {
            if let Some(code) = property.text("code") {
                let uri = property.text("uri").unwrap_or_default();
                system.properties.insert(code.to_owned(), uri.to_owned());
                let ty = property.text("type").map(str::to_owned);
                system
                    .property_types
                    .extend(ty.map(|ty| (code.to_owned(), ty)));
            }
        }
        system
            .filters
            .extend(json.list("filter").iter().filter_map(|filter| {
                let operators = filter.texts("operator").map(str::to_owned);
                Some((filter.text("code")?.to_owned(), operators.collect()))
            }));
        system
    }

    /// Adds a concept and those that are nested in it.
    fn add_tree(&mut self, concept: &Json, links: &mut Vec<(String, String)>) {
        let mut pending = vec![(concept, None)];
        while let Some((json, parent)) = pending.pop() {
            let Some(code) = json.text("code") else {
                continue;
            };
            links.extend(parent.map(|parent: &str| (code.to_owned(), parent.to_owned())));
            pending.extend(
                json.list("concept")
                    .iter()
                    .rev()
                    .map(|child| (child, Some(code))),
            );
            self.add(code, json, links);
        }
    }

    /// A system of which only the codes are known, and perhaps each child and its parent.
    pub(super) fn of_codes<'a>(
        url: &str,
        codes: impl Iterator<Item = &'a str>,
        links: Option<Vec<(&'a str, &'a str)>>,
    ) -> Self {
        let mut system = Self {
            url: url.to_owned(),
            complete: true,
            case_sensitive: true,
            hierarchy: links.as_ref().map(|_| "is-a".to_owned()),
            ..Self::default()
        };
        let links = links.unwrap_or_default();
        for code in codes.chain(links.iter().flat_map(|(child, parent)| [*child, *parent])) {
            system.entry(code);
        }
        system.link(links.into_iter());
        system
    }

    fn entry(&mut self, code: &str) -> &mut Concept {
        let position = match self.positions.entry(self.key(code).into()) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => {
                self.concepts.push(Concept {
                    code: code.to_owned(),
                    ..Concept::default()
                });
                *new.insert(self.concepts.len() - 1)
            }
        };
        &mut self.concepts[position]
    }

    /// Adds a concept, and to `links` each child and parent that its properties name.
    fn add(&mut self, code: &str, json: &Json, links: &mut Vec<(String, String)>) {
        let stated = json.list("property").iter().filter_map(Property::read);
        let mut properties: Vec<Property> = stated.chain(Property::of_extensions(json)).collect();
        for property in &mut properties {
            if !self.properties.contains_key(&property.code) {
                self.properties.insert(property.code.clone(), String::new());
            }
            let standard = self.properties[&property.code].strip_prefix(STANDARD_PROPERTIES);
            match standard.unwrap_or(&property.code) {
                "parent" | "subsumedBy" => links.push((code.to_owned(), property.value.clone())),
                "child" => links.push((property.value.clone(), code.to_owned())),
                _ => {}
            }
            property.meaning = standard
                .filter(|name| *name != property.code)
                .map(Into::into);
        }
        let concept = self.entry(code);
        for (text, key) in [
            (&mut concept.display, "display"),
            (&mut concept.definition, "definition"),
        ] {
            if text.is_empty() {
                json.text(key).unwrap_or_default().clone_into(text);
            }
        }
        let mut designations = Designation::all_of(json);
        concept.designations.reserve_exact(designations.len());
        concept.designations.append(&mut designations);
        concept.is_inactive |= properties.iter().any(Property::says_inactive);
        concept.properties.reserve_exact(properties.len());
        concept.properties.append(&mut properties);
    }

    fn link<'a>(&mut self, links: impl Iterator<Item = (&'a str, &'a str)>) {
        let mut seen = HashSet::default();
        for (child, parent) in links {
            let parent = self.key(parent);
            let Some(child) = self
                .position(child)
                .filter(|child| seen.insert((*child, parent.clone())))
            else {
                continue;
            };
            if let Some(parent) = self.position(&parent) {
                self.concepts[parent].children.push(child);
            }
            if self.concepts[child].parents.is_empty() {
                self.concepts[child].parents.reserve_exact(1);
            }
            self.concepts[child].parents.push(parent.into_owned());
        }
        self.number();
    }

    /// Numbers the concepts that one path leads to, so that the depth of a tree costs `is_a` nothing.
    fn number(&mut self) {
        let roots = (0..self.concepts.len()).filter(|at| self.concepts[*at].parents.is_empty());
        let mut pending: Vec<(usize, bool)> = roots.map(|at| (at, false)).collect();
        let mut count = 0;
        while let Some((at, is_done)) = pending.pop() {
            if is_done {
                self.concepts[at].span.1 = count;
                continue;
            }
            self.concepts[at].span.0 = count;
            self.concepts[at].has_one_path = true;
            count += 1;
            pending.push((at, true));
            let children = self.concepts[at].children.iter();
            let only = children.filter(|child| self.concepts[**child].parents.len() == 1);
            pending.extend(only.map(|child| (*child, false)));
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

    /// `url|version`.
    pub fn canonical(&self) -> String {
        super::versions::canonical(&self.url, &self.version)
    }

    fn position(&self, code: &str) -> Option<usize> {
        self.positions.get(&*self.key(code)).copied()
    }

    pub fn concept(&self, code: &str) -> Option<&Concept> {
        self.concepts.get(self.position(code)?)
    }

    /// The code that differs from this one only in being all in capitals, or all in lower case.
    pub fn in_other_case(&self, code: &str) -> Option<&str> {
        let concept = self
            .concept(&code.to_lowercase())
            .or_else(|| self.concept(&code.to_uppercase()));
        Some(&concept?.code)
    }

    /// The concepts in the order of the definition, each before those that are nested in it.
    pub fn concepts(&self) -> Vec<&Concept> {
        self.concepts.iter().collect()
    }

    pub fn children<'a>(&'a self, concept: &'a Concept) -> impl Iterator<Item = &'a Concept> {
        concept
            .children
            .iter()
            .filter_map(|at| self.concepts.get(*at))
    }

    /// A concept and all that lie below it, in the order of the definition.
    pub(super) fn family(&self, code: &str) -> Option<Vec<&Concept>> {
        let mut pending = vec![self.position(code)?];
        let mut found = HashSet::default();
        while let Some(at) = pending.pop() {
            if found.insert(at) {
                pending.extend(&self.concepts[at].children);
            }
        }
        let mut found: Vec<usize> = found.into_iter().collect();
        found.sort_unstable();
        Some(found.into_iter().map(|at| &self.concepts[at]).collect())
    }

    /// The codes of all that lie above a concept, in the form in which they are compared.
    pub(super) fn ancestors<'a>(&'a self, concept: &'a Concept) -> impl Iterator<Item = &'a str> {
        let mut pending: Vec<&str> = concept.parents().collect();
        let mut seen: HashSet<&str> = pending.iter().copied().collect();
        std::iter::from_fn(move || {
            let code = pending.pop()?;
            let parents = self.concept(code).into_iter().flat_map(Concept::parents);
            pending.extend(parents.filter(|parent| seen.insert(parent)));
            Some(code)
        })
    }

    pub fn has_property(&self, name: &str) -> bool {
        self.properties.contains_key(name)
    }

    pub fn property_uri(&self, name: &str) -> Option<&str> {
        self.properties
            .get(name)
            .map(String::as_str)
            .filter(|uri| !uri.is_empty())
    }

    /// Whether `code` is `ancestor` or lies below it.
    pub fn is_a(&self, code: &str, ancestor: &str) -> bool {
        let ancestor = self.key(ancestor);
        if self.key(code) == ancestor {
            return true;
        }
        match self.concept(code) {
            Some(concept) if concept.has_one_path => self
                .concept(&ancestor)
                .is_some_and(|above| (above.span.0..above.span.1).contains(&concept.span.0)),
            Some(concept) => self.ancestors(concept).any(|code| code == ancestor),
            None => false,
        }
    }
}
