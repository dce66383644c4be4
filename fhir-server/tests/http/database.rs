//! The database file and its format.

use std::path::PathBuf;

use fhir_server::{Error, Options, Server};
use rusqlite::Connection;
use serde_json::json;
use tempfile::TempDir;

use crate::client::{Running, family, patient};

const FORMAT_1: &str = include_str!("../formats/1.sql");

fn database(sql: &str) -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("fhir.sqlite");
    Connection::open(&path).unwrap().execute_batch(sql).unwrap();
    (folder, path)
}

/// Why the database is refused. The file must be left as it was.
fn refusal(sql: &str) -> Error {
    let (_folder, path) = database(sql);
    let before = std::fs::read(&path).unwrap();
    let error = Server::open(&path, Options::new()).unwrap_err();
    assert!(std::fs::read(&path).unwrap() == before);
    error
}

#[test]
fn a_database_of_format_1_is_served() {
    let (_folder, path) = database(FORMAT_1);
    let server = Running::on(&path);
    assert!(server.get("/Observation/o").is(200).text.contains("72.50"));
    server.get("/Patient/b").is(410);
    server.finds(&[
        ("/Patient", "a"),
        ("/Patient?name=before", ""),
        ("/Observation?patient.name=after", "o"),
    ]);
    assert_eq!(
        server.store(patient("a", json!({}))).header("etag"),
        "W/\"3\""
    );
    assert_eq!(server.get("/_history").json["total"], 6);
}

#[test]
fn a_newer_format_is_refused() {
    let error = refusal(&format!("{FORMAT_1} PRAGMA user_version = 99"));
    assert!(
        matches!(
            error,
            Error::NewerFormat {
                found: 99,
                supported: 1,
                ..
            }
        ),
        "{error}"
    );
}

#[test]
fn the_database_of_another_program_or_release_is_refused() {
    assert!(
        refusal("CREATE TABLE notes (text)")
            .to_string()
            .contains("another program's")
    );
    assert!(
        refusal(&format!("{FORMAT_1} UPDATE setting SET value = '4.0.1'"))
            .to_string()
            .contains("FHIR 4.0.1")
    );
}

#[test]
fn an_index_that_other_rules_built_is_rebuilt() {
    let (_folder, path) = database("");
    Running::on(&path).store(patient("a", family("Ash")));
    let change = "UPDATE setting SET value = 'other' WHERE name = 'index_fingerprint'; DROP TABLE search_term";
    Connection::open(&path)
        .unwrap()
        .execute_batch(change)
        .unwrap();
    Running::on(&path).finds(&[("/Patient?name=ash", "a")]);
}

#[test]
fn a_page_link_expires_once_the_versions_that_it_needs_are_pruned() {
    let server = Running::new();
    server.store_all(["a", "b"].map(|id| patient(id, json!({}))));
    let next = server.get("/Patient?_count=1").link("next").unwrap();
    server.delete("/Patient/b").is(204);
    assert_eq!(server.get(&next).ids(), ["b"]);
    Connection::open(&server.database)
        .unwrap()
        .execute("UPDATE version SET updated = updated - 7200000000", [])
        .unwrap();
    server.store(patient("c", json!({})));
    server.get(&next).is(410).says("Search again");
    server.get("/Patient/b/_history/1").is(200);
}

#[cfg(unix)]
#[test]
fn only_its_owner_can_read_a_new_database() {
    use std::os::unix::fs::PermissionsExt;
    let server = Running::new();
    assert_eq!(
        server.database.metadata().unwrap().permissions().mode() & 0o077,
        0
    );
}
