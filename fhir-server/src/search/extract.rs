//! Runs a resource's search parameters over it.

use std::cell::OnceCell;
use std::collections::HashMap;

use fhir_core::Limits;
use fhir_core::unstable::evaluator::{Evaluator, Host, NodeItem, Resolution};
use fhir_core::unstable::model::{Node, NodeIdentity};

use super::catalog::{CATALOG, Kind, Parameter, resource_type};
use super::entry::{IndexEntry, Key, Term};
use super::reference::Literal;
use super::rows::Rows;
use super::window::add_hull;
use crate::json::Object;

/// The resource's index rows, and the names of any parameters that could not be evaluated.
pub(crate) fn extract(resource: Node<'_>) -> (IndexEntry, Vec<&'static str>) {
    let (mut entry, mut failed) = (IndexEntry::default(), Vec::new());
    let systems = OnceCell::new();
    let system_of = |code: Node<'_>| {
        systems
            .get_or_init(|| code_systems(resource))
            .get(&code.identity()?)
            .copied()
    };
    let limits = Limits::default();
    let mut evaluator = Evaluator::new(&limits);
    for parameter in CATALOG.of_type(resource.type_name()) {
        let Some(context) = context_of(parameter, resource) else {
            continue;
        };
        evaluator.enter(context, context);
        let selected = parameter
            .expressions(context.ty())
            .ok()
            .and_then(|expressions| {
                let select = |expression| evaluator.select(expression, context, &ByText).ok();
                expressions.iter().map(select).collect::<Option<Vec<_>>>()
            });
        let Some(items) = selected else {
            failed.push(parameter.definition.code);
            continue;
        };
        let first_range = entry.ranges.len();
        let mut rows = Rows {
            entry: &mut entry,
            parameter,
            system_of: &system_of,
        };
        for item in items.into_iter().flatten() {
            match item {
                NodeItem::Node(node) => rows.add(node),
                NodeItem::Value(value) => rows.add_computed(&value.to_string()),
            }
        }
        add_hull(&mut entry, first_range, parameter.kind == Kind::Date);
    }
    add_addresses(resource, &mut entry);
    add_labels(resource, &mut entry);
    entry.terms.sort_unstable();
    entry.terms.dedup();
    entry.ranges.sort_unstable();
    entry.ranges.dedup();
    (entry, failed)
}

fn context_of<'a>(parameter: &Parameter, resource: Node<'a>) -> Option<Node<'a>> {
    match parameter.embedded {
        None => Some(resource),
        Some(name) => resource
            .get("entry")?
            .get("resource")
            .filter(|first| first.type_name() == name),
    }
}

/// Answers `resolve() is Patient` from the reference alone, so that what is indexed about a resource
/// depends on no other.
struct ByText;

impl<'a> Host<Node<'a>> for ByText {
    fn resolve(&self, _: &str, _: Option<Node<'a>>) -> Resolution<Node<'a>> {
        Resolution::NotFound
    }

    fn target_type(&self, reference: &str) -> Option<String> {
        let conditional = || resource_type(reference.split_once('?')?.0);
        Literal::parse(reference)
            .map(|literal| literal.resource_type)
            .or_else(conditional)
            .map(String::from)
    }
}

/// The system that its required binding implies for each `code`, by the code's identity.
fn code_systems(resource: Node<'_>) -> HashMap<NodeIdentity, &'static str> {
    let (mut systems, mut pending) = (HashMap::new(), vec![resource]);
    while let Some(node) = pending.pop() {
        for (info, field) in node.fields() {
            for value in field.iter() {
                pending.push(value);
                if let (Some(code), Some(set)) = (value.as_str(), info.variant_of(value.ty()).codes)
                {
                    systems.extend(value.identity().zip(set.system_of(code)));
                }
            }
        }
    }
    systems
}

fn add_addresses(resource: Node<'_>, entry: &mut IndexEntry) {
    if let Some(id) = resource.get_str("id") {
        let term = Term::new(id, resource.type_name());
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
