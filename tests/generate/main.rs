//! `fhir generate`: a package becomes Rust types.
//!
//! `generated` is the code for the package in `guide`. After a change to either, run
//! `fhir generate --out tests/generate/generated tests/generate/guide`.

#[rustfmt::skip]
mod generated;
mod notes;
mod packages;
mod round_trip;
mod types;

use std::path::{Path, PathBuf};

use fhir_codegen::{Error, Guide};
use fhir_resources::{R4, R5};
use serde_json::{Value, json};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("generate")
        .join(name)
}

/// A profile of Patient with these elements.
fn profile(name: &str, elements: Value) -> Value {
    json!({
        "resourceType": "StructureDefinition",
        "url": format!("https://example.org/{name}"),
        "name": name,
        "kind": "resource",
        "type": "Patient",
        "baseDefinition": "http://hl7.org/fhir/StructureDefinition/Patient",
        "derivation": "constraint",
        "differential": {"element": elements}
    })
}

fn package(resources: &[Value]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (index, resource) in resources.iter().enumerate() {
        std::fs::write(
            folder.path().join(format!("{index}.json")),
            resource.to_string(),
        )
        .unwrap();
    }
    folder
}

fn generate(resources: &[Value]) -> Result<Guide, Error> {
    Guide::generate::<R5>(package(resources).path())
}

#[test]
fn the_committed_types_are_those_that_the_package_gives() {
    assert_committed(
        &Guide::generate::<R5>(&fixture("guide")).unwrap(),
        &fixture("generated"),
    );
    let example = fixture("../../fhir-resources/examples/lab_feed");
    assert_committed(
        &Guide::generate::<R4>(&example.join("package")).unwrap(),
        &example.join("guide"),
    );
}

fn assert_committed(guide: &Guide, folder: &Path) {
    assert_eq!(guide.notes(), []);
    for (name, text) in guide.files() {
        let committed = std::fs::read_to_string(folder.join(name)).unwrap();
        assert_eq!(committed.replace("\r\n", "\n"), text, "{name}");
    }
    assert_eq!(guide.files().count(), folder.read_dir().unwrap().count());
}
