//! The type that a StructureDefinition defines, and the contexts of an extension.

use super::super::{expression, is_extension};
use super::profiled_type;
use crate::base::{CORE, is_absolute};
use crate::model::{ReleaseTable, Type};
use crate::profile::definition::{Link, Step};
use crate::profile::value::by_key;
use crate::validate::{Place, Walk, rule};

pub fn check<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    check_type(walk, place);
    for context in place.all("context") {
        let Some((at, text)) = context.get_str("expression") else {
            continue;
        };
        let is_for_some_releases = context
            .node
            .all("extension")
            .any(|it| is_extension(it, CORE, "version-specific-use"));
        match context.node.get_str("type") {
            Some("fhirpath") => drop(expression::parse(walk, &at, text)),
            Some("element") if !is_for_some_releases => check_element(walk, &at, text),
            _ => {}
        }
    }
    for invariant in place.all("contextInvariant") {
        if let Some(text) = invariant.node.as_str() {
            expression::parse(walk, &invariant, text);
        }
    }
}

fn check_type<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>) {
    let (node, release) = (place.node, walk.release);
    let Some((at, name)) = place.get_str("type") else {
        return;
    };
    let is_known = release.has_resource_type(name) || release.find_type(name).is_some();
    let is_specification = node.get_str("url").is_none_or(|url| url.starts_with(CORE));
    if !is_known && !is_absolute(name) && !is_specification {
        let message = format!(
            "is not a type of {}: any other type is named by an absolute URL",
            release.name
        );
        return walk.error(&at, rule::STRUCTURE_DEFINITION, Some(name), message);
    }
    if let Some(((at, kind), ty)) = place.get_str("kind").zip(release.find_type(name))
        && kind != "logical"
        && (kind == "resource") != ty.is_resource()
    {
        let message = format!(
            "is the wrong kind: {name} is {} resource",
            if ty.is_resource() { "a" } else { "no" }
        );
        // The specification's own libraries of sections do this.
        walk.warn(&at, rule::STRUCTURE_DEFINITION, Some(kind), message);
    }
    let lookup = walk.settings.profiles.lookup(release);
    if let Some(base) = node.get_str("baseDefinition")
        && node.get_str("derivation") == Some("specialization")
        && (base == name || profiled_type(lookup, &Link::to(base)).is_some_and(|ty| ty == name))
    {
        let message = "is the type of the base, and a specialization must define a new one";
        walk.error(&at, rule::STRUCTURE_DEFINITION, Some(name), message);
    }
}

fn check_element<'a>(walk: &mut Walk<'a>, place: &Place<'_, 'a>, text: &str) {
    // With `profile#id`, the element may be one of a logical model.
    if text.contains(['#', '/']) {
        return;
    }
    let root = text.split('.').next().unwrap_or(text);
    let is_general = matches!(
        root,
        "Any" | "*" | "Base" | "CanonicalResource" | "MetadataResource"
    );
    match walk.release.find_type(root) {
        Some(ty) if !is_general && !has_element(ty, &Step::below_root(text)) => {
            walk.error(
                place,
                rule::STRUCTURE_DEFINITION,
                Some(text),
                not_an_element(walk.release),
            );
        }
        // One definition may serve several releases.
        None if !is_general && !walk.release.has_resource_type(root) => {
            walk.warn(
                place,
                rule::STRUCTURE_DEFINITION,
                Some(text),
                not_an_element(walk.release),
            );
        }
        _ => {}
    }
}

fn not_an_element(release: &ReleaseTable) -> String {
    format!("is not an element of {}", release.name)
}

fn has_element(root: &'static Type, steps: &[Step]) -> bool {
    let mut types = vec![root];
    for step in steps {
        let name = step.name.trim_end_matches("[x]");
        if types.iter().any(|ty| {
            (ty.is_abstract() && ty.is_resource() && *ty != root)
                || (ty.primitive().is_some() && name == "value")
        }) {
            return true;
        }
        let variants = types
            .iter()
            .filter_map(|ty| ty.field(name))
            .flat_map(|field| &field.variants);
        let renamed = types.iter().filter_map(|ty| Some(by_key(ty, name)?.1));
        types = variants.map(|variant| variant.ty).chain(renamed).collect();
        types.sort_unstable_by_key(|ty| ty.name());
        types.dedup();
    }
    !types.is_empty()
}
