//! A patient's record: `$everything`, and exports of some of the store.

use fhir_server::Options;
use serde_json::{Value, json};

use crate::client::{
    Running, items, observation, parameters, patient, resource, subject, text, to, with,
};

fn ward() -> Running {
    let server = Running::r4(Options::new());
    let members =
        json!([{"entity": to("Patient/a")}, {"entity": to("Patient/b"), "inactive": true}]);
    let note = json!({"status": "current", "content": [{"attachment": {"url": "Binary/scan"}}]});
    server.store_all([
        patient(
            "a",
            json!({"link": [{"type": "seealso", "other": to("Patient/c")}]}),
        ),
        patient("b", json!({})),
        patient("c", json!({})),
        resource("Practitioner", "doctor", json!({})),
        resource("Practitioner", "stranger", json!({})),
        resource("Binary", "scan", json!({"contentType": "image/png"})),
        resource(
            "DocumentReference",
            "note",
            with(note, subject("Patient/a")),
        ),
        resource("Device", "pump", json!({"patient": to("Patient/a")})),
        observation(
            "x",
            with(
                subject("Patient/a"),
                json!({"effectiveDateTime": "2020", "performer": [to("Practitioner/doctor")]}),
            ),
        ),
        observation(
            "y",
            with(
                subject("Patient/b"),
                json!({"performer": [to("Practitioner/stranger")]}),
            ),
        ),
        observation(
            "z",
            with(
                subject("Patient/a"),
                json!({"status": "amended", "effectiveDateTime": "2024"}),
            ),
        ),
        observation("nobody", json!({})),
        resource(
            "Group",
            "g",
            json!({"type": "person", "actual": true, "member": members}),
        ),
    ]);
    server
}

#[test]
fn everything_is_the_record_and_what_it_refers_to_and_no_other_patient() {
    let server = ward();
    let all = "a doctor scan note pump x z g";
    assert_eq!(
        server.all_ids("/Patient/a/$everything?_count=3").join(" "),
        all
    );
    server.finds(&[
        ("/Group/g/$everything", all),
        (
            "/Patient/a/$everything?_type=Observation,Practitioner",
            "x z doctor",
        ),
        (
            "/Patient/a/$everything?_type=Observation,Patient&start=2021",
            "a z",
        ),
        ("/Patient/a/$everything?_type=Observation&end=2021", "x"),
        ("/Patient/a/$everything?_since=2999-01-01T00:00:00Z", ""),
    ]);
    let posted = server.post(
        "/Patient/a/$everything",
        &parameters(json!([{"name": "_count", "valueInteger": 2}])),
    );
    assert_eq!(
        server.get(&posted.link("next").unwrap()).ids(),
        ["scan", "note"]
    );
    server.get("/Patient/none/$everything").is(404);
    server.get("/Patient/a/$everything?colour=red").is(400);
}

/// The lines under a key of a finished export's manifest.
fn lines(server: &Running, status: &str, key: &str) -> Vec<Value> {
    let manifest = server.get(status).is(200).json;
    let files = items(&manifest[key])
        .iter()
        .map(|file| server.get(text(&file["url"])).is(200).text);
    files
        .collect::<String>()
        .lines()
        .map(|line| line.parse().unwrap())
        .collect()
}

fn start(server: &Running, target: &str) -> String {
    server.get(target).is(202).header("content-location").into()
}

fn ids(server: &Running, status: &str) -> String {
    let lines = lines(server, status, "output");
    lines
        .iter()
        .map(|line| text(&line["id"]))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn an_export_can_be_of_patients_of_a_group_or_of_searches() {
    let server = ward();
    for (target, expected) in [
        ("/Patient/$export?_type=Observation", "x y z"),
        (
            "/Patient/$export?_type=Observation,Patient&patient=Patient/b",
            "y b",
        ),
        ("/Group/g/$export", "scan pump note g x z a doctor"),
        (
            "/Group/g/$export?_type=Observation&_typeFilter=Observation?status=final",
            "x",
        ),
        (
            "/$export?_type=Observation&_typeFilter=Observation?status=amended,cancelled,Observation?subject=b",
            "y z",
        ),
        (
            "/$export?_type=Observation,Device&_typeFilter=Observation?status=final%26date=2020",
            "pump x",
        ),
    ] {
        assert_eq!(ids(&server, &start(&server, target)), expected, "{target}");
    }
    server.get("/Group/none/$export").is(404);
    server.get("/Group/g/$export?patient=Patient/b").is(400);
    server
        .get("/$export?_typeFilter=Patient?_include=*")
        .is(400);
}

#[test]
fn an_export_of_a_group_stands_still_and_tells_only_its_own_deletions() {
    let server = ward();
    let first = start(&server, "/Group/g/$export?_type=Observation");
    let time = server.get(&first).json["transactionTime"].take();
    server.store(observation("later", subject("Patient/a")));
    server.delete("/Observation/x").is(204);
    server.delete("/Observation/y").is(204);
    server
        .database
        .execute("UPDATE version SET updated = updated - 7200000000");
    server.store(patient("prunes", json!({})));
    server
        .database
        .execute("UPDATE version SET updated = updated + 7200000000 WHERE id <> 'prunes'");
    assert_eq!(ids(&server, &first), "x z");
    let news = start(
        &server,
        &format!("/Group/g/$export?_type=Observation&_since={}", text(&time)),
    );
    assert_eq!(ids(&server, &news), "later");
    let deleted = lines(&server, &news, "deleted");
    assert_eq!(
        (
            deleted.len(),
            text(&deleted[0]["entry"][0]["request"]["url"])
        ),
        (1, "Observation/x")
    );
    for (level, expected) in [("", "z nobody"), ("/Patient", "z")] {
        let old = start(
            &server,
            &format!("{level}/$export?_type=Observation&_until={}", text(&time)),
        );
        assert_eq!(ids(&server, &old), expected);
    }
}

#[test]
fn what_lenient_handling_leaves_out_is_in_the_manifest() {
    let server = ward();
    let target = "/$export?_type=Device,Nothing&_typeFilter=Device?colour=red&_elements=id";
    server.get(target).is(400);
    let started = server
        .send(
            "GET",
            target,
            &[("prefer", "respond-async, handling=lenient")],
            "",
        )
        .is(202);
    let status = started.header("content-location");
    assert_eq!(ids(&server, status), "pump");
    let outcomes = lines(&server, status, "error");
    assert_eq!(outcomes.len(), 3);
    for (outcome, name) in outcomes.iter().zip(["Nothing", "colour", "_elements"]) {
        assert!(
            text(&outcome["issue"][0]["details"]["text"]).contains(name),
            "{outcome}"
        );
    }
}
