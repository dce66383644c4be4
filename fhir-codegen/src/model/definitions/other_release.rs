//! The JSON that gives away a resource of the other release.

use std::collections::BTreeSet;

use crate::definition::{Element, Json, is_primitive};
use crate::model::Model;
use crate::naming::capitalized;

pub(super) fn lines(model: &Model, other: &Model) -> Vec<String> {
    let ours = keys(model);
    let our_types: BTreeSet<&str> = ours.iter().map(|(parent, _)| *parent).collect();
    let foreign_keys = (keys(other).into_iter())
        .filter(|key| our_types.contains(key.0) && !ours.contains(key))
        .map(|(parent, key)| format!("{parent}.{key}"));
    let foreign_types = (other.resources.iter().map(|resource| resource.text("type")))
        .filter(|name| !our_types.contains(name))
        .map(str::to_owned);
    foreign_keys
        .chain(foreign_types)
        .chain([String::new()])
        .collect()
}

/// Each type with each of its JSON keys, followed by the first character of the value.
fn keys<'a>(model: &Model<'a>) -> BTreeSet<(&'a str, String)> {
    let mut keys = BTreeSet::new();
    for element in model.structures().flat_map(|s| Element::all(s, "snapshot")) {
        let (Some(parent), name) = (element.parent(), element.name()) else {
            continue;
        };
        let mut codes = element.types().iter().map(|of| of.text("code"));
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
