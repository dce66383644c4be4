//! The bindings that an ElementDefinition states, in its `binding` and in extensions.

use std::collections::HashMap;
use std::sync::Arc;

use super::member::{list, text};
use crate::format::json::Json;
use crate::profile::Strength;
use crate::profile::definition::{ADDITIONAL_BINDING, Binding, Usage};
use crate::terminology::ValueSet;

/// The other URL under which R4 guides state R5's `binding.additional`.
const FROM_R5: &str =
    "http://hl7.org/fhir/5.0/StructureDefinition/extension-ElementDefinition.binding.additional";

/// `contained` has the value sets that `#id` names.
pub fn read(
    element: &Json,
    contained: &HashMap<String, Arc<ValueSet>>,
) -> Result<Vec<Arc<Binding>>, String> {
    let to = |strength, url: &str| {
        let codes = url.strip_prefix('#').and_then(|id| contained.get(id));
        Binding::new(strength, url, codes.cloned())
    };
    let additional = |binding| Binding {
        additional: true,
        ..binding
    };
    let mut bindings = Vec::new();
    if let Some(json) = element.get("binding") {
        let strength = json.text("strength").and_then(Strength::from_code);
        let wrong =
            "a binding's `strength` must be one of: required | extensible | preferred | example";
        match text(json, "valueSet")? {
            Some(url) => bindings.push(to(strength.ok_or(wrong)?, url)),
            None => bindings.extend(strength.map(|strength| to(strength, ""))),
        }
        let widest = json
            .extension("elementdefinition-maxValueSet")
            .and_then(Json::scalar);
        bindings.extend(widest.map(|url| additional(to(Strength::Required, url))));
        let extensions = list(json, "extension")?
            .iter()
            .filter(|json| matches!(json.text("url"), Some(ADDITIONAL_BINDING | FROM_R5)));
        for stated in list(json, "additional")?.iter().chain(extensions) {
            let scalar = |name| parts(stated, name).next()?.scalar();
            let strength = match scalar("purpose") {
                Some("required" | "maximum") => Strength::Required,
                Some("extensible") => Strength::Extensible,
                _ => continue,
            };
            bindings.extend(scalar("valueSet").map(|url| {
                Binding {
                    usages: parts(stated, "usage")
                        .map(|json| usage(json, element))
                        .collect(),
                    any: scalar("any") == Some("true"),
                    ..additional(to(strength, url))
                }
            }));
        }
    }
    // The specification says that a quantity should have one of these units, not that it must.
    if let Some(units) = element.extension("elementdefinition-allowedUnits") {
        let listed = || {
            Binding::new(
                Strength::Extensible,
                "",
                Some(Arc::new(ValueSet::of(
                    codings(units).map(|(system, code)| (Some(system), code)),
                ))),
            )
        };
        bindings.push(additional(
            units
                .scalar()
                .map_or_else(listed, |url| to(Strength::Extensible, url)),
        ));
    }
    Ok(bindings.into_iter().map(Arc::new).collect())
}

/// The values of a member of an additional binding, or of that part of the extension that stands for one.
fn parts<'a>(additional: &'a Json, name: &'static str) -> impl Iterator<Item = &'a Json> {
    let members = match additional.get(name) {
        Some(Json::Array(items)) => items.as_slice(),
        Some(one) => std::slice::from_ref(one),
        None => &[],
    };
    let named = additional
        .list("extension")
        .iter()
        .filter(move |part| part.text("url") == Some(name));
    members
        .iter()
        .chain(named.filter_map(|part| Some(part.choice("value")?.1)))
}

fn codings(concept: &Json) -> impl Iterator<Item = (&str, &str)> {
    concept
        .list("coding")
        .iter()
        .filter_map(|coding| coding.text("system").zip(coding.text("code")))
}

/// A UsageContext whose `code` is a path, such as `Observation.category`, is about the data itself.
fn usage(json: &Json, element: &Json) -> Usage {
    let coded = || {
        let (root, path) = json.get("code")?.text("code")?.split_once('.')?;
        let concept = json.get("valueCodeableConcept")?;
        (element.text("path")?.split('.').next() == Some(root)).then(|| Usage::Coded {
            path: path
                .split('.')
                .map(|name| name.trim_end_matches("[x]").to_owned())
                .collect(),
            codings: codings(concept)
                .map(|(system, code)| (system.to_owned(), code.to_owned()))
                .collect(),
        })
    };
    coded().unwrap_or(Usage::Outside)
}
