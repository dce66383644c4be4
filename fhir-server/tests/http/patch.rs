//! Patches, `$meta-add` and `$meta-delete`.

use serde_json::{Value, json};

use crate::client::{
    Running, bundle, entry, family, items, observation, parameters, patient, subject, with,
};

fn operation(kind: &str, path: &str, more: Value) -> Value {
    let mut parts = vec![
        json!({"name": "type", "valueCode": kind}),
        json!({"name": "path", "valueString": path}),
    ];
    parts.extend_from_slice(items(&more));
    parameters(json!([{"name": "operation", "part": parts}]))
}

fn set(path: &str, value: Value) -> Value {
    json!([{"op": "add", "path": path, "value": value}])
}

#[test]
fn each_kind_of_patch_makes_a_version_and_keeps_the_rest_exactly() {
    let server = Running::new();
    let body = r#"{"resourceType":"Observation","id":"o","status":"final","code":{"text":"A"},"valueQuantity":{"value":4.50}}"#;
    server.send("PUT", "/Observation/o", &[], body).is(201);
    let by_path = operation(
        "replace",
        "Observation.status",
        json!([{"name": "value", "valueCode": "corrected"}]),
    );
    for (patch, status) in [
        (set("/status", json!("amended")), "amended"),
        (by_path, "corrected"),
        (json!({"status": "final", "issued": null}), "final"),
    ] {
        let answer = server.patch("/Observation/o", &patch).is(200);
        assert!(answer.text.contains(":4.50}"), "{}", answer.text);
        server.finds(&[(&format!("/Observation?status={status}"), "o")]);
    }
    assert_eq!(server.get("/Observation/o/_history").json["total"], 4);
}

#[test]
fn a_patch_that_cannot_be_kept_changes_nothing() {
    let server = Running::new();
    server.store(patient("a", json!({})));
    for (patch, status) in [
        (set("/gender", json!("m")), 422),
        (set("/colour", json!("red")), 422),
        (set("/id", json!("b")), 400),
        (json!([{"op": "test", "path": "/id", "value": "b"}]), 422),
        (json!([{"op": "shake"}]), 400),
        (json!({"resourceType": "Practitioner"}), 400),
        (json!(7), 400),
    ] {
        server.patch("/Patient/a", &patch).is(status);
    }
    let sound = set("/active", json!(true));
    server
        .send(
            "PATCH",
            "/Patient/a",
            &[("if-match", "W/\"2\"")],
            &sound.to_string(),
        )
        .is(412);
    server.patch("/Patient/b", &sound).is(404);
    assert_eq!(server.get("/_history").json["total"], 1);
}

#[test]
fn a_conditional_patch_needs_one_match() {
    let server = Running::new();
    server.store_all([patient("a", family("Ash")), patient("b", family("Aspen"))]);
    for (name, status) in [("as", 412), ("birch", 404), ("ash", 200)] {
        server
            .patch(
                &format!("/Patient?name={name}"),
                &set("/active", json!(true)),
            )
            .is(status);
    }
    server.finds(&[("/Patient?active=true", "a")]);
}

#[test]
fn a_transaction_cannot_patch_what_it_deletes() {
    let server = Running::new();
    server.store(patient("a", family("Ash")));
    for (url, status) in [("Patient/a", 400), ("Patient?name=ash", 409)] {
        let entries = [
            entry("PATCH", url, operation("delete", "Patient.name", json!([]))),
            entry("DELETE", "Patient/a", Value::Null),
        ];
        server.post("/", &bundle("transaction", entries)).is(status);
    }
}

#[test]
fn concurrent_patches_all_take_effect() {
    let server = Running::new();
    server.store(patient("a", family("First")));
    std::thread::scope(|scope| {
        for index in 0..12 {
            let (server, patch) = (&server, set("/name/-", json!({"text": index.to_string()})));
            scope.spawn(move || server.patch("/Patient/a", &patch).is(200));
        }
    });
    assert_eq!(items(&server.get("/Patient/a").json["name"]).len(), 13);
}

#[test]
fn a_bundle_carries_either_kind() {
    let server = Running::new();
    // [{"op":"add","path":"/active","value":true}]
    let data = "W3sib3AiOiJhZGQiLCJwYXRoIjoiL2FjdGl2ZSIsInZhbHVlIjp0cnVlfV0=";
    let carrier = json!({"resourceType": "Binary", "contentType": "application/json-patch+json", "data": data});
    let entries = [
        entry("PUT", "Patient/a", patient("a", json!({}))),
        entry("PATCH", "Patient/a", carrier),
    ];
    server.post("/", &bundle("batch", entries)).is(200);
    server.finds(&[("/Patient?active=true", "a")]);

    server.store(observation("o", subject("Patient/a")));
    let temporary = "urn:uuid:00000000-0000-4000-8000-000000000001";
    let value = json!([{"name": "name", "valueString": "performer"}, {"name": "value", "valueReference": {"reference": temporary}}]);
    let new = |full_url: &str| {
        with(
            entry("POST", "Patient", patient("x", json!({}))),
            json!({"fullUrl": full_url}),
        )
    };
    let entries = [
        entry(
            "PATCH",
            "Observation?subject=a",
            operation("add", "Observation", value),
        ),
        new(temporary),
        new("Patient/a"),
    ];
    let answer = server.post("/", &bundle("transaction", entries)).is(200);
    server.finds(&[(
        &format!("/Observation?subject=a&performer={}", answer.ids()[1]),
        "o",
    )]);
}

#[test]
fn labels_are_added_once_and_deleted() {
    let server = Running::new();
    server.store(patient(
        "a",
        json!({"meta": {"tag": [{"system": "urn:x:t", "code": "old", "display": "Old"}]}}),
    ));
    let change = |name: &str, codes: &[&str]| {
        let tags: Vec<_> = codes
            .iter()
            .map(|code| json!({"system": "urn:x:t", "code": code}))
            .collect();
        let body = parameters(json!([{"name": "meta", "valueMeta": {"tag": tags}}]));
        let answer = server.post(&format!("/Patient/a/{name}"), &body).is(200);
        items(&answer.json["parameter"][0]["valueMeta"]["tag"]).len()
    };
    assert_eq!(change("$meta-add", &["old", "new", "new"]), 2);
    assert_eq!(change("$meta-delete", &["old", "none"]), 1);
    server.finds(&[("/Patient?_tag=new", "a"), ("/Patient?_tag=old", "")]);
    assert!(
        server
            .get("/Patient/a/_history/1/$meta")
            .text
            .contains("Old")
    );
    server
        .post("/Patient/a/$meta-add", &patient("a", json!({})))
        .is(400);
}

#[test]
fn an_xml_patch_is_an_unsupported_media_type() {
    let server = Running::new();
    server.store(patient("a", json!({"active": true})));
    let headers = [("content-type", "application/xml-patch+xml")];
    let patch = r#"<diff xmlns:f="http://hl7.org/fhir"><remove sel="f:Patient/f:active"/></diff>"#;
    server
        .send("PATCH", "/Patient/a", &headers, patch)
        .is(415)
        .says("XML Patch");
}
