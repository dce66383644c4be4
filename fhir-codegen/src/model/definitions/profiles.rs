//! The specification's own profiles, with only what validation reads.

use serde_json::{Map, Value, json};

use super::is_example;
use crate::decimal;
use crate::definition::{Element, Json};
use crate::model::{Model, Release, corrections};

/// Where HL7's own files use an extension, though its R4 definition does not allow it there.
const MISSING_R4_CONTEXTS: [(&str, &str); 5] = [
    ("regex", "ElementDefinition.type"),
    ("structuredefinition-fhir-type", "ElementDefinition.type"),
    ("structuredefinition-normative-version", "Element"),
    ("structuredefinition-normative-version", "Resource"),
    ("valueset-concept-comments", "CodeSystem.concept"),
];

pub(super) fn lines(model: &Model) -> Vec<String> {
    (model.package.all("StructureDefinition"))
        .filter(|structure| structure.text("derivation") == "constraint" && !is_example(structure))
        .map(|structure| {
            format!(
                "{}\t{}",
                structure.text("url"),
                decimal::to_json(&profile(model.release, structure))
            )
        })
        .collect()
}

fn profile(release: Release, structure: &Value) -> Value {
    const MEMBERS: &str = "resourceType url version name kind type baseDefinition derivation context contextInvariant";
    let mut profile = only(structure, MEMBERS);
    for (id, element) in MISSING_R4_CONTEXTS {
        if (release, structure.text("id")) == (Release::R4, id)
            && let Some(contexts) = profile["context"].as_array_mut()
        {
            contexts.push(json!({ "type": "element", "expression": element }));
        }
    }
    let elements: Vec<Value> = Element::all(structure, "differential")
        .map(|declared| element(release, declared))
        .collect();
    profile["differential"] = json!({ "element": elements });
    profile
}

fn element(release: Release, element: Element) -> Value {
    const MEMBERS: &str =
        "id path sliceName min max maxLength mustSupport isModifier contentReference";
    let mut kept = only(element.0, MEMBERS);
    for (key, value) in element.0.as_object().into_iter().flatten() {
        let items = element.0.list(key).iter();
        let is_value = ["fixed", "pattern", "minValue", "maxValue"]
            .iter()
            .any(|p| key.starts_with(p));
        kept[key] = match key.as_str() {
            "slicing" => only(value, "discriminator ordered rules"),
            "binding" => binding(element, value),
            "type" => items
                .map(|of| only(of, "code profile targetProfile"))
                .collect(),
            "constraint" => items
                .filter_map(|c| constraint(release, element, c))
                .collect(),
            _ if is_value => value.clone(),
            _ => continue,
        };
    }
    kept
}

fn binding(element: Element, binding: &Value) -> Value {
    let mut kept = only(binding, "strength valueSet");
    // R4's vital signs require these units of every component, which rules out an oxygen flow in
    // L/min. R5 makes the binding extensible, and so do the snapshots of guides for R4.
    let is_units = binding
        .text("valueSet")
        .contains("/ValueSet/ucum-vitals-common");
    if is_units && element.path() == "Observation.component.value[x]" {
        kept["strength"] = "extensible".into();
    }
    kept
}

fn constraint(release: Release, element: Element, constraint: &Value) -> Option<Value> {
    let mut kept = only(constraint, "key severity human");
    let expression = corrections::expression(release, element.path(), constraint)?;
    if !expression.is_empty() {
        kept["expression"] = expression.into();
    }
    Some(kept)
}

/// An object with those of the members that `keys` lists between spaces.
fn only(object: &Value, keys: &str) -> Value {
    let member = |key: &str| Some((key.to_owned(), object.get(key)?.clone()));
    Value::Object(keys.split(' ').filter_map(member).collect::<Map<_, _>>())
}
