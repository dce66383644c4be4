//! The specification's own profiles, with only what validation reads.

use fhir_core::unstable::json::Json;

use super::is_example;
use crate::model::element::{Element, OrEmpty};
use crate::model::{Model, Release, corrections};

/// Where HL7's own files use an extension, though its definition in R4 and R4B does not allow it there.
/// Later releases define no extensions.
const MISSING_CONTEXTS: [(&str, &str); 5] = [
    ("regex", "ElementDefinition.type"),
    ("structuredefinition-fhir-type", "ElementDefinition.type"),
    ("structuredefinition-normative-version", "Element"),
    ("structuredefinition-normative-version", "Resource"),
    ("valueset-concept-comments", "CodeSystem.concept"),
];

pub(super) fn lines(model: &Model) -> Vec<String> {
    let line = |structure: &Json| {
        let mut profile = profile(model.release, structure);
        profile.sort();
        format!("{}\t{profile}", structure.string("url"))
    };
    (model.package.all("StructureDefinition"))
        .filter(|structure| {
            structure.string("derivation") == "constraint" && !is_example(structure)
        })
        .map(line)
        .collect()
}

fn profile(release: &Release, structure: &Json) -> Json {
    const MEMBERS: &str =
        "resourceType url version name kind type baseDefinition derivation contextInvariant";
    let missing = MISSING_CONTEXTS
        .iter()
        .filter(|(id, _)| *id == structure.string("id"));
    let missing = missing.map(|(_, element)| {
        Json::object()
            .with("type", "element")
            .with("expression", *element)
    });
    let contexts: Json = structure
        .list("context")
        .iter()
        .cloned()
        .chain(missing)
        .collect();
    let elements: Json = Element::all(structure, "differential")
        .map(|declared| element(release, declared))
        .collect();
    only(structure, MEMBERS)
        .with("context", contexts)
        .with("differential", Json::object().with("element", elements))
}

fn element(release: &Release, element: Element) -> Json {
    const MEMBERS: &str =
        "id path sliceName min max maxLength mustSupport isModifier contentReference";
    let mut kept = only(element.0, MEMBERS);
    for (key, value) in element.0.members() {
        let items = element.0.list(key).iter();
        let is_value = ["fixed", "pattern", "minValue", "maxValue"]
            .iter()
            .any(|p| key.starts_with(p));
        let value = match key.as_str() {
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
        kept.set(key, value);
    }
    kept
}

fn binding(element: Element, binding: &Json) -> Json {
    // R4's vital signs require these units of every component, which rules out an oxygen flow in
    // L/min. R5 makes the binding extensible, and so do the snapshots of guides for R4.
    let is_units = binding
        .string("valueSet")
        .contains("/ValueSet/ucum-vitals-common");
    let is_relaxed = is_units && element.path() == "Observation.component.value[x]";
    only(binding, "valueSet").with(
        "strength",
        if is_relaxed {
            "extensible"
        } else {
            binding.string("strength")
        },
    )
}

fn constraint(release: &Release, element: Element, constraint: &Json) -> Option<Json> {
    let expression = corrections::expression(release, element.path(), constraint)?;
    Some(only(constraint, "key severity human").with("expression", expression))
}

/// An object with those of the members that `keys` lists between spaces.
fn only(object: &Json, keys: &str) -> Json {
    keys.split(' ').fold(Json::object(), |kept, key| {
        kept.with(key, object.get(key).cloned())
    })
}
