//! The JSON that gives away a resource of another release.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::Model;
use crate::model::element::{Element, OrEmpty};
use crate::naming::{capitalized, is_primitive};

/// Each key and each resource type is listed under the first release that has it.
pub(super) fn lines(model: &Model, all: &[Model]) -> Vec<String> {
    let mut listed = keys(model);
    let our_types: BTreeSet<&str> = listed.iter().map(|(parent, _)| *parent).collect();
    let mut lines = Vec::new();
    for other in all {
        let mut keys = keys(other);
        keys.extend(moved_keys(model, other));
        keys.retain(|(parent, _)| our_types.contains(parent));
        let resources = other
            .resources
            .iter()
            .map(|resource| resource.string("type"));
        keys.extend(
            resources
                .filter(|name| !our_types.contains(name))
                .map(|name| (name, String::new())),
        );
        let mut by_type = BTreeMap::<&str, Vec<String>>::new();
        for (parent, key) in keys.into_iter().filter(|key| listed.insert(key.clone())) {
            by_type.entry(parent).or_default().push(key);
        }
        let line = |(parent, keys): (&str, Vec<String>)| {
            format!("{parent}\t{}\t{}", other.release.name, keys.join(" "))
        };
        lines.extend(by_type.into_iter().map(line));
    }
    lines
}

/// Where one release has a CodeableReference and the other a CodeableConcept or a Reference, our type meets
/// the keys of theirs.
fn moved_keys<'a>(model: &Model<'a>, other: &Model<'a>) -> BTreeSet<(&'a str, String)> {
    let types = |model: &Model<'a>| -> BTreeMap<&str, &'a str> {
        let elements = model.structures().flat_map(|s| Element::all(s, "snapshot"));
        let with_type =
            |element: Element<'a>| Some((element.path(), element.types().first()?.string("code")));
        elements.filter_map(with_type).collect()
    };
    let theirs = types(other);
    let pairs = types(model)
        .into_iter()
        .filter_map(|(path, ours)| Some((ours, *theirs.get(path)?)));
    let moves: BTreeSet<_> = pairs
        .filter(|pair| {
            matches!(
                pair,
                ("CodeableReference", "CodeableConcept" | "Reference")
                    | ("CodeableConcept" | "Reference", "CodeableReference")
            )
        })
        .collect();
    let mut moved = BTreeSet::new();
    for (parent, key) in keys(other) {
        moved.extend(
            moves
                .iter()
                .filter(|(_, theirs)| *theirs == parent)
                .map(|(ours, _)| (*ours, key.clone())),
        );
    }
    moved
}

/// Each type with each of its JSON keys, followed by the first character of the value.
fn keys<'a>(model: &Model<'a>) -> BTreeSet<(&'a str, String)> {
    let mut keys = BTreeSet::new();
    for element in model.structures().flat_map(|s| Element::all(s, "snapshot")) {
        let (Some(parent), name) = (element.parent(), element.name()) else {
            continue;
        };
        let mut codes = element.types().iter().map(|of| of.string("code"));
        if element.is_choice() {
            let key = |code| format!("{name}{}{}", capitalized(code), first_character(code));
            keys.extend(codes.map(|code| (parent, key(code))));
        } else if element.repeats() {
            keys.insert((parent, format!("{name}[")));
        } else {
            let first = codes.next().map_or('{', first_character);
            keys.insert((parent, format!("{name}{first}")));
        }
    }
    keys
}

fn first_character(type_name: &str) -> char {
    match type_name {
        "boolean" => 't',
        "decimal" | "integer" | "positiveInt" | "unsignedInt" => '0',
        _ if is_primitive(type_name) => '"',
        _ => '{',
    }
}
