//! What the library needs of a release beyond its types, as text that costs nothing to compile.

mod other_releases;
mod profiles;
mod search;
mod value_sets;

use fhir_core::unstable::json::Json;

use super::Model;
use crate::model::element::OrEmpty;
use crate::source::{Files, literals};

const MODULE: &str = r#"//! The parts of the specification that are not types, as text that costs nothing to compile.

use fhir_core::unstable::model::{Differences, Formats, Specification};

use crate::definitions::{Compartment, SearchParameter};

pub(crate) const SPECIFICATION: Specification = Specification {
    resource_types: RESOURCE_TYPES,
    profiles: include_str!("profiles.tsv"),
    value_sets: include_str!("value_sets.tsv"),
    code_systems: include_str!("code_systems.tsv"),
    search_types: include_str!("search_types.tsv"),
    other_releases: include_str!("other_releases.tsv"),
    releases: crate::releases::ALL,
};

/// The search parameters that have an expression.
pub fn search_parameters() -> impl Iterator<Item = SearchParameter> {
    include_str!("search_parameters.tsv").lines().map(SearchParameter::parse)
}

/// The compartments.
pub fn compartments() -> impl Iterator<Item = Compartment> {
    include_str!("compartments.tsv").lines().map(Compartment::parse)
}

/// Every resource type, sorted, whatever the features.
pub const RESOURCE_TYPES: &[&str] = &"#;

/// The files of the module `definitions`.
pub(super) fn files(model: &Model, all: &[Model]) -> Files {
    let types = literals(model.resources.iter().map(|r| r.string("type")));
    let (value_sets, code_systems) = value_sets::lines(model);
    let tables = [
        ("profiles.tsv", profiles::lines(model)),
        ("value_sets.tsv", value_sets),
        ("code_systems.tsv", code_systems),
        ("other_releases.tsv", other_releases::lines(model, all)),
        ("search_parameters.tsv", search::parameters(model.package)),
        ("search_types.tsv", search::types(model.package)),
        ("compartments.tsv", search::compartments(model.package)),
    ];
    let differences = model.release.differences;
    let module = format!(
        "{MODULE}{types};\n\npub(crate) const DIFFERENCES: Differences = {differences:#?};\n"
    );
    // Debug writes the line breaks in a text as escapes.
    let mut files = Files::from([("mod.rs".to_owned(), module.replace("\\n", "\n"))]);
    for (name, mut lines) in tables {
        lines.sort();
        files.insert(name.to_owned(), lines.join("\n") + "\n");
    }
    files
}

/// HL7's packages hold their examples beside the real definitions.
pub(super) fn is_example(resource: &Json) -> bool {
    resource.string("id").split('-').next() == Some("example")
}
