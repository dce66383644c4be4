//! `$validate`, `$meta`, `$export`, `$diff` and `$reindex`.

use fhir_resources::r5::Validator;
use fhir_server::Options;
use serde_json::{Value, json};

use crate::client::{Answer, Running, family, items, observation, parameters, patient, text, with};

const PROFILE: &str = "http://example.org/StructureDefinition/born";

fn with_profile() -> Running {
    let profile = json!({
        "resourceType": "StructureDefinition", "url": PROFILE, "name": "Born", "status": "active",
        "kind": "resource", "abstract": false, "type": "Patient", "derivation": "constraint",
        "baseDefinition": "http://hl7.org/fhir/StructureDefinition/Patient",
        "differential": {"element": [{"id": "Patient.birthDate", "path": "Patient.birthDate", "min": 1}]},
    });
    Running::with(
        Options::new().validator(
            Validator::builder()
                .load_json(profile.to_string())
                .unwrap()
                .build(),
        ),
    )
}

fn errors(answer: Answer) -> Vec<String> {
    let answer = answer.is(200);
    let errors = items(&answer.json["issue"])
        .iter()
        .filter(|issue| issue["severity"] == "error");
    errors
        .map(|issue| text(&issue["expression"][0]).to_owned())
        .collect()
}

#[test]
fn validate_judges_a_resource_or_parameters_and_stores_nothing() {
    let server = Running::new();
    let bad = patient("a", json!({"active": "yes", "gender": "Male"}));
    assert!(errors(server.post("/Patient/$validate", &patient("a", json!({})))).is_empty());
    for body in [
        bad.clone(),
        parameters(json!([{"name": "resource", "resource": bad}])),
    ] {
        assert_eq!(
            errors(server.post("/Patient/$validate", &body)),
            ["Patient.active", "Patient.gender"]
        );
    }
    assert!(
        errors(server.post(
            "/Parameters/$validate",
            &parameters(json!([{"name": "n", "valueInteger": 1}]))
        ))
        .is_empty()
    );
    assert_eq!(
        errors(server.post("/Patient/b/$validate?mode=update", &patient("a", json!({})))).len(),
        1
    );
    server
        .post("/Observation/$validate", &patient("a", json!({})))
        .is(400);
    for body in [
        "",
        "{",
        "{}",
        r#"{"resourceType":"Patient","#,
        r#"{"resourceType":"Basic"}"#,
    ] {
        server.send("POST", "/Patient/$validate", &[], body).is(400);
    }
    assert_eq!(server.get("/").json["total"], 0);
}

#[test]
fn validate_applies_a_loaded_profile() {
    let server = with_profile();
    let (unborn, target) = (
        patient("a", json!({})),
        format!("/Patient/$validate?profile={PROFILE}"),
    );
    assert_eq!(errors(server.post(&target, &unborn)).len(), 1);
    assert!(errors(server.post(&target, &patient("a", json!({"birthDate": "2000"})))).is_empty());
    let wrapped = parameters(
        json!([{"name": "resource", "resource": unborn}, {"name": "profile", "valueCanonical": PROFILE}]),
    );
    assert_eq!(errors(server.post("/Patient/$validate", &wrapped)).len(), 1);
    assert!(
        !errors(server.post(
            &format!("/$validate?profile={PROFILE}"),
            &observation("o", json!({}))
        ))
        .is_empty()
    );
    server
        .post("/Patient/$validate?profile=urn:x:other", &unborn)
        .is(400)
        .says("urn:x:other");
    server.store(unborn);
    assert_eq!(
        errors(server.send(
            "POST",
            &format!("/Patient/a/$validate?profile={PROFILE}"),
            &[],
            ""
        ))
        .len(),
        1
    );
}

#[test]
fn a_write_must_meet_the_loaded_profiles_that_it_claims() {
    let server = with_profile();
    let claiming = patient("a", json!({"meta": {"profile": [PROFILE]}}));
    server.put("/Patient/a", &claiming).is(422).says(PROFILE);
    server.store(with(claiming, json!({"birthDate": "2000"})));
    server.finds(&[(&format!("/Patient?_profile={PROFILE}"), "a")]);
    assert!(
        server
            .get("/metadata")
            .text
            .contains(&format!("\"supportedProfile\":[\"{PROFILE}\"]"))
    );
}

#[test]
fn meta_lists_the_labels_of_current_resources() {
    let server = Running::new();
    let meta = |target| server.get(target).is(200).json["parameter"][0]["valueMeta"].take();
    assert!(meta("/$meta")["tag"].is_null());
    let label = |code| json!([{"system": "urn:x:t", "code": code}]);
    server.store(patient("a", json!({"meta": {"tag": label("old")}})));
    server.store(patient(
        "a",
        json!({"meta": {"tag": label("new"), "profile": [PROFILE]}}),
    ));
    server.store(observation(
        "o",
        json!({"meta": {"tag": label("new"), "security": label("secret")}}),
    ));
    assert_eq!(
        meta("/$meta"),
        json!({"profile": [PROFILE], "security": label("secret"), "tag": label("new")})
    );
    assert_eq!(
        meta("/Patient/$meta"),
        json!({"profile": [PROFILE], "tag": label("new")})
    );
    assert_eq!(meta("/Patient/a/$meta")["versionId"], "2");
    assert_eq!(
        server.send("POST", "/$meta", &[], "").text,
        server.get("/$meta").text
    );
}

/// The lines of the files under a key of the manifest.
fn lines(server: &Running, manifest: &Value, key: &str) -> Vec<Value> {
    let mut lines = Vec::new();
    for file in items(&manifest[key]) {
        let answer = server.get(text(&file["url"])).is(200);
        assert_eq!(answer.header("content-type"), "application/fhir+ndjson");
        for line in answer.text.lines() {
            lines.push(serde_json::from_str::<Value>(line).unwrap());
            assert_eq!(lines[lines.len() - 1]["resourceType"], file["type"]);
        }
    }
    lines
}

fn ids(lines: &[Value]) -> Vec<&str> {
    lines.iter().map(|line| text(&line["id"])).collect()
}

#[test]
fn an_export_holds_the_store_as_it_was_at_its_start() {
    let server = Running::new();
    let long = "x".repeat(200_000);
    server.store_all(
        ["a", "b", "c", "gone"].map(|id| patient(id, json!({"maritalStatus": {"text": long}}))),
    );
    server.store(observation("o", json!({})));
    server.store(patient("a", family("Current")));
    server.delete("/Patient/gone").is(204);
    let started = server
        .send("GET", "/$export", &[("prefer", "respond-async")], "")
        .is(202);
    server.store_all([patient("a", family("Later")), patient("later", json!({}))]);
    server.delete("/Patient/b").is(204);

    let manifest = server.get(started.header("content-location")).is(200).json;
    assert_eq!(manifest["request"], format!("{}/$export", server.base));
    assert_eq!(
        (&manifest["requiresAccessToken"], &manifest["error"]),
        (&json!(false), &json!([]))
    );
    let all = lines(&server, &manifest, "output");
    assert_eq!(ids(&all), ["o", "b", "c", "a"]);
    assert_eq!(all[3]["name"][0]["family"], "Current");

    let since =
        parameters(json!([{"name": "_since", "valueInstant": manifest["transactionTime"]}]));
    let news = server
        .get(
            server
                .post("/$export", &since)
                .is(202)
                .header("content-location"),
        )
        .json;
    assert_eq!(ids(&lines(&server, &news, "output")), ["a", "later"]);
    let deleted = lines(&server, &news, "deleted");
    assert_eq!(
        (deleted.len(), &deleted[0]["entry"][0]["request"]["url"]),
        (1, &json!("Patient/b"))
    );
}

#[test]
fn an_export_can_be_narrowed_and_cancelled() {
    let server = Running::new();
    server.store_all([patient("a", json!({})), observation("o", json!({}))]);
    let started = server
        .get("/$export?_type=Patient,Basic&_outputFormat=ndjson")
        .is(202);
    let status = started.header("content-location");
    let manifest = server.get(status).json;
    assert_eq!(ids(&lines(&server, &manifest, "output")), ["a"]);
    server.get(&format!("{status}/Observation.ndjson")).is(404);
    server.delete(status).is(202);
    server.get(status).is(404);
    server.get(text(&manifest["output"][0]["url"])).is(404);
    for query in [
        "_type=Nothing",
        "_since=then",
        "_outputFormat=csv",
        "_typeFilter=Patient",
    ] {
        server
            .get(&format!("/$export?{query}"))
            .is(400)
            .says(query.split('=').next().unwrap());
    }
}

/// Each operation as the values of its parts.
fn operations(answer: Answer) -> Value {
    let answer = answer.is(200);
    let value = |part: &Value| {
        part.as_object()
            .unwrap()
            .iter()
            .find(|(key, _)| *key != "name")
            .unwrap()
            .1
            .clone()
    };
    let parts = |operation: &Value| {
        items(&operation["part"])
            .iter()
            .map(value)
            .collect::<Value>()
    };
    items(&answer.json["parameter"]).iter().map(parts).collect()
}

fn diff(server: &Running, from: &Value, to: &Value) -> Answer {
    server.post(
        "/$diff",
        &parameters(json!([{"name": "from", "resource": from}, {"name": "to", "resource": to}])),
    )
}

#[test]
fn diff_gives_the_patch_between_two_resources() {
    let server = Running::new();
    let from = patient(
        "a",
        json!({"active": true, "gender": "male", "deceasedBoolean": false}),
    );
    let to = patient(
        "a",
        json!({"gender": "other", "deceasedDateTime": "2020", "contact": [{"name": {"text": "Kin"}}]}),
    );
    let expected = json!([
        ["replace", "Patient.gender", "other"],
        ["replace", "Patient.deceased", "2020"],
        ["add", "Patient", "contact", [{"name": "name", "valueHumanName": {"text": "Kin"}}]],
        ["delete", "Patient.active"],
    ]);
    assert_eq!(operations(diff(&server, &from, &to)), expected);
    assert_eq!(operations(diff(&server, &to, &to)), json!([]));
    diff(&server, &from, &observation("o", json!({}))).is(400);
}

#[test]
fn diff_compares_stored_versions_digit_by_digit() {
    let server = Running::new();
    for value in ["4.5", "4.50"] {
        let body = observation("o", json!({"valueQuantity": {"value": 9}}))
            .to_string()
            .replace('9', value);
        assert!(server.send("PUT", "/Observation/o", &[], &body).status < 300);
    }
    let answer = server.get("/_diff?from=Observation/o/_history/1&to=Observation/o");
    assert!(answer.text.contains("\"valueDecimal\":4.50}"));
    assert_eq!(
        operations(answer),
        json!([["replace", "Observation.value.value", 4.5]])
    );
    server
        .get("/_diff?from=Observation/o/_history/3&to=Observation/o")
        .is(404);
    server.get("/_diff?from=Observation/o").is(400).says("to");
}

#[test]
fn the_patch_of_a_list_turns_the_one_into_the_other() {
    let server = Running::new();
    let mut random = fastrand::Rng::with_seed(8);
    let mut list = || {
        (0..random.usize(1..7))
            .map(|_| json!(random.char('a'..='d')))
            .collect::<Vec<_>>()
    };
    let named = |given: &[Value]| patient("a", json!({"name": [{"given": given}]}));
    for _ in 0..100 {
        let (mut given, to) = (list(), list());
        for operation in items(&operations(diff(&server, &named(&given), &named(&to)))) {
            let index = || {
                text(&operation[1])
                    .strip_prefix("Patient.name[0].given[")
                    .unwrap()[..1]
                    .parse::<usize>()
                    .unwrap()
            };
            match text(&operation[0]) {
                "add" => given.push(operation[3].clone()),
                "insert" => given.insert(
                    operation[2].as_u64().unwrap() as usize,
                    operation[3].clone(),
                ),
                "replace" => given[index()] = operation[2].clone(),
                "delete" => drop(given.remove(index())),
                other => panic!("{other}"),
            }
        }
        assert_eq!(given, to);
    }
}

#[test]
fn reindex_restores_a_damaged_index() {
    let server = Running::new();
    server.get("/$reindex-status").is(404);
    server.store(patient("a", family("Ash")));
    server.database.execute("DELETE FROM search_term");
    server.finds(&[("/Patient?name=ash", "")]);
    let done = server.send("POST", "/$reindex", &[], "").is(200);
    assert_eq!(
        done.json["parameter"],
        json!([{"name": "indexed", "valueInteger": 1}, {"name": "incomplete", "valueInteger": 0}])
    );
    server.finds(&[("/Patient?name=ash", "a")]);
}

#[test]
fn searches_and_writes_stay_right_during_a_reindex() {
    let server = Running::new();
    server.store_all((0..900).map(|index| patient(&index.to_string(), family("Ash"))));
    let started = server
        .send("POST", "/$reindex", &[("prefer", "respond-async")], "")
        .is(202);
    for changed in 1..900 {
        server.store(patient(&(changed * 7 % 900).to_string(), family("Birch")));
        assert_eq!(
            server.get("/Patient?name=ash&_summary=count").json["total"],
            900 - changed
        );
        if server.get(started.header("content-location")).status == 200 {
            return assert_eq!(
                server.get("/Patient?name=birch&_summary=count").json["total"],
                changed
            );
        }
    }
    panic!("the reindex did not end");
}
