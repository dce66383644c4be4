//! The codes of a value set.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use serde_json::Value;

use crate::definition::Json;
use crate::naming;
use crate::package::Package;
use crate::source::{Body, Doc, Header, Item, Member, first_sentence, literal};

/// Marks a CodeSystem of our own making, which lists the codes without their hierarchy.
pub(crate) const FLATTENED: &str = "flattened";

/// One code of a value set.
#[derive(Clone, Copy)]
pub(crate) struct Concept<'a> {
    pub(crate) system: &'a str,
    pub(crate) code: &'a str,
    pub(crate) display: &'a str,
    pub(crate) definition: &'a str,
}

/// The codes of a published expansion, without the abstract ones, which data may not use.
pub(crate) fn published_expansion<'a>(
    package: &'a Package,
    value_set: &'a Value,
) -> Vec<Concept<'a>> {
    let mut concepts: Vec<Concept> = Vec::new();
    for entry in nested(&value_set["expansion"], "contains") {
        let (system, code) = (entry.text("system"), entry.text("code"));
        let is_repeat = concepts
            .iter()
            .any(|c| (c.system, c.code) == (system, code));
        if entry.flag("abstract") || code.is_empty() || is_repeat {
            continue;
        }
        let defined = (package.get("CodeSystem", system).into_iter())
            .flat_map(|code_system| nested(code_system, "concept"))
            .find(|concept| concept.text("code") == code);
        concepts.push(Concept {
            system,
            code,
            display: entry.text("display"),
            definition: defined.map_or("", |concept| concept.text("definition")),
        });
    }
    concepts
}

/// The same, if the expansion says that it lists every code.
pub(crate) fn complete_expansion<'a>(
    package: &'a Package,
    value_set: &'a Value,
) -> Option<Vec<Concept<'a>>> {
    let expansion = &value_set["expansion"];
    let count = u64::try_from(nested(expansion, "contains").len()).ok();
    let is_complete = expansion["total"].as_u64() == count && expansion.get("extension").is_none();
    is_complete.then(|| published_expansion(package, value_set))
}

/// The codes that a value set's `compose` describes, if the package has all that this takes.
pub(crate) fn expand<'a>(package: &'a Package, value_set: &'a Value) -> Option<Vec<Concept<'a>>> {
    expand_within(package, value_set, &mut Vec::new())
}

/// `outer` holds the value sets that include this one, so that a cycle ends.
fn expand_within<'a>(
    package: &'a Package,
    value_set: &'a Value,
    outer: &mut Vec<&'a str>,
) -> Option<Vec<Concept<'a>>> {
    let (url, compose) = (value_set.text("url"), value_set.get("compose")?);
    if outer.contains(&url) || outer.len() > 16 {
        return None;
    }
    outer.push(url);
    let mut seen = HashSet::new();
    for exclude in compose.list("exclude") {
        seen.extend(select(package, exclude, outer)?.iter().map(Concept::key));
    }
    let mut concepts = Vec::new();
    for include in compose.list("include") {
        let included = select(package, include, outer)?.into_iter();
        concepts.extend(included.filter(|concept| seen.insert(concept.key())));
    }
    outer.pop();
    Some(concepts)
}

/// The codes of one `include` or `exclude`: those that are in all that it names.
fn select<'a>(
    package: &'a Package,
    part: &'a Value,
    outer: &mut Vec<&'a str>,
) -> Option<Vec<Concept<'a>>> {
    let mut sets = Vec::new();
    if let Some(system) = part["system"].as_str() {
        let code_system = package.get("CodeSystem", system);
        let concept = |concept: &'a Value| Concept {
            system,
            code: concept.text("code"),
            display: concept.text("display"),
            definition: concept.text("definition"),
        };
        if part.list("concept").is_empty() {
            let code_system = code_system.filter(|found| found.text("content") == "complete")?;
            let mut all = nested(code_system, "concept");
            for filter in part.list("filter") {
                let passed = passes(code_system, filter)?;
                all.retain(|concept| passed.contains(concept.text("code")));
            }
            sets.push(all.into_iter().map(concept).collect());
        } else {
            sets.push(part.list("concept").iter().map(concept).collect());
        }
    }
    for url in part.texts("valueSet") {
        sets.push(expand_within(
            package,
            package.get("ValueSet", url)?,
            outer,
        )?);
    }
    sets.into_iter().reduce(|mut kept: Vec<Concept>, other| {
        let other: HashSet<_> = other.iter().map(Concept::key).collect();
        kept.retain(|concept| other.contains(&concept.key()));
        kept
    })
}

/// The codes that pass a filter, if it is one on the hierarchy.
fn passes<'a>(code_system: &'a Value, filter: &'a Value) -> Option<HashSet<&'a str>> {
    if code_system.flag(FLATTENED) {
        return None;
    }
    let mut children = HashMap::<&str, Vec<&str>>::new();
    for (child, parent) in hierarchy(code_system) {
        children.entry(parent).or_default().push(child);
    }
    let root = filter.text("value");
    let (mut below, mut next) = (HashSet::new(), vec![root]);
    while let Some(code) = next.pop() {
        if below.insert(code) {
            next.extend(children.get(code).into_iter().flatten());
        }
    }
    let all = nested(code_system, "concept");
    let codes = all.iter().map(|concept| concept.text("code"));
    match (filter.text("property"), filter.text("op")) {
        ("concept", "is-a") => Some(below),
        ("concept", "descendent-of") => Some(below.into_iter().filter(|c| *c != root).collect()),
        ("concept", "is-not-a") => Some(codes.filter(|code| !below.contains(code)).collect()),
        _ => None,
    }
}

/// Each code with each of its parents. A hierarchy is written by nesting, by properties, or both.
pub(crate) fn hierarchy(code_system: &Value) -> BTreeSet<(&str, &str)> {
    let mut links = BTreeSet::new();
    for concept in nested(code_system, "concept") {
        let code = concept.text("code");
        let children = concept.list("concept").iter();
        links.extend(children.map(|child| (child.text("code"), code)));
        for property in concept.list("property") {
            let other = property.text("valueCode");
            links.extend(match property.text("code") {
                "child" => Some((other, code)),
                "parent" | "subsumedBy" => Some((code, other)),
                _ => None,
            });
        }
    }
    links
}

/// The items of the list `key`, each followed by those of its own list `key`.
fn nested<'a>(parent: &'a Value, key: &str) -> Vec<&'a Value> {
    let with_children = |item| std::iter::once(item).chain(nested(item, key));
    parent.list(key).iter().flat_map(with_children).collect()
}

impl<'a> Concept<'a> {
    fn key(&self) -> (&'a str, &'a str) {
        (self.system, self.code)
    }

    /// The code as a variant of an enum whose codes come from `system` unless they say otherwise.
    fn variant(&self, name: String, system: &str) -> Member {
        let texts = [first_sentence(self.definition), self.display, self.code];
        let text = texts.into_iter().find(|text| !text.trim().is_empty());
        let mut header = Header::new(Doc::text(text.unwrap_or_default()));
        if !naming::variant_spells(&name, self.code) {
            header.fhir.push(format!("rename = {}", literal(self.code)));
        }
        if self.system != system {
            let own = literal(self.system);
            header.fhir.push(format!("system = {own}"));
        }
        Member {
            header,
            declaration: name,
        }
    }
}

/// The enum for a value set, given a name for each of its codes.
pub(crate) fn code_enum(
    name: String,
    value_set: &Value,
    concepts: &[Concept],
    variants: Vec<String>,
) -> Item {
    let mut counts = BTreeMap::<&str, usize>::new();
    for concept in concepts {
        *counts.entry(concept.system).or_default() += 1;
    }
    let system = counts
        .into_iter()
        .max_by_key(|(_, count)| *count)
        .unwrap_or_default()
        .0;
    let url = value_set.text("url");
    let doc = Doc::text(first_sentence(value_set.text("description")));
    let mut header = Header::new(doc.and_text(&format!("The value set {url}")));
    header.attributes = vec!["derive(Clone, Copy, FhirCode)".to_owned()];
    header.fhir = vec![
        format!("url = {}", literal(url)),
        format!("system = {}", literal(system)),
        "derive(Debug, PartialEq, Eq, Hash)".to_owned(),
    ];
    let variants = concepts
        .iter()
        .zip(variants)
        .map(|(concept, name)| concept.variant(name, system));
    Item {
        header,
        name,
        body: Body::Enum(variants.collect()),
    }
}
