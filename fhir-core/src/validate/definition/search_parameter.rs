//! A SearchParameter: its expression against its bases, its components, and the one that it is derived from.

use std::collections::BTreeSet;
use std::sync::Arc;

use fhir_path::{Ast, Kind};
use foldhash::HashMap;

use super::expression;
use crate::base::{alternatives, shortened, unversioned};
use crate::format::json::Json;
use crate::model::{ReleaseTable, rows};
use crate::validate::named::Named;
use crate::validate::{Place, Walk, rule};

/// What others need to know of a SearchParameter.
pub struct Parameter {
    /// Its `type`.
    pub kind: String,
    bases: BTreeSet<String>,
}

impl Named for Parameter {
    const TYPE: &'static str = "SearchParameter";

    fn read(json: &Json, _: &'static ReleaseTable) -> Self {
        Self {
            kind: json.text("type").unwrap_or_default().to_owned(),
            bases: json.texts("base").map(str::to_owned).collect(),
        }
    }
}

impl Parameter {
    /// The parameter that `canonical` names: one that is at hand, or one of the release's.
    pub fn find(walk: &mut Walk<'_>, canonical: &str) -> Result<Arc<Self>, String> {
        walk.find_named(canonical)
            .or_else(|reason| Self::of_release(walk.release, canonical).ok_or(reason))
    }

    fn of_release(release: &'static ReleaseTable, canonical: &str) -> Option<Arc<Self>> {
        struct ById(HashMap<&'static str, &'static str>);
        let id = unversioned(canonical).strip_prefix("http://hl7.org/fhir/SearchParameter/")?;
        let all = release.cache(|| ById(rows(release.specification.search_types).collect()));
        let (kind, bases) = all.0.get(id)?.split_once('\t')?;
        Some(Arc::new(Self {
            kind: kind.to_owned(),
            bases: bases.split(' ').map(str::to_owned).collect(),
        }))
    }

    pub fn applies_to(&self, resource_type: &str) -> bool {
        [resource_type, "Resource", "DomainResource"]
            .iter()
            .any(|name| self.bases.contains(*name))
    }
}

pub(in crate::validate) fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    if let Some((at, text)) = place.get_str("expression")
        && let Some(ast) = expression::parse(walk, &at, text)
    {
        let names = place.node.all("base").filter_map(|base| base.as_str());
        let is_type =
            |name: &&str| walk.release.has_resource_type(name) || name.ends_with("Resource");
        check_paths(walk, &at, text, &ast, &names.filter(is_type).collect());
    }
    let is_composite = place.node.get_str("type") == Some("composite");
    if is_composite && place.all("component").count() < 2 && !walk.is_unread(place, "component") {
        walk.error(
            place,
            rule::SEARCH_PARAMETER,
            None,
            "is a composite, so it needs two components or more",
        );
    }
    for component in place.all("component") {
        if let Some((at, text)) = component.get_str("expression") {
            expression::parse(walk, &at, text);
        }
        if !is_composite && component.index() == 0 && place.get("type").is_some() {
            walk.error(
                &component,
                rule::SEARCH_PARAMETER,
                None,
                "is allowed only in a composite",
            );
        }
    }
    if let Some((at, canonical)) = place.get_str("derivedFrom") {
        match Parameter::find(walk, canonical) {
            Ok(origin) => check_derived(walk, place, &origin, &shortened(canonical)),
            Err(reason) => walk.warn(
                &at,
                rule::NOT_CHECKED,
                Some(canonical),
                format!("was not checked: {reason}"),
            ),
        }
    }
}

/// The name that a path starts with.
fn root(mut ast: &Ast) -> Option<&str> {
    loop {
        ast = match &ast.kind {
            Kind::Member { input: None, name } => return Some(name),
            Kind::Call { input: None, .. } | Kind::Union(_) => return None,
            kind => kind.children().next()?,
        };
    }
}

/// Each path of a union starts at one of the bases, and names only what that has.
fn check_paths<'a>(
    walk: &mut Walk<'a>,
    place: &Place<'_, 'a>,
    text: &str,
    ast: &Ast,
    bases: &BTreeSet<&str>,
) {
    let parts = match &ast.kind {
        Kind::Union(parts) => parts.as_slice(),
        _ => std::slice::from_ref(ast),
    };
    let release = walk.release;
    let is_general = bases.is_empty() || bases.iter().any(|name| !release.has_resource_type(name));
    for part in parts {
        let path = text.get(part.span.clone()).unwrap_or(text);
        let fault_in = |name: &str| expression::type_fault(path, part, release.resource(name)?);
        let fault = match root(part).filter(|name| release.has_resource_type(name)) {
            Some(name) if !is_general && !bases.contains(name) => Some(format!(
                "{name} is not one of its bases: {}",
                alternatives(bases.iter().copied())
            )),
            Some(name) => fault_in(name),
            None => bases
                .iter()
                .map(|name| fault_in(name))
                .collect::<Option<Vec<_>>>()
                .and_then(|all| all.into_iter().next()),
        };
        if let Some(fault) = fault {
            walk.error(
                place,
                rule::EXPRESSION,
                Some(path),
                format!("cannot select anything: {fault}"),
            );
        }
    }
}

fn check_derived<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, origin: &Parameter, url: &str) {
    if let Some((at, kind)) = place
        .get_str("type")
        .filter(|(_, kind)| *kind != origin.kind)
    {
        let message = format!(
            "must be {}, the type of {url}, which this is derived from",
            shortened(&origin.kind)
        );
        walk.error(&at, rule::SEARCH_PARAMETER, Some(kind), message);
    }
    for base in place.all("base") {
        if let Some(name) = base.node.as_str().filter(|name| !origin.applies_to(name)) {
            let message = format!("is not a base of {url}, which this is derived from");
            walk.error(&base, rule::SEARCH_PARAMETER, Some(name), message);
        }
    }
}
