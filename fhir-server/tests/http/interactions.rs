//! Capabilities, create, read, update and delete.

use std::sync::Barrier;

use serde_json::json;

use crate::client::{Running, family, items, observation, patient, text};

fn numbered(number: &str) -> serde_json::Value {
    json!({"resourceType": "Patient", "identifier": [{"system": "http://example.org/mrn", "value": number}]})
}

#[test]
fn the_capability_statement_lists_what_is_served() {
    let server = Running::new();
    let statement = server.get("/metadata").is(200).json;
    assert_eq!(statement["fhirVersion"], "5.0.0");
    assert_eq!(statement["implementation"]["url"], server.base);
    let resources = items(&statement["rest"][0]["resource"]);
    assert!(resources.len() == 158 || !cfg!(feature = "all-resources"));
    for resource in resources {
        // No value is checked before its name, and 64 names fit in a search.
        let names = items(&resource["searchParam"])
            .iter()
            .map(|parameter| format!("{}:missing=true", text(&parameter["name"])));
        let includes = items(&resource["searchInclude"])
            .iter()
            .map(|name| format!("_include={}", text(name)));
        let all: Vec<String> = names.chain(includes).collect();
        assert!(all.len() >= 7);
        for some in all.chunks(64) {
            server
                .get(&format!("/{}?{}", text(&resource["type"]), some.join("&")))
                .is(200);
        }
    }
    assert!(server.get("/metadata?_elements=software").is(200).json["rest"].is_null());
}

#[test]
fn a_create_assigns_the_id_and_the_version() {
    let server = Running::new();
    let sent = patient(
        "mine",
        json!({"meta": {"versionId": "7", "source": "urn:ward:3"}}),
    );
    let created = server.post("/Patient", &sent).is(201);
    let id = text(&created.json["id"]);
    assert_ne!(id, "mine");
    assert_eq!(
        created.header("location"),
        format!("{}/Patient/{id}/_history/1", server.base)
    );
    assert_eq!(created.header("etag"), "W/\"1\"");
    assert!(created.header("last-modified").ends_with(" GMT"));
    assert_eq!(created.json["meta"]["versionId"], "1");
    assert_eq!(created.json["meta"]["source"], "urn:ward:3");
    assert_eq!(
        server.get(created.header("location")).is(200).text,
        created.text
    );
    assert_eq!(
        server.get(&format!("/Patient/{id}")).is(200).text,
        created.text
    );
}

#[test]
fn what_is_stored_reads_back_exactly() {
    let server = Running::new();
    let content = r#""status":"final","_status":{"id":"s"},"code":{"text":"é \"\\ 😀"},"effectiveDateTime":"2024-02-29T10:00:00.120+05:30","valueQuantity":{"value":123456789012345678.10},"component":[{"code":{"text":"b"},"valueQuantity":{"value":1.0E-22}}]}"#;
    server
        .send(
            "PUT",
            "/Observation/o",
            &[],
            &format!(r#"{{"resourceType":"Observation","id":"o",{content}"#),
        )
        .is(201);
    for target in [
        "/Observation/o",
        "/Observation/o/_history/1",
        "/Observation",
        "/_history",
    ] {
        assert!(
            server.get(target).is(200).text.contains(content),
            "{target}"
        );
    }
    assert!(
        server
            .get("/Observation/o?_pretty=true")
            .text
            .contains("\n    \"value\": 123456789012345678.10\n")
    );
}

#[test]
fn json_is_read_whatever_its_content_type() {
    let server = Running::new();
    for name in [
        "application/x-www-form-urlencoded",
        "text/plain",
        "application/fhir+json",
    ] {
        server
            .send(
                "POST",
                "/Patient",
                &[("content-type", name)],
                r#"{"resourceType":"Patient"}"#,
            )
            .is(201);
    }
}

#[test]
fn only_the_formats_of_the_release_are_served() {
    let server = Running::new();
    server.get("/Patient?_format=ttl").is(406);
    server
        .send("GET", "/Patient", &[("accept", "text/turtle")], "")
        .is(406);
    server
        .send(
            "GET",
            "/Patient",
            &[("accept", "application/fhir+json; fhirVersion=4.0")],
            "",
        )
        .is(406);
    server
        .send(
            "GET",
            "/Patient?_format=json",
            &[("accept", "application/fhir+xml")],
            "",
        )
        .is(200);
    server
        .send("GET", "/Patient", &[("accept", "text/html, */*;q=0.8")], "")
        .is(200);
}

#[test]
fn a_bad_write_is_refused_with_its_place_and_stores_nothing() {
    let server = Running::new();
    let wrong_code = server
        .put("/Patient/a", &patient("a", json!({"gender": "Male"})))
        .is(400);
    assert_eq!(
        wrong_code.json["issue"][0]["expression"][0],
        "Patient.gender"
    );
    server
        .put("/Patient/a", &patient("a", json!({"colour": "red"})))
        .is(400);
    server
        .put("/Patient/a", &patient("b", json!({})))
        .is(400)
        .says("URL's id");
    server
        .put("/Patient/a", &json!({"resourceType": "Patient"}))
        .is(400)
        .says("URL's id");
    server
        .put("/Patient/a", &observation("a", json!({})))
        .is(400)
        .says("Observation");
    server
        .put("/Patient/a_b", &patient("a_b", json!({})))
        .is(400);
    server
        .post("/Patient?identifier=1", &numbered("1"))
        .is(400)
        .says("identifier");
    for body in ["", "{", "[]", "<Patient/>"] {
        server.send("POST", "/Patient", &[], body).is(400);
    }
    assert_eq!(server.get("/_history").json["total"], 0);
}

#[test]
fn an_update_adds_a_version_and_keeps_the_old_one() {
    let server = Running::new();
    server
        .put("/Patient/a", &patient("a", family("One")))
        .is(201);
    let updated = server
        .put("/Patient/a", &patient("a", family("Two")))
        .is(200);
    assert_eq!(updated.header("etag"), "W/\"2\"");
    assert_eq!(
        server.get("/Patient/a/_history/1").json["name"][0]["family"],
        "One"
    );
    assert_eq!(server.get("/Patient/a").json["name"][0]["family"], "Two");
    for version in ["3", "01", "x"] {
        server
            .get(&format!("/Patient/a/_history/{version}"))
            .is(404);
    }
    server.finds(&[("/Patient?family=one", ""), ("/Patient?family=two", "a")]);
}

#[test]
fn a_deleted_resource_is_gone_until_it_is_put_again() {
    let server = Running::new();
    server.get("/Patient/a").is(404);
    server.store(patient("a", json!({})));
    for _ in 0..2 {
        server.delete("/Patient/a").is(204);
    }
    server.get("/Patient/a").is(410);
    server.get("/Patient/a/_history/2").is(410);
    server.get("/Patient/a/_history/1").is(200);
    server.finds(&[("/Patient", ""), ("/Patient?_id=a", "")]);
    assert_eq!(
        server
            .put("/Patient/a", &patient("a", json!({})))
            .is(201)
            .header("etag"),
        "W/\"3\""
    );
}

#[test]
fn preconditions_guard_updates_and_deletes() {
    let server = Running::new();
    let body = patient("a", json!({})).to_string();
    server
        .send("PUT", "/Patient/a", &[("if-match", "W/\"1\"")], &body)
        .is(412);
    server
        .send("PUT", "/Patient/a", &[("if-none-match", "*")], &body)
        .is(201);
    server
        .send("PUT", "/Patient/a", &[("if-none-match", "*")], &body)
        .is(412);
    server
        .send("PUT", "/Patient/a", &[("if-match", "W/\"1\"")], &body)
        .is(200);
    server
        .send("PUT", "/Patient/a", &[("if-match", "W/\"1\"")], &body)
        .is(412)
        .says("version 2");
    server
        .send("DELETE", "/Patient/a", &[("if-match", "W/\"1\"")], "")
        .is(412);
    server
        .send("DELETE", "/Patient/a", &[("if-match", "\"2\"")], "")
        .is(204);
}

/// The sorted statuses of twelve requests that start together.
fn race(request: impl Fn(usize) -> u16 + Sync) -> Vec<u16> {
    let barrier = Barrier::new(12);
    let run = |index| {
        barrier.wait();
        request(index)
    };
    let mut statuses: Vec<u16> = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..12)
            .map(|index| scope.spawn(move || run(index)))
            .collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap())
            .collect()
    });
    statuses.sort_unstable();
    statuses
}

#[test]
fn of_concurrent_updates_with_one_if_match_exactly_one_wins() {
    let server = Running::new();
    server.store(patient("a", json!({})));
    for version in 1..=10 {
        let statuses = race(|index| {
            let body = patient("a", family(&format!("Writer{index}"))).to_string();
            server
                .send(
                    "PUT",
                    "/Patient/a",
                    &[("if-match", &format!("W/\"{version}\""))],
                    &body,
                )
                .status
        });
        assert_eq!(statuses, [&[200][..], &[412; 11]].concat());
    }
    assert_eq!(server.get("/Patient/a/_history").json["total"], 11);
}

#[test]
fn of_concurrent_conditional_creates_exactly_one_creates() {
    let server = Running::new();
    let create = |_| {
        server
            .send(
                "POST",
                "/Patient",
                &[("if-none-exist", "identifier=1")],
                &numbered("1").to_string(),
            )
            .status
    };
    assert_eq!(race(create), [&[200; 11][..], &[201]].concat());
}

#[test]
fn a_conditional_create_needs_at_most_one_match() {
    let server = Running::new();
    let create = |criteria| {
        server.send(
            "POST",
            "/Patient",
            &[("if-none-exist", criteria)],
            &numbered("1").to_string(),
        )
    };
    let first = create("identifier=http://example.org/mrn|1").is(201);
    assert_eq!(
        create("Patient?identifier=1").is(200).header("location"),
        first.header("location")
    );
    server.post("/Patient", &numbered("1")).is(201);
    create("identifier=1").is(412);
    for criteria in [
        "colour=red",
        "identifier=",
        "Basic?identifier=1",
        "_sort=name",
    ] {
        create(criteria).is(400);
    }
}

#[test]
fn a_conditional_update_or_delete_changes_only_a_single_match() {
    let server = Running::new();
    let id = server
        .put("/Patient?identifier=1", &numbered("1"))
        .is(201)
        .json["id"]
        .clone();
    assert_eq!(
        server
            .put("/Patient?identifier=1", &numbered("1"))
            .is(200)
            .json["id"],
        id
    );
    server
        .put("/Patient?identifier=1", &patient("other", json!({})))
        .is(400);
    server
        .put("/Patient?identifier=2", &patient(text(&id), json!({})))
        .is(409);
    server.post("/Patient", &numbered("1")).is(201);
    server.put("/Patient?identifier=1", &numbered("1")).is(412);
    server.delete("/Patient?identifier=1").is(412);
    server.delete("/Patient").is(400);
    server
        .send(
            "DELETE",
            "/Patient?colour=red",
            &[("prefer", "handling=lenient")],
            "",
        )
        .is(400);
    server.delete("/Patient?identifier=2").is(204);
    server
        .delete(&format!("/Patient?_id={}", text(&id)))
        .is(204);
    assert_eq!(server.get("/Patient").json["total"], 1);
}

#[test]
fn prefer_chooses_the_body_of_the_answer() {
    let server = Running::new();
    let create = |prefer| {
        server
            .send(
                "POST",
                "/Patient",
                &[("prefer", prefer)],
                r#"{"resourceType":"Patient"}"#,
            )
            .is(201)
    };
    let minimal = create("return=minimal");
    assert!(minimal.text.is_empty() && !minimal.header("location").is_empty());
    assert_eq!(
        create("return=representation").json["resourceType"],
        "Patient"
    );
    create("return=OperationOutcome").says("Stored Patient/");
}

#[test]
fn a_conditional_read_of_an_unchanged_resource_is_304() {
    let server = Running::new();
    let stored = server.store(patient("a", json!({})));
    let read = |name, value| server.send("GET", "/Patient/a", &[(name, value)], "");
    read("if-none-match", "W/\"1\"").is(304);
    read("if-none-match", "W/\"2\"").is(200);
    read("if-modified-since", stored.header("last-modified")).is(304);
    read("if-modified-since", "Mon, 01 Jan 2001 00:00:00 GMT").is(200);
    let head = server.send("HEAD", "/Patient/a", &[], "").is(200);
    assert_eq!((head.header("etag"), head.text.as_str()), ("W/\"1\"", ""));
}

#[test]
fn a_subset_cannot_replace_the_whole_resource() {
    let server = Running::new();
    server.store(patient(
        "a",
        json!({"active": true, "maritalStatus": {"text": "Single"}}),
    ));
    server
        .put("/Patient/a", &server.get("/Patient/a?_summary=true").json)
        .is(422)
        .says("SUBSETTED");
    assert_eq!(
        server.get("/Patient/a").json["maritalStatus"]["text"],
        "Single"
    );
}

#[test]
fn an_unknown_route_points_to_the_metadata() {
    let server = Running::new();
    for target in [
        "/Nothing",
        "/patient/a",
        "/Patient/a/b/c/d/e/f",
        "/Patient/$everything",
        "/Observation/o/Patient",
    ] {
        server.get(target).is(404).says("/metadata");
    }
    let allowed = "GET, HEAD, PUT, PATCH, DELETE, OPTIONS";
    assert_eq!(
        server
            .send("POST", "/Patient/a", &[], "{}")
            .is(405)
            .header("allow"),
        allowed
    );
    assert_eq!(
        server
            .send("OPTIONS", "/Patient/a", &[], "")
            .is(204)
            .header("allow"),
        allowed
    );
}

#[test]
fn a_mounted_router_links_under_its_mount_point() {
    let server = Running::mounted("/api/fhir");
    let stored = server.store(patient("a", json!({})));
    assert_eq!(
        stored.header("location"),
        format!("http://{}/api/fhir/Patient/a/_history/1", server.address)
    );
    for target in ["", "/", "/Patient"] {
        assert_eq!(
            server.get(target).each("/fullUrl"),
            [format!("{}/Patient/a", server.base)]
        );
    }
}
