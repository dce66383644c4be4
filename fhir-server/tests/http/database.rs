//! The database file and its format.

use std::path::PathBuf;

use fhir_server::{Error, Options, Server};
use rusqlite::Connection;
use serde_json::json;
use tempfile::TempDir;

use crate::client::{Answer, Running, coded, family, observation, parameters, patient, to, with};
use crate::stores::Database;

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
fn a_database_of_format_2_is_served() {
    let (_folder, path) = database(include_str!("../formats/2.sql"));
    let server = Running::on(&path);
    assert!(server.get("/Observation/o").is(200).text.ends_with(
        r#""subject":{"reference":"Patient/a"},"valueQuantity":{"value":72.50,"system":"http://unitsofmeasure.org","code":"kg"}}"#
    ));
    server.finds(&[("/Observation?patient.name=after", "o")]);
}

#[test]
fn a_resource_that_todays_rules_refuse_still_reads_searches_and_reindexes() {
    let change = r#"UPDATE version SET body = replace(body, '"name"', '"gender":"M","colour":"red","name"')"#;
    let (_folder, path) = database(&format!("{FORMAT_1} {change}"));
    let server = Running::on(&path);
    let read = |target: &str| {
        let request =
            format!("GET {target} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n");
        Answer::from_stream(server.begin(&request))
    };
    assert_eq!(read("/Patient/a").is(200).json["colour"], "red");
    assert_eq!(
        server.send("POST", "/$reindex", &[], "").json["parameter"][1]["valueInteger"],
        1
    );
    assert_eq!(
        read("/Patient?name=after&gender=M&_summary=true").ids(),
        ["a"]
    );
    let tag = json!([{"name": "meta", "valueMeta": {"tag": [{"code": "t"}]}}]);
    server
        .post("/Patient/a/$meta-add", &parameters(tag))
        .is(422)
        .says("would lose");
}

#[test]
fn the_database_is_at_most_three_times_its_json() {
    let mut server = Running::at(&Database::sqlite(), Options::new());
    let records = (0..150).flat_map(|n| {
        let identifier = json!([{"system": "urn:x:mrn", "value": n.to_string()}]);
        let owner = patient(
            &format!("p{n}"),
            with(
                family("Ash"),
                json!({"identifier": identifier, "birthDate": "1980"}),
            ),
        );
        let results = (0..9).map(move |part| {
            let content = json!({
                "code": coded("urn:x:test", &part.to_string()),
                "subject": to(&format!("Patient/p{n}")),
                "effectiveDateTime": format!("{}-05-01T1{part}:00:00Z", 1900 + n),
                "valueQuantity": {"value": f64::from(n) + 0.5, "unit": "g"},
            });
            observation(&format!("o{n}-{part}"), content)
        });
        results.chain([owner])
    });
    let records: Vec<_> = records.collect();
    let json: usize = records.iter().map(|one| one.to_string().len()).sum();
    server.store_all(records);
    server.begin_stop().unwrap().join().unwrap();
    let size = server.database.file().unwrap().metadata().unwrap().len();
    assert!(size <= 3 * json as u64, "{size} bytes for {json}");
}

#[test]
fn a_newer_format_is_refused() {
    let error = refusal(&format!("{FORMAT_1} PRAGMA user_version = 99"));
    assert!(
        matches!(
            error,
            Error::NewerFormat {
                found: 99,
                supported: 2,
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
    let database = Database::new();
    Running::at(&database, Options::new()).store(patient("a", family("Ash")));
    database.execute("UPDATE setting SET value = 'other' WHERE name = 'index_fingerprint'; DROP TABLE search_term");
    Running::at(&database, Options::new()).finds(&[("/Patient?name=ash", "a")]);
}

#[test]
fn a_page_link_expires_once_the_versions_that_it_needs_are_pruned() {
    let server = Running::new();
    server.store_all(["a", "b"].map(|id| patient(id, json!({}))));
    let next = server.get("/Patient?_count=1").link("next").unwrap();
    server.delete("/Patient/b").is(204);
    assert_eq!(server.get(&next).ids(), ["b"]);
    server
        .database
        .execute("UPDATE version SET updated = updated - 7200000000");
    server.store(patient("c", json!({})));
    server.get(&next).is(410).says("Search again");
    server.get("/Patient/b/_history/1").is(200);
}

#[test]
fn a_version_that_a_reference_names_is_searchable_however_old_it_is() {
    let server = Running::new();
    let age = || {
        server
            .database
            .execute("UPDATE version SET updated = updated - 7200000000");
        server.store(patient("other", json!({})));
    };
    let about = |id, version| {
        observation(
            id,
            json!({"subject": to(&format!("Patient/a/_history/{version}"))}),
        )
    };
    for name in ["Ash", "Birch", "Cedar"] {
        server.store(patient("a", family(name)));
    }
    server.store(about("early", 1));
    age();
    server.store(about("late", 2));
    age();
    for _ in 0..2 {
        server.finds(&[
            ("/Observation?patient.name=ash", "early"),
            ("/Observation?patient.name=birch", "late"),
            ("/Observation?patient.name=cedar", ""),
            ("/Patient?name=ash,birch", ""),
        ]);
        server.send("POST", "/$reindex", &[], "").is(200);
    }
}

#[cfg(unix)]
#[test]
fn only_its_owner_can_read_a_new_database() {
    use std::os::unix::fs::PermissionsExt;
    let server = Running::at(&Database::sqlite(), Options::new());
    assert_eq!(
        server
            .database
            .file()
            .unwrap()
            .metadata()
            .unwrap()
            .permissions()
            .mode()
            & 0o077,
        0
    );
}
