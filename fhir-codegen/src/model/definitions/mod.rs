//! What the library needs of a release beyond its types, as text that costs nothing to compile.

mod other_release;
mod profiles;
mod search;
mod value_sets;

use super::Model;
use crate::definition::Json;
use crate::source::{Files, literals};

const MODULE: &str = r#"//! Parts of the specification as data. Lines are sorted; `⇥` stands for a tab.

use crate::definitions::{Compartment, SearchParameter};

/// The specification's own profiles and extensions: `url⇥JSON`, with the differential only.
pub const SPEC_PROFILES: &str = include_str!("profiles.tsv");

/// Its value sets that can be listed: `url⇥system⇥code⇥code…`, a line for each system.
pub const SPEC_VALUE_SETS: &str = include_str!("value_sets.tsv");

/// The code systems that one of those value sets lists in full: `system⇥value set`. Where the
/// hierarchy is known, `⇥is-a` follows, and then `⇥child⇥parent` for each of its links.
pub const SPEC_CODE_SYSTEMS: &str = include_str!("code_systems.tsv");

/// What only the other release allows: a resource type, or `Type.key` and the first character of
/// its JSON (`0` for a number, `t` for a boolean). The first line is empty.
pub const OTHER_RELEASE: &str = include_str!("other_release.txt");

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
pub(super) fn files(model: &Model, other: &Model) -> Files {
    let types = literals(model.resources.iter().map(|r| r.text("type")));
    let (value_sets, code_systems) = value_sets::lines(model.package);
    let tables = [
        ("profiles.tsv", profiles::lines(model)),
        ("value_sets.tsv", value_sets),
        ("code_systems.tsv", code_systems),
        ("other_release.txt", other_release::lines(model, other)),
        ("search_parameters.tsv", search::parameters(model.package)),
        ("compartments.tsv", search::compartments(model.package)),
    ];
    let mut files = Files::from([("mod.rs".to_owned(), format!("{MODULE}{types};\n"))]);
    for (name, mut lines) in tables {
        lines.sort();
        files.insert(name.to_owned(), lines.join("\n") + "\n");
    }
    files
}

/// HL7's packages hold their examples beside the real definitions.
fn is_example(resource: &serde_json::Value) -> bool {
    resource.text("id").split('-').next() == Some("example")
}
