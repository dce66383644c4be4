//! The files in which the derives look up the wording of their warnings.

use std::collections::{BTreeMap, BTreeSet};

use fhir_core::unstable::json::Json;

use super::Model;
use super::element::{Element, OrEmpty};
use crate::source::Files;

pub(super) fn files(models: &[Model]) -> Files {
    let structures = models.iter().flat_map(Model::structures);
    let elements = structures.flat_map(|structure| Element::all(structure, "snapshot"));
    let names: BTreeSet<&str> = elements
        .filter(|element| element.parent().is_some())
        .map(|element| element.name().trim_end_matches("[x]"))
        .collect();
    let mut profiles: BTreeMap<(&str, &str, String), Vec<String>> = BTreeMap::new();
    for model in models {
        for profile in model.package.all("StructureDefinition") {
            let type_name = profile.string("type");
            if profile.string("derivation") == "constraint" && type_name != "Extension" {
                let key = (profile.string("url"), type_name, stated(profile));
                profiles
                    .entry(key)
                    .or_default()
                    .push(model.release.marker());
            }
        }
    }
    let lines = profiles.iter().map(|((url, type_name, stated), releases)| {
        format!("{url}\t{type_name}\t{}{stated}\n", releases.join(" "))
    });
    let folder = "fhir-derive/src/specification";
    Files::from([
        (
            format!("{folder}/names.txt"),
            names.iter().map(|name| format!("{name}\n")).collect(),
        ),
        (format!("{folder}/profiles.tsv"), lines.collect()),
    ])
}

/// A column for each element in no slice whose cardinality is not its type's, or whose text is fixed.
fn stated(profile: &Json) -> String {
    let column = |Element(element): Element<'_>| {
        let (_, path) = element.text("id")?.split_once('.')?;
        let cardinality =
            |of: &Json| Some(format!("{} {}", of.get("min")?.scalar()?, of.text("max")?));
        let own = cardinality(element)?;
        let fixed = match element.choice("fixed") {
            Some((_, Json::String(text))) if !text.contains(['\t', '\n']) => format!(" {text}"),
            _ => String::new(),
        };
        let says_more = element.get("base").and_then(cardinality)? != own || !fixed.is_empty();
        (says_more && !path.contains(':'))
            .then(|| format!("\t{} {own}{fixed}", path.replace("[x]", "")))
    };
    Element::all(profile, "snapshot")
        .filter_map(column)
        .collect()
}
