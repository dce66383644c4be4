//! The options that check references and that erase.

use fhir_server::Options;
use serde_json::{Value, json};

use crate::client::{Running, bundle, entry, family, observation, patient, subject, to, with};

#[test]
fn a_reference_to_nothing_is_refused_when_references_are_checked() {
    let server = Running::with(Options::new().check_references(true));
    server.store(patient("a", json!({})));
    let own = format!("{}/Patient/b", server.base);
    for (reference, status) in [
        ("Patient/b", 422),
        (&own, 422),
        ("Patient/a/_history/2", 422),
        ("http://example.org/Patient/b", 201),
        ("Patient/a/_history/1", 201),
    ] {
        server
            .post("/Observation", &observation("o", subject(reference)))
            .is(status);
    }
    let conditional = observation("o", subject("Patient?identifier=1"));
    let answer = server.post("/Observation", &conditional);
    answer.is(422).says("only a transaction");
    let batch = [
        entry(
            "PUT",
            "Observation/o",
            observation("o", subject("Patient/b")),
        ),
        entry("PUT", "Patient/b", patient("b", json!({}))),
    ];
    let answer = server.post("/", &bundle("batch", batch));
    assert_eq!(
        answer.each("/response/status"),
        ["422 Unprocessable Entity", "201 Created"]
    );
    server.get("/Observation/o").is(404);
}

#[test]
fn what_is_referred_to_cannot_be_deleted_but_with_its_referrers() {
    let server = Running::with(Options::new().check_references(true));
    // No search parameter selects this reference.
    let extended = json!({"extension": [{"url": "urn:x:a", "valueReference": to("Patient/a")}]});
    server.store_all([observation("o", extended), patient("a", json!({}))]);
    server.delete("/Patient/a").is(409).says("Observation/o");
    server.get("/Patient/a").is(200);
    let deletes = ["Patient/a", "Observation/o"].map(|url| entry("DELETE", url, Value::Null));
    server.post("/", &bundle("transaction", deletes)).is(200);
}

#[test]
fn erasing_is_off_by_default() {
    let server = Running::new();
    server.store(patient("a", json!({})));
    server.send("POST", "/Patient/a/$erase", &[], "").is(403);
    server.get("/Patient/a").is(200);
}

#[test]
fn an_erased_resource_leaves_nothing_in_the_files() {
    let server = Running::with(Options::new().allow_erase(true));
    let secret = with(
        family("Zqxjkvw"),
        json!({"identifier": [{"system": "urn:x:zqxjkvw", "value": "1"}]}),
    );
    server.store(patient("zqxjkvw", secret.clone()));
    server.store_all((0..200).map(|n| patient(&n.to_string(), family(&format!("Z{n}")))));
    server.store(patient("zqxjkvw", secret));
    // Closing a file drops this process's locks on it, which nothing else here competes for.
    let has_secret = || {
        let bytes = match server.database.file() {
            Some(file) => [file.into(), file.with_extension("sqlite-wal")]
                .map(|file| std::fs::read(file).unwrap())
                .concat(),
            // PostgreSQL's files are its own, so only its tables count.
            None => {
                let sql = "SELECT (SELECT count(*) FROM version WHERE id = 'zqxjkvw')
                           + (SELECT count(*) FROM search_term WHERE position('qxjkvw' IN value || system) > 0)
                           + (SELECT count(*) FROM search_words WHERE position('qxjkvw' IN content) > 0)";
                return server.database.number(sql) > 0;
            }
        };
        bytes.windows(6).any(|window| window == b"qxjkvw")
    };
    let next = server.get("/Patient?_count=1").link("next").unwrap();
    assert!(has_secret());
    server
        .send("POST", "/Patient/zqxjkvw/$erase", &[], "")
        .is(200)
        .says("2 versions");
    assert!(!has_secret());
    server.get("/Patient/zqxjkvw").is(404);
    server.get("/Patient/zqxjkvw/_history").is(404);
    assert_eq!(server.get(&next).is(200).json["total"], 200);
}
