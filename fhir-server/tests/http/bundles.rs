//! Batches and transactions.

use serde_json::{Value, json};

use crate::client::{
    Answer, Running, bundle, entry, family, observation, patient, subject, text, with,
};

const TEMPORARY: &str = "urn:uuid:6e1b1a52-3c1f-4a5e-9d1c-0a1b2c3d4e5f";

fn statuses(answer: &Answer) -> Vec<String> {
    answer
        .each("/response/status")
        .iter()
        .map(|line| line[..3].to_owned())
        .collect()
}

fn named(entry: Value) -> Value {
    with(entry, json!({"fullUrl": TEMPORARY}))
}

fn numbered(id: &str, number: &str) -> Value {
    patient(
        id,
        json!({"identifier": [{"system": "urn:x:mrn", "value": number}]}),
    )
}

fn about(reference: &str) -> Value {
    entry("PUT", "Observation/o", observation("o", subject(reference)))
}

fn transact(server: &Running, entries: impl IntoIterator<Item = Value>) -> Answer {
    server.post("/", &bundle("transaction", entries))
}

#[test]
fn the_entries_of_a_batch_succeed_or_fail_one_by_one() {
    let server = Running::new();
    let entries = [
        entry("PUT", "Patient/a", patient("a", json!({}))),
        entry("PUT", "Patient/b", patient("b", json!({"gender": 5}))),
        entry("GET", "Patient/a", Value::Null),
        entry("GET", "Patient/b", Value::Null),
        entry("GET", "Patient?_id=a", Value::Null),
        named(entry("POST", "Patient", patient("x", json!({})))),
        about(TEMPORARY),
        entry("GET", "http://example.org/Patient/a", Value::Null),
        json!({}),
    ];
    let answer = server.post("/", &bundle("batch", entries)).is(200);
    assert_eq!(answer.json["type"], "batch-response");
    assert_eq!(
        statuses(&answer),
        [
            "201", "400", "200", "404", "200", "201", "400", "400", "400"
        ]
    );
    assert_eq!(
        answer.each("/response/outcome/issue/0/expression/0")[1],
        "Bundle.entry[1].resource.gender"
    );
    assert_eq!(answer.each("/response/location")[0], "Patient/a/_history/1");
    assert_eq!(server.get("/").json["total"], 2);
}

#[test]
fn only_a_batch_or_a_transaction_is_performed() {
    let server = Running::new();
    server
        .post(
            "/",
            &json!({"resourceType": "Bundle", "type": "collection"}),
        )
        .is(400)
        .says("collection");
    server
        .post("/", &patient("a", json!({})))
        .is(400)
        .says("batch or transaction");
    server
        .post(
            "/",
            &json!({"resourceType": "Bundle", "type": "transaction"}),
        )
        .is(200);
}

#[test]
fn a_transaction_resolves_temporary_ids_in_references_and_narrative() {
    let server = Running::new();
    let div = format!(
        "<div xmlns=\"http://www.w3.org/1999/xhtml\"><a href=\"{TEMPORARY}\">Patient</a></div>"
    );
    let linked = observation(
        "o",
        with(
            subject(TEMPORARY),
            json!({"text": {"status": "generated", "div": div}}),
        ),
    );
    let entries = [
        entry("POST", "Observation", linked),
        named(entry("POST", "Patient", patient("x", family("Ash")))),
    ];
    let answer = transact(&server, entries).is(200);
    assert_eq!(statuses(&answer), ["201", "201"]);
    let (ids, stored) = (answer.ids(), &answer.json["entry"][0]["resource"]);
    assert_eq!(
        stored["subject"]["reference"],
        format!("Patient/{}", ids[1])
    );
    assert!(text(&stored["text"]["div"]).contains(&format!("href=\"Patient/{}\"", ids[1])));
    server.finds(&[("/Observation?patient.name=ash", &ids[0])]);
}

#[test]
fn a_conditional_reference_needs_exactly_one_match() {
    let server = Running::new();
    server.store_all([numbered("a", "1"), numbered("b", "2"), numbered("c", "2")]);
    transact(&server, [about("Patient?identifier=2")])
        .is(412)
        .says("More than one");
    transact(&server, [about("Patient?identifier=3")])
        .is(412)
        .says("No resource");
    transact(&server, [about("Patient?colour=red")]).is(400);
    server.get("/Observation/o").is(404);
    transact(&server, [about("Patient?identifier=urn:x:mrn|1")]).is(200);
    server.finds(&[("/Observation?subject=Patient/a", "o")]);
    transact(
        &server,
        [
            about("Patient?identifier=3"),
            entry("PUT", "Patient/d", numbered("d", "3")),
        ],
    )
    .is(200);
    server.finds(&[("/Observation?subject=Patient/d", "o")]);
    assert_eq!(server.get("/Patient/d/_history").json["total"], 1);
}

#[test]
fn a_temporary_id_leads_to_what_a_conditional_create_found() {
    let server = Running::new();
    server.store(numbered("a", "1"));
    let create = |number| {
        let mut create = entry("POST", "Patient", numbered("x", number));
        create["request"]["ifNoneExist"] = json!(format!("identifier={number}"));
        create
    };
    let answer = transact(
        &server,
        [
            named(create("1")),
            about(TEMPORARY),
            create("2"),
            create("2"),
        ],
    )
    .is(200);
    assert_eq!(statuses(&answer), ["200", "201", "201", "200"]);
    server.finds(&[("/Observation?subject=Patient/a", "o")]);
    assert_eq!(server.get("/Patient").json["total"], 2);
}

#[test]
fn a_transaction_deletes_creates_updates_and_then_reads() {
    let server = Running::new();
    server.store(numbered("a", "1"));
    let entries = [
        entry("GET", "Patient?identifier=1", Value::Null),
        entry("PUT", "Patient?identifier=1", numbered("b", "1")),
        entry("DELETE", "Patient/a", Value::Null),
    ];
    let answer = transact(&server, entries).is(200);
    assert_eq!(statuses(&answer), ["200", "201", "204"]);
    assert_eq!(answer.each("/resource/entry/0/resource/id")[0], "b");
}

#[test]
fn a_transaction_that_fails_changes_nothing_and_names_the_entry() {
    let server = Running::new();
    server.store(patient("a", json!({})));
    let mut stale = entry("PUT", "Patient/c", patient("c", json!({})));
    stale["request"]["ifMatch"] = json!("W/\"9\"");
    for (failing, status) in [
        (
            entry(
                "PUT",
                "Patient/c",
                patient("c", json!({"birthDate": "2023-02-29"})),
            ),
            400,
        ),
        (entry("PUT", "Patient/b", patient("b", json!({}))), 400),
        (entry("GET", "Patient/a", Value::Null), 410),
        (entry("POST", "$reindex", Value::Null), 400),
        (about(TEMPORARY), 400),
        (stale, 412),
    ] {
        let sound = [
            entry("DELETE", "Patient/a", Value::Null),
            entry("PUT", "Patient/b", patient("b", json!({}))),
        ];
        let answer = transact(&server, sound.into_iter().chain([failing])).is(status);
        assert!(
            text(&answer.json["issue"][0]["expression"][0]).starts_with("Bundle.entry[2]"),
            "{}",
            answer.text
        );
        assert_eq!(server.get("/_history").json["total"], 1);
        server.finds(&[("/Patient", "a")]);
    }
}

#[test]
fn a_bundle_that_a_transaction_stores_keeps_its_own_references() {
    let server = Running::new();
    let other = "urn:uuid:6e1b1a52-3c1f-4a5e-9d1c-000000000000";
    let inner = [
        json!({"fullUrl": TEMPORARY, "resource": patient("p", json!({}))}),
        json!({"fullUrl": other, "resource": observation("o", subject(TEMPORARY))}),
    ];
    let stored = with(bundle("collection", inner.clone()), json!({"id": "b"}));
    transact(
        &server,
        [
            entry("PUT", "Bundle/b", stored),
            named(entry("POST", "Patient", patient("x", json!({})))),
        ],
    )
    .is(200);
    assert_eq!(server.get("/Bundle/b").json["entry"], json!(inner));
}
