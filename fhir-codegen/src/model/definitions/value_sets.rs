//! The specification's value sets that can be listed in full.

use std::collections::{BTreeMap, BTreeSet};

use fhir_core::unstable::canonical::unversioned;
use fhir_core::unstable::terminology::{CodeSystem, ExpandedCode, ValueSet};

use super::is_example;
use crate::model::Model;
use crate::model::codes::is_open;
use crate::model::element::{Element, OrEmpty};
use crate::model::package::Package;

/// Every program that validates carries these lists.
const MOST_CODES: usize = 500;

/// The lines for the value sets, and those for the code systems that one of them equals.
pub(super) fn lines(model: &Model) -> (Vec<String>, Vec<String>) {
    let terminology = model.package.terminology();
    let own = model
        .package
        .all("ValueSet")
        .filter(|set| !is_example(set))
        .map(|set| set.string("url"));
    let elements = model
        .package
        .all("StructureDefinition")
        .flat_map(|s| Element::all(s, "snapshot"));
    let bound = elements.map(|element| unversioned(element.0.member("binding").string("valueSet")));
    let bound = bound.filter(|url| model.package.get("ValueSet", url).is_none());
    let urls: BTreeSet<&str> = own.chain(bound).filter(|url| !is_open(url)).collect();
    let mut value_sets = Vec::new();
    let mut code_systems = BTreeMap::new();
    for set in urls
        .into_iter()
        .filter_map(|url| terminology.value_set(url))
    {
        let codes = codes(model.package, set).unwrap_or_default();
        if codes.is_empty() || codes.len() > MOST_CODES {
            continue;
        }
        let mut by_system = BTreeMap::<&str, Vec<&str>>::new();
        for code in codes {
            by_system.entry(code.system).or_default().push(code.code);
        }
        for (system, codes) in by_system {
            value_sets.push(format!("{}\t{system}\t{}", set.url, codes.join("\t")));
        }
        if let Some(system) = whole_system(set) {
            let defined = terminology
                .code_system(system, None)
                .filter(|defined| defined.complete);
            let line = || {
                format!(
                    "{system}\t{}{}",
                    set.url,
                    defined.map(hierarchy).unwrap_or_default()
                )
            };
            code_systems.entry(system).or_insert_with(line);
        }
    }
    (value_sets, code_systems.into_values().collect())
}

/// The columns for a code system's hierarchy.
fn hierarchy(system: &CodeSystem) -> String {
    let concepts = system.concepts().into_iter();
    let links: BTreeSet<(&str, &str)> = concepts
        .flat_map(|child| {
            child
                .parents()
                .filter_map(|parent| Some((&*child.code, &*system.concept(parent)?.code)))
        })
        .collect();
    links
        .into_iter()
        .fold("\tis-a".to_owned(), |columns, (child, parent)| {
            format!("{columns}\t{child}\t{parent}")
        })
}

/// A published expansion counts only for HL7's own code systems: the others', such as SNOMED CT,
/// are cut short or grow with each edition.
fn codes<'a>(package: &'a Package, set: &'a ValueSet) -> Option<Vec<ExpandedCode<'a>>> {
    package.terminology().expand(set).or_else(|| {
        let codes = package.terminology().published(set);
        let is_hl7 = |code: &ExpandedCode| {
            let hosts = ["http://hl7.org/fhir/", "http://terminology.hl7.org/"];
            hosts.iter().any(|host| code.system.starts_with(host)) && !code.system.contains("/sid/")
        };
        let mut systems = set.include.iter().filter_map(|part| part.system.as_deref());
        let names_only_these = systems.all(|system| codes.iter().any(|code| code.system == system));
        let is_partial = package
            .get("ValueSet", &set.url)?
            .member("expansion")
            .get("extension")
            .is_some();
        (codes.iter().all(is_hl7) && names_only_these && !is_partial).then_some(codes)
    })
}

fn whole_system(set: &ValueSet) -> Option<&str> {
    let [part] = &set.include[..] else {
        return None;
    };
    let is_whole = part.codes.is_empty() && part.filters.is_empty() && part.value_sets.is_empty();
    part.system
        .as_deref()
        .filter(|_| is_whole && set.exclude.is_empty())
}
