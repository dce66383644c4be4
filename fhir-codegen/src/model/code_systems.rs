//! HL7's complete code systems, which the command carries so that it knows their codes with nothing loaded.
//!
//! Only what validation and expansion need is kept: codes, names, the hierarchy and each concept's status.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fhir_core::unstable::json::Json;

use super::Model;
use super::definitions::is_example;
use super::element::OrEmpty;
use super::package::Package;
use super::releases::TERMINOLOGY;
use crate::Error;
use crate::source::Files;

/// The properties that say where a concept stands, and whether it may be used.
const PROPERTIES: [&str; 6] = [
    "child",
    "inactive",
    "notSelectable",
    "parent",
    "status",
    "subsumedBy",
];

const MODULE: &str = r#"//! HL7's complete code systems, as `scripts/regenerate` writes them. Each line has a URL, a tab and a CodeSystem.

/// The release's own code systems, and those of HL7's terminology, which all releases share.
pub fn of(release: &str) -> [&'static str; 2] {
    let own: &[(&str, &str)] = &[
ROWS    ];
    let own = own.iter().find(|(name, _)| *name == release);
    [own.map_or("", |(_, text)| text), include_str!("terminology.tsv")]
}
"#;

/// The files of the command's module `code_systems`.
pub(super) fn files(packages: &Path, models: &[Model]) -> Result<Files, Error> {
    let terminology = Package::read(&[TERMINOLOGY], packages)?;
    let is_shared = |url: &str| {
        url.starts_with("http://terminology.hl7.org/")
            && terminology.get("CodeSystem", url).is_some()
    };
    let shared = terminology
        .all("CodeSystem")
        .filter(|system| is_carried(system))
        .map(|system| {
            let copies = models
                .iter()
                .filter_map(|model| model.package.get("CodeSystem", system.string("url")));
            line(system, &copies.collect::<Vec<_>>())
        });
    let mut files = Files::from([("terminology.tsv".to_owned(), shared.collect())]);
    let mut rows = String::new();
    for model in models {
        let own = model
            .package
            .all("CodeSystem")
            .filter(|system| is_carried(system) && !is_shared(system.string("url")));
        let (name, file) = (
            model.release.name,
            format!("{}.tsv", model.release.module()),
        );
        rows += &format!("        (\"{name}\", include_str!(\"{file}\")),\n");
        files.insert(file, own.map(|system| line(system, &[])).collect());
    }
    files.insert("mod.rs".to_owned(), MODULE.replace("ROWS", &rows));
    Ok(files)
}

fn is_carried(system: &Json) -> bool {
    let (url, copyright) = (system.string("url"), system.string("copyright"));
    let hosts = [
        "http://hl7.org/fhir/",
        "http://terminology.hl7.org/CodeSystem/",
    ];
    let is_own = hosts.iter().any(|host| url.starts_with(host))
        && !url.contains("/sid/")
        && !url.contains('|');
    // Some are excerpts of other bodies' standards, under those bodies' terms.
    let is_free = matches!(copyright, "" | "This is an example set.")
        || copyright.starts_with("HL7 ")
        || ["HL7 Terminology", "public domain", "CC0"]
            .iter()
            .any(|words| copyright.contains(words));
    // A retired system with one concept is a placeholder, and v2's `...` stands for codes that a site defines.
    let concepts = concepts(system);
    let is_listed = concepts.len() > usize::from(system.string("status") == "retired")
        && concepts
            .iter()
            .all(|concept| !matches!(concept.string("code"), "..." | "…"));
    is_own
        && is_free
        && is_listed
        && system.string("content") == "complete"
        && !system.is_set("compositional")
        && !is_example(system)
}

/// The concepts at every depth.
fn concepts(holder: &Json) -> Vec<&Json> {
    let own = holder.list("concept").iter();
    own.flat_map(|concept| [concept].into_iter().chain(concepts(concept)))
        .collect()
}

/// A release's copy may have codes and displays that the terminology has since dropped. Its data still uses them.
fn line(system: &Json, copies: &[&Json]) -> String {
    let mut older = BTreeMap::<&str, BTreeSet<&str>>::new();
    for concept in copies.iter().flat_map(|copy| concepts(copy)) {
        older
            .entry(concept.string("code"))
            .or_default()
            .extend(concept.text("display"));
    }
    let mut all: Vec<Json> = system
        .list("concept")
        .iter()
        .map(|concept| pruned(concept, &mut older))
        .collect();
    all.extend(older.iter().map(|(code, displays)| {
        let mut displays = displays.iter().copied();
        let concept = Json::object()
            .with("code", *code)
            .with("display", displays.next());
        concept.with(
            "designation",
            displays
                .map(|text| Json::object().with("value", text))
                .collect::<Json>(),
        )
    }));
    let declared = system
        .list("property")
        .iter()
        .filter(|property| is_kept(property));
    let json = only(
        system,
        &[
            "url",
            "version",
            "name",
            "language",
            "caseSensitive",
            "hierarchyMeaning",
            "content",
        ],
    )
    .with(
        "property",
        declared
            .map(|property| only(property, &["code", "uri"]))
            .collect::<Json>(),
    )
    .with("concept", Json::Array(all));
    format!("{}\t{json}\n", system.string("url"))
}

fn is_kept(property: &Json) -> bool {
    PROPERTIES.contains(&property.string("code"))
}

fn only(json: &Json, keys: &[&str]) -> Json {
    keys.iter().fold(Json::object(), |kept, key| {
        kept.with(*key, json.get(key).cloned())
    })
}

fn pruned(concept: &Json, older: &mut BTreeMap<&str, BTreeSet<&str>>) -> Json {
    let names = concept
        .list("designation")
        .iter()
        .filter(|name| name.member("use").string("code") != "definition");
    let mut designations: Vec<Json> = names
        .map(|name| only(name, &["language", "value"]))
        .collect();
    for text in older.remove(concept.string("code")).unwrap_or_default() {
        if !text.eq_ignore_ascii_case(concept.string("display")) {
            designations.push(Json::object().with("value", text));
        }
    }
    only(concept, &["code", "display"])
        .with("designation", Json::Array(designations))
        .with(
            "property",
            concept
                .list("property")
                .iter()
                .filter(|property| is_kept(property))
                .cloned()
                .collect::<Json>(),
        )
        .with(
            "concept",
            concept
                .list("concept")
                .iter()
                .map(|child| pruned(child, older))
                .collect::<Json>(),
        )
}
