//! Runs a resource's search parameters over it.

use std::cell::OnceCell;
use std::collections::{HashMap, HashSet};

use fhir_core::Limits;
use fhir_core::unstable::evaluator::{Evaluator, Host, NodeItem, Resolution};
use fhir_core::unstable::model::{Node, NodeIdentity};

use super::catalog::Catalog;
use super::definition::Kind;
use super::entry::{IndexEntry, Key, Term};
use super::reference::{Literal, each_reference};
use super::rows::{LANGUAGES, MEDIA_TYPES, Rows};
use super::source::Source;
use super::window::add_hull;
use crate::json::Object;

/// The resource's index rows, and any paths that could not be evaluated.
pub(crate) fn extract<'a>(catalog: &'a Catalog, root: Node<'a>) -> (IndexEntry, Vec<&'a str>) {
    let contained = root
        .all("contained")
        .filter_map(|one| Some((one.get_str("id")?, one)));
    let mut extraction = Extraction {
        names: Names {
            catalog,
            root,
            contained: contained.collect(),
            systems: OnceCell::new(),
        },
        failed: Vec::new(),
    };
    let mut entry = extraction.values(root);
    let (mut pending, mut seen) = (local_targets(&entry), HashSet::new());
    while let Some(address) = pending.pop() {
        if let Some(&resource) = extraction.names.contained.get(&address[1..])
            && seen.insert(address.clone())
        {
            let mut own = extraction.values(resource);
            pending.extend(local_targets(&own));
            own.terms
                .push((Key::ADDRESS, Term::new(address, resource.type_name())));
            entry.contained.push((resource.ty().name(), tidied(own)));
        }
    }
    add_other_references(catalog, root, &mut entry);
    add_addresses(root, &mut entry);
    add_labels(root, &mut entry);
    (tidied(entry), extraction.failed)
}

fn tidied(mut entry: IndexEntry) -> IndexEntry {
    entry.terms.sort_unstable();
    entry.terms.dedup();
    entry.ranges.sort_unstable();
    entry.ranges.dedup();
    entry
}

fn local_targets(entry: &IndexEntry) -> Vec<String> {
    let local = entry.terms.iter().filter(|(_, term)| term.is_contained());
    local.map(|(_, term)| term.value.clone()).collect()
}

struct Extraction<'a> {
    names: Names<'a>,
    failed: Vec<&'a str>,
}

impl<'a> Extraction<'a> {
    fn values(&mut self, resource: Node<'a>) -> IndexEntry {
        let (catalog, mut entry) = (self.names.catalog, IndexEntry::default());
        let mut evaluator = Evaluator::new(&Limits::default());
        for source in catalog.sources(resource.type_name()) {
            let first = || resource.get("entry")?.get("resource");
            let start = if source.root == resource.ty() {
                Some(resource)
            } else {
                first()
            };
            if let Some(start) = start.filter(|start| start.ty() == source.root)
                && source.first_step().is_some()
                && self
                    .add(&mut evaluator, source, start, &mut entry)
                    .is_none()
            {
                self.failed.push(&source.path);
            }
        }
        if entry.ranges.len() > 1 {
            for parameter in catalog.of_type(resource.type_name()) {
                add_hull(&mut entry, parameter);
            }
        }
        entry
    }

    fn add(
        &self,
        evaluator: &mut Evaluator<'a>,
        source: &'a Source,
        start: Node<'a>,
        entry: &mut IndexEntry,
    ) -> Option<()> {
        let names = &self.names;
        evaluator.enter(start, start);
        let items = evaluator.select(source.first_step()?, start, names).ok()?;
        let mut rows = Rows {
            entry,
            source,
            names,
            resource: start,
            part: 0,
        };
        for item in items {
            match item {
                NodeItem::Node(element) if source.steps.is_some() => {
                    let values =
                        evaluator.select(source.second_step(element.ty())?, element, names);
                    values
                        .ok()?
                        .into_iter()
                        .for_each(|value| rows.add_item(value));
                    rows.part += 1;
                }
                value => rows.add_item(value),
            }
        }
        Some(())
    }
}

/// What the codes and references in one resource stand for.
pub(super) struct Names<'a> {
    pub catalog: &'a Catalog,
    root: Node<'a>,
    contained: HashMap<&'a str, Node<'a>>,
    systems: OnceCell<HashMap<NodeIdentity, &'a str>>,
}

impl Names<'_> {
    /// The system that its element implies for a `code`.
    pub fn system_of(&self, code: Node<'_>) -> Option<&str> {
        let systems = self.systems.get_or_init(|| code_systems(self.root));
        systems.get(&code.identity()?).copied()
    }

    /// The type of the contained resource that `#id` names.
    pub fn contained_type(&self, reference: &str) -> Option<&str> {
        Some(
            self.contained
                .get(reference.strip_prefix('#')?)?
                .type_name(),
        )
    }
}

/// Answers `resolve() is Patient` from the reference alone, so that what is indexed about a resource
/// depends on no other.
impl<'a> Host<Node<'a>> for Names<'a> {
    fn resolve(&self, _: &str, _: Option<Node<'a>>) -> Resolution<Node<'a>> {
        Resolution::NotFound
    }

    fn target_type(&self, reference: &str) -> Option<String> {
        let conditional = || self.catalog.resource_type(reference.split_once('?')?.0);
        let named = Literal::parse(self.catalog, reference).map(|literal| literal.resource_type);
        let named: Option<&str> = named.or_else(conditional);
        named
            .or_else(|| self.contained_type(reference))
            .map(String::from)
    }
}

fn code_systems(resource: Node<'_>) -> HashMap<NodeIdentity, &str> {
    let (mut systems, mut pending) = (HashMap::new(), vec![resource]);
    while let Some(node) = pending.pop() {
        for (info, field) in node.fields() {
            for value in field.iter() {
                pending.push(value);
                let Some(code) = value.as_str().filter(|_| value.ty().name() == "code") else {
                    continue;
                };
                let variant = info.variant_of(value.ty());
                let is_bound_to = |name| variant.value_set.is_some_and(|url| url.contains(name));
                let system = match variant.codes {
                    Some(set) => set.system_of(code),
                    // A guide may select the code of a Coding, as US Core's `race` does.
                    None if node.ty().name() == "Coding" => node.get_str("system"),
                    None if is_bound_to("/mimetypes") => Some(MEDIA_TYPES),
                    None if is_bound_to("languages") || info.name == "language" => Some(LANGUAGES),
                    None => None,
                };
                systems.extend(value.identity().zip(system));
            }
        }
    }
    systems
}

/// Adds what `$everything` and the check of a deletion follow besides the parameters, and the versions
/// that the index must keep.
fn add_other_references(catalog: &Catalog, resource: Node<'_>, entry: &mut IndexEntry) {
    let sources = catalog.sources(resource.type_name()).iter();
    let keys: Vec<Key> = sources
        .filter(|source| source.kind == Kind::Reference)
        .map(|source| source.key)
        .collect();
    let selected = entry.terms.iter().filter(|(key, _)| keys.contains(key));
    let known: HashSet<_> = selected
        .map(|(_, term)| (&*term.value, &*term.system, term.exact.as_deref()))
        .collect();
    let mut others = Vec::new();
    each_reference(resource, &mut |text, _| {
        let Some(url) = Literal::parse(catalog, text) else {
            return;
        };
        if !known.contains(&(url.id, url.resource_type, url.base)) {
            others.push((Key::REFERENCE, url.term()));
        }
        if let Some(version) = url.version {
            let path = format!("{}/{}/_history/{version}", url.resource_type, url.id);
            others.push((Key::VERSIONED, Term::new(path, "")));
        }
    });
    entry.terms.extend(others);
}

fn add_addresses(resource: Node<'_>, entry: &mut IndexEntry) {
    if let Some(id) = resource.get_str("id") {
        let term = Term::new(id, resource.type_name()).version(
            resource
                .get("meta")
                .and_then(|meta| meta.get_str("versionId")),
        );
        entry.terms.push((Key::ADDRESS, term));
    }
    if let Some(url) = resource.get_str("url") {
        let term = Term::new(url, "").version(resource.get_str("version"));
        entry.terms.push((Key::ADDRESS, term));
    }
}

fn add_labels(resource: Node<'_>, entry: &mut IndexEntry) {
    let Some(meta) = resource.get("meta") else {
        return;
    };
    let mut add = |element: &str, value: String, json: String| {
        let term = Term::new(value, element).exact(Some(json));
        entry.terms.push((Key::LABEL, term));
    };
    for url in meta.all("profile").filter_map(Node::as_str) {
        add("profile", url.into(), crate::json::quote(url));
    }
    for element in ["security", "tag"] {
        for coding in meta.all(element) {
            let (system, code) = (coding.get_str("system"), coding.get_str("code"));
            if system.is_some() || code.is_some() {
                let member = |json: Object, name| json.optional_text(name, coding.get_str(name));
                let json = ["system", "version", "code", "display"]
                    .into_iter()
                    .fold(Object::new(), member);
                let identity = [system, code].map(Option::unwrap_or_default).join(" ");
                add(element, identity, json.finish());
            }
        }
    }
}
