//! The specification's value sets that can be listed in full.

use std::collections::BTreeMap;

use serde_json::Value;

use super::is_example;
use crate::definition::Json;
use crate::model::codes::is_open;
use crate::package::Package;
use crate::terminology::{self, Concept};

/// Every program that validates carries these lists.
const MOST_CODES: usize = 500;

/// The lines for the value sets, and those for the code systems that one of them equals.
pub(super) fn lines(package: &Package) -> (Vec<String>, Vec<String>) {
    let mut value_sets = Vec::new();
    let mut code_systems = BTreeMap::new();
    for value_set in package.all("ValueSet") {
        let url = value_set.text("url");
        if is_open(url) || is_example(value_set) {
            continue;
        }
        let concepts = concepts(package, value_set).unwrap_or_default();
        if concepts.is_empty() || concepts.len() > MOST_CODES {
            continue;
        }
        let mut by_system = BTreeMap::<&str, Vec<&str>>::new();
        for concept in concepts {
            by_system
                .entry(concept.system)
                .or_default()
                .push(concept.code);
        }
        for (system, codes) in by_system {
            value_sets.push(format!("{url}\t{system}\t{}", codes.join("\t")));
        }
        if let Some(system) = whole_system(value_set) {
            code_systems
                .entry(system)
                .or_insert_with(|| format!("{system}\t{url}{}", hierarchy(package, system)));
        }
    }
    (value_sets, code_systems.into_values().collect())
}

/// The columns for a code system's hierarchy, if the package defines the system.
fn hierarchy(package: &Package, system: &str) -> String {
    let code_system = package.get("CodeSystem", system);
    let Some(code_system) = code_system.filter(|found| found.text("content") == "complete") else {
        return String::new();
    };
    let links = terminology::hierarchy(code_system).into_iter();
    links.fold("\tis-a".to_owned(), |columns, (child, parent)| {
        format!("{columns}\t{child}\t{parent}")
    })
}

/// A published expansion counts only for HL7's own code systems: the others', such as SNOMED CT,
/// are cut short or grow with each edition.
fn concepts<'a>(package: &'a Package, value_set: &'a Value) -> Option<Vec<Concept<'a>>> {
    terminology::expand(package, value_set).or_else(|| {
        let concepts = terminology::published_expansion(package, value_set);
        let is_hl7 = |concept: &Concept| {
            let hosts = ["http://hl7.org/fhir/", "http://terminology.hl7.org/"];
            hosts.iter().any(|host| concept.system.starts_with(host))
                && !concept.system.contains("/sid/")
        };
        let names_only_these = (value_set["compose"].list("include").iter())
            .filter_map(|include| include["system"].as_str())
            .all(|system| concepts.iter().any(|concept| concept.system == system));
        let is_partial = value_set["expansion"].get("extension").is_some();
        (concepts.iter().all(is_hl7) && names_only_these && !is_partial).then_some(concepts)
    })
}

fn whole_system(value_set: &Value) -> Option<&str> {
    let compose = &value_set["compose"];
    let [include] = compose.list("include") else {
        return None;
    };
    let is_whole = ["concept", "filter", "valueSet"]
        .iter()
        .all(|key| include.list(key).is_empty());
    include["system"]
        .as_str()
        .filter(|_| is_whole && compose.list("exclude").is_empty())
}
