//! The AuditEvents of who read, changed and was refused what.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use fhir_server::Options;
use serde_json::{Value, json};

use super::clinic::{Client, Clinic};
use super::issuer::ISSUER;
use crate::client::{Running, bundle, entry, items, observation, patient, subject, text, to};

fn audited(options: Options, is_r4: bool) -> Clinic {
    let clinic = Clinic::empty(options.audit(true), is_r4);
    clinic.operator().store_all([
        patient("a", json!({})),
        patient("b", json!({})),
        observation("of-a", subject("Patient/a")),
        observation("of-b", subject("Patient/b")),
    ]);
    clinic
}

/// The interaction, the action, the outcome and the entities.
pub fn summary(event: &Value) -> String {
    let first = |pointers: [&str; 2]| {
        pointers
            .iter()
            .find_map(|one| event.pointer(one)?.as_str())
            .unwrap_or("-")
    };
    let mut words = vec![
        first(["/subtype/0/code", "/code/coding/0/code"]),
        text(&event["action"]),
        first(["/outcome/code/code", "/outcome"]),
    ];
    words.extend(
        items(&event["entity"])
            .iter()
            .filter_map(|one| one["what"]["reference"].as_str()),
    );
    words.join(" ").replace("/_history/", "@")
}

/// The events that a search finds, oldest first.
pub fn events(clinic: &Clinic, criteria: &str) -> Vec<Value> {
    let found = clinic
        .operator()
        .get(&format!("/AuditEvent?_count=1000&{criteria}"))
        .is(200);
    items(&found.json["entry"])
        .iter()
        .map(|entry| entry["resource"].clone())
        .collect()
}

#[test]
fn reads_changes_and_refusals_are_recorded_for_each_patient() {
    for is_r4 in [false, true] {
        let clinic = audited(Options::new(), is_r4);
        let ada = clinic.claiming(json!({"scope": "patient/*.cruds", "patient": "a", "sub": "ada", "fhirUser": "Patient/a", "client_id": "portal"}));
        let feed =
            clinic.claiming(json!({"scope": "system/*.cruds", "sub": null, "client_id": "feed"}));
        ada.get("/Observation/of-a").is(200);
        ada.get("/Observation/of-b").is(404);
        ada.get("/Observation/absent").is(404);
        ada.get("/metrics").is(403);
        ada.get("/health").is(200);
        ada.patch("/Observation/of-a", &json!({"status": "amended"}))
            .is(200);
        let entries = [
            entry(
                "PUT",
                "Observation/new",
                observation("new", subject("Patient/a")),
            ),
            entry(
                "PUT",
                "Observation/stray",
                observation("stray", subject("Patient/b")),
            ),
            entry("GET", "Patient/a", json!(null)),
        ];
        ada.post("/", &bundle("transaction", entries.clone()))
            .is(403);
        ada.post("/", &bundle("batch", entries)).is(200);
        ada.delete("/Observation/new").is(204);
        let by_ada = events(&clinic, "agent:identifier=ada");
        assert_eq!(
            Vec::from_iter(by_ada.iter().map(summary)),
            [
                "read R 0 Patient/a Observation/of-a@1",
                "read R 4 Patient/b Observation/of-b@1",
                "read R 4 Observation/absent",
                if is_r4 { "- E 4" } else { "rest E 4" },
                "patch U 0 Patient/a Observation/of-a@2",
                "transaction E 4",
                "batch C 0 Patient/a Observation/new@1",
                "batch E 4",
                "batch E 0 Patient/a Patient/a@1",
                "delete D 0 Patient/a Observation/new@2",
            ]
        );
        let agents = &by_ada[0]["agent"];
        assert_eq!(
            agents[0]["who"],
            json!({"reference": "Patient/a", "identifier": {"system": ISSUER, "value": "ada"}})
        );
        assert_eq!(agents[1]["who"]["identifier"]["value"], "portal");
        assert!(
            by_ada[1]
                .to_string()
                .contains("No scope of the token grants")
        );

        feed.send("POST", "/Observation/_search", &[], "status=final,amended")
            .is(200);
        feed.exported(&feed.start_export("/$export?_type=Patient"));
        feed.patch("/Observation/of-a", &subject("Patient/b"))
            .is(200);
        let by_feed = events(&clinic, "agent:identifier=feed&patient=b");
        assert_eq!(
            Vec::from_iter(by_feed.iter().map(summary)),
            [
                "search-type E 0 Patient/b Observation/of-b@1",
                "operation E 0 Patient/b Patient/b@1",
                "patch U 0 Patient/b Observation/of-a@3",
            ]
        );
        let request = STANDARD
            .decode(text(&by_feed[0]["entity"][2]["query"]))
            .unwrap();
        assert_eq!(request, b"POST /Observation/_search\nstatus=final,amended");
        assert_eq!(
            events(&clinic, "agent:identifier=feed&patient=a&action=U").len(),
            1
        );
        ada.get("/AuditEvent").is(403);
    }
}

#[test]
fn nobody_alters_or_forges_the_events_and_they_hold_back_no_deletion() {
    let clinic = audited(
        Options::new().allow_erase(true).check_references(true),
        false,
    );
    let mut event = events(&clinic, "patient=a").remove(0);
    let url = format!("/AuditEvent/{}", text(&event["id"]));
    let mut untagged = event.clone();
    untagged.as_object_mut().unwrap().remove("meta");
    event["agent"][0]["who"] = to("Patient/b");
    for client in [clinic.operator(), clinic.client("system/*.*")] {
        client.put(&url, &untagged).is(403);
        client.patch(&url, &json!({"action": "E"})).is(403);
        client.delete(&url).is(403);
        client
            .send("POST", &format!("{url}/$erase"), &[], "")
            .is(403);
        client.post("/AuditEvent", &event).is(403);
        assert_eq!(client.get(&url).is(200).json["meta"]["versionId"], "1");
    }
    let operator = clinic.operator();
    operator.delete("/Observation/of-a").is(204);
    operator
        .send("POST", "/Observation/of-b/$erase", &[], "")
        .is(200);
    assert_eq!(
        summary(&events(&clinic, "patient=b&action=D")[0]),
        "operation D 0 Patient/b Observation/of-b@1"
    );
    untagged["entity"] = json!([{"what": to("Patient/a")}]);
    operator.post("/AuditEvent", &untagged).is(201);
}

#[test]
fn strangers_are_recorded_without_their_tokens_and_within_a_limit() {
    let clinic = audited(Options::new(), false);
    clinic
        .server
        .get("/Patient/a?access_token=misplaced")
        .is(401);
    for _ in 0..150 {
        Client::new(&clinic.server, "wrong").get("/Patient").is(401);
    }
    let refused = events(&clinic, "outcome=4");
    assert!((60..=120).contains(&refused.len()), "{}", refused.len());
    assert_eq!(
        STANDARD
            .decode(text(&refused[0]["entity"][0]["query"]))
            .unwrap(),
        b"GET /Patient/a"
    );
}

#[test]
fn the_audit_needs_no_token_and_is_off_by_default() {
    for (server, total) in [
        (Running::new(), 0),
        (Running::with(Options::new().audit(true)), 1),
    ] {
        server.store(patient("a", json!({})));
        assert_eq!(server.get("/AuditEvent").is(200).json["total"], total);
    }
}
