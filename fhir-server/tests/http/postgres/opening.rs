//! The format, and the copy from SQLite.

use fhir_resources::{R4, R5};
use fhir_server::{Options, Postgres, Server};
use serde_json::json;

use super::{at_once, path};
use crate::client::{Running, family, patient};
use crate::stores::Database;

const FORMAT_1: &str = include_str!("../../formats/postgres-1.sql");

fn refusal(database: &Database) -> String {
    database.open::<R5>(Options::new()).unwrap_err().to_string()
}

#[test]
fn no_form_of_a_url_shows_its_password() {
    let url = "postgres://nurse:s3cret@localhost:1/ward";
    let database = Postgres::new(url).unwrap().password("s3cret");
    assert_eq!(database.to_string(), "postgres://localhost:1/ward");
    assert!(!format!("{database:?}").contains("s3cret"));
    for text in [
        url,
        "postgres:/nurse:s3cret@localhost:1/ward",
        "POSTGRES://nurse:s3cret@localhost:1/ward",
        "nurse:s3cret@localhost:1/ward",
        "localhost:1/ward?password=s3cret",
        "host=localhost port=1 password=s3cret",
        "Host=localhost;Port=1;Password=s3cret",
    ] {
        let as_file = Server::open(text, Options::new()).unwrap_err();
        assert!(
            !format!("{as_file} {as_file:?}").contains("s3cret"),
            "{text}"
        );
    }
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn servers_that_start_at_once_make_one_store() {
    let database = Database::postgres();
    let servers = at_once(3, |n| {
        let server = Running::at(&database, Options::new());
        server.store(patient(&n.to_string(), family("Ash")));
        server
    });
    servers[0].finds(&[("/Patient?name=ash", "0 1 2")]);
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_database_of_format_1_is_served() {
    let database = Database::postgres();
    database.execute(FORMAT_1);
    let server = Running::at(&database, Options::new());
    assert!(server.get("/Observation/o").is(200).text.contains("72.50"));
    server.get("/Patient/b").is(410);
    server.finds(&[("/Patient", "a"), ("/Observation?patient.name=after", "o")]);
    assert_eq!(
        server.store(patient("a", json!({}))).header("etag"),
        "W/\"3\""
    );
    assert_eq!(server.get("/_history").json["total"], 6);
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_newer_format_another_release_and_another_program_are_refused() {
    let database = Database::postgres();
    database.execute("CREATE SCHEMA fhir; CREATE TABLE notes ()");
    assert!(refusal(&database).contains("another program's"));
    database.execute("DROP TABLE notes");
    drop(database.open::<R4>(Options::new()).unwrap());
    assert!(refusal(&database).contains("FHIR 4.0.1"));
    database.execute("UPDATE setting SET value = '99' WHERE name = 'format'");
    assert!(refusal(&database).contains("format 99"));
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn an_index_is_not_rebuilt_under_a_running_server() {
    let server = Running::at(&Database::postgres(), Options::new());
    let database = &server.database;
    server.store(patient("a", family("Ash")));
    database.execute("UPDATE setting SET value = 'other' WHERE name = 'index_fingerprint'");
    assert!(refusal(database).contains("stop them first"));
    server.finds(&[("/Patient?name=ash", "a")]);
    // Nor does a server that has been away use an index that others have rebuilt meanwhile.
    database.execute("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'fhir'");
    server.get("/Patient?name=ash").is(503);
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_copy_has_the_history_and_leaves_the_file_as_it_was() {
    for fixture in [
        include_str!("../../formats/1.sql"),
        include_str!("../../formats/2.sql"),
    ] {
        let (source, target) = (Database::sqlite(), Database::postgres());
        source.execute(fixture);
        let file = source.file().unwrap();
        let before = std::fs::read(file).unwrap();
        let count = target.address().copy_from_sqlite(file).unwrap();
        assert!(std::fs::read(file).unwrap() == before);
        let again = target.address().copy_from_sqlite(file).unwrap_err();
        assert!(
            again.to_string().contains("already holds resources"),
            "{again}"
        );

        let servers = [&source, &target]
            .map(|database| Running::at(database, Options::new().base_url("http://localhost")));
        let [old, new] = servers
            .each_ref()
            .map(|server| server.get("/_history").json["entry"].take());
        assert!(old == new && new.as_array().unwrap().len() as u64 == count);
        servers[1].finds(&[("/Observation?patient.name=after", "o")]);
        servers[1].store(patient("new", json!({})));
        assert_eq!(servers[1].get("/_history").ids()[0], "new");
    }
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_copy_is_all_or_nothing_and_an_export_goes_on_after_it() {
    let (old, target) = (
        Running::at(&Database::sqlite(), Options::new()),
        Database::postgres(),
    );
    old.store_all(["a", "b"].map(|id| patient(id, json!({}))));
    let export = old.get("/$export").is(202);
    let copy = || {
        target
            .address()
            .copy_from_sqlite(old.database.file().unwrap())
    };
    old.database.execute("INSERT INTO version VALUES (9, 'Patient', 'damaged', 1, 0, 'PUT', 201, NULL, X'09000000FF')");
    assert!(copy().unwrap_err().to_string().contains("damaged"));
    assert_eq!(
        target.number("SELECT count(*) FROM pg_namespace WHERE nspname = 'fhir'"),
        0
    );
    old.database
        .execute("DELETE FROM version WHERE id = 'damaged'");

    let early = Running::at(&target, Options::new());
    assert!(copy().unwrap_err().to_string().contains("stop them first"));
    drop(early);
    assert_eq!(copy().unwrap(), 2);
    let new = Running::at(&target, Options::new());
    new.finds(&[("/Patient", "a b")]);
    let file = format!("{}/Patient.ndjson", path(export.header("content-location")));
    assert_eq!(new.get(&file).is(200).text, old.get(&file).text);
}
