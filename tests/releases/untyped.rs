//! The command's releases, which have no Rust types, are the same as the library's.

use std::fs;

use fhir_core::unstable::model::untyped::listing_of;
use fhir_resources::{Release, untyped};

/// `scripts/regenerate` sets the variable, to write the texts.
fn check<Typed: Release, Untyped: Release>(file: &str) {
    let text = listing_of(Typed::table());
    let path = format!(
        "{}/../fhir-resources/src/untyped/{file}",
        env!("CARGO_MANIFEST_DIR")
    );
    if std::env::var_os("FHIR_WRITE_TABLES").is_some() {
        return fs::write(path, text).unwrap();
    }
    assert!(
        fs::read_to_string(path).unwrap() == text,
        "{file} is stale: run scripts/regenerate"
    );
    assert!(
        listing_of(Untyped::table()) == text,
        "{file} is not read as it was written"
    );
    assert_eq!(
        (Typed::NAME, Typed::VERSION),
        (Untyped::NAME, Untyped::VERSION)
    );
}

#[test]
fn the_tables_are_those_of_the_structs() {
    check::<fhir_resources::R5, untyped::R5>("r5.txt");
    check::<fhir_resources::R4, untyped::R4>("r4.txt");
    check::<fhir_resources::R4B, untyped::R4B>("r4b.txt");
    check::<fhir_resources::R6Ballot3, untyped::R6Ballot3>("r6_ballot3.txt");
}
