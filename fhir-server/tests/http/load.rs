//! One client cannot hurt the others.

use std::io::{Read, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Barrier};
use std::time::Duration;

use fhir_resources::r5::Validator;
use fhir_server::Options;
use serde_json::json;

use crate::client::{
    Answer, Running, bundle, coded, entry, eventually, family, observation, patient,
};

fn request(method: &str, target: &str, body: &str) -> String {
    let length = body.len();
    format!(
        "{method} {target} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: {length}\r\n\r\n{body}"
    )
}

#[test]
fn a_body_of_empty_objects_is_refused_before_it_is_read() {
    let server = Running::new();
    let body = format!(
        r#"{{"resourceType":"Patient","contact":[{}{{}}]}}"#,
        "{},".repeat(1_500_000)
    );
    for target in ["/Patient", "/Patient/$validate", "/"] {
        server
            .send("POST", target, &[], &body)
            .is(413)
            .says("memory");
    }
}

#[test]
fn memory_is_shared_by_all_requests_and_given_back() {
    let server = Running::with(Options::new().max_memory_bytes(16 << 20));
    let reserved = || server.metric("fhir_reserved_bytes{pool=\"bodies\"}");
    let whole = request("POST", "/Patient", &" ".repeat(4 << 20));
    let unfinished = server.begin(&whole[..whole.len() - 1]);
    eventually(|| reserved() > 3_800_000);
    let large = patient("a", json!({})).to_string() + &" ".repeat(1 << 20);
    assert_eq!(
        server
            .send("PUT", "/Patient/a", &[], &large)
            .is(503)
            .header("retry-after"),
        "1"
    );
    server.store(patient("small", json!({})));
    drop(unfinished);
    eventually(|| reserved() == 0);
    server.send("PUT", "/Patient/a", &[], &large).is(201);
}

#[test]
fn reads_do_not_wait_for_writers() {
    let server = Running::new();
    server.store(patient("a", json!({})));
    let holder = server.database.connect();
    holder.execute(match server.database.file() {
        Some(_) => "BEGIN IMMEDIATE",
        None => "BEGIN; LOCK version IN EXCLUSIVE MODE",
    });
    let create = request("POST", "/Patient", r#"{"resourceType":"Patient"}"#);
    let writers: Vec<_> = (0..40).map(|_| server.begin(&create)).collect();
    eventually(|| server.metric("fhir_connections") > 40);
    server.finds(&[("/Patient", "a")]);
    for kind in ["batch", "transaction"] {
        server
            .post("/", &bundle(kind, [entry("GET", "Patient/a", json!(null))]))
            .is(200);
    }
    drop(holder);
    // Had the reads waited, many would have had to give up on the database first.
    let created = writers
        .into_iter()
        .filter_map(|stream| (Answer::from_stream(stream).status == 201).then_some(()));
    assert!(created.count() >= 38);
}

#[test]
fn a_transaction_is_validated_before_it_has_its_turn() {
    let gate = Arc::new(Barrier::new(2));
    let own = Arc::clone(&gate);
    let validator = Validator::builder().terminology(move |query| {
        if query.code() == "slow" {
            own.wait();
            own.wait();
        }
        None
    });
    let server = Running::with(Options::new().validator(validator.build()));
    let slow = patient(
        "a",
        json!({"meta": {"tag": coded("urn:x:a", "slow")["coding"]}}),
    );
    std::thread::scope(|scope| {
        scope.spawn(|| server.store_all([slow]));
        gate.wait();
        server.store(patient("b", json!({})));
        gate.wait();
    });
    assert_eq!(server.all_ids("/Patient"), ["b", "a"]);
}

#[test]
fn a_validation_stops_at_the_deadline() {
    let asked = Arc::new(AtomicUsize::new(0));
    let count = Arc::clone(&asked);
    let validator = Validator::builder().terminology(move |_| {
        count.fetch_add(1, Ordering::Relaxed);
        std::thread::sleep(Duration::from_millis(1));
        None
    });
    let server = Running::with(
        Options::new()
            .validator(validator.build())
            .request_timeout(Duration::from_secs(1)),
    );
    let parts: Vec<_> = (0..6000)
        .map(|n| json!({"code": coded("urn:x:a", &n.to_string())}))
        .collect();
    let slow = observation("o", json!({"component": parts}));
    for target in ["/Observation", "/Observation/$validate"] {
        server.post(target, &slow).is(503);
        assert!(asked.swap(0, Ordering::Relaxed) < 3000, "{target}");
    }
}

#[test]
fn the_writes_of_a_batch_share_a_commit() {
    let server = Running::new();
    let before = server.metric("fhir_commits_total");
    let entries = (0..100).map(|_| entry("POST", "Patient", patient("x", json!({}))));
    server.post("/", &bundle("batch", entries)).is(200);
    assert_eq!(server.get("/Patient?_count=0").json["total"], 100);
    assert_eq!(server.metric("fhir_commits_total"), before + 1);
}

#[test]
fn a_client_that_stops_reading_is_dropped() {
    let server = Running::with(Options::new().request_timeout(Duration::from_secs(2)));
    server.store(patient(
        "a",
        json!({"maritalStatus": {"text": "x".repeat(200_000)}}),
    ));
    // Far more answers than a socket's buffers hold.
    let mut stalled =
        server.begin(&"GET /Patient/a HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(300));
    eventually(|| server.metric("fhir_connections") == 2);
    eventually(|| server.metric("fhir_connections") == 1);
    let mut received = Vec::new();
    stalled.read_to_end(&mut received).ok();
    assert!(received.len() < 300 * 200_000);
}

#[test]
fn at_the_limit_a_new_connection_takes_the_place_of_an_idle_one() {
    let server = Running::with(Options::new().max_connections(2));
    let create = request("POST", "/Patient", r#"{"resourceType":"Patient"}"#);
    let (start, end) = create.split_at(create.len() - 1);
    let (mut busy, mut idle) = (server.begin(start), server.begin(""));
    assert_eq!(server.metric("fhir_connections"), 2);
    assert_eq!(idle.read(&mut [0]).unwrap(), 0);
    busy.write_all(end.as_bytes()).unwrap();
    Answer::from_stream(busy).is(201);
}

#[test]
fn health_needs_no_token_and_metrics_hold_no_data() {
    let guarded = Running::with(Options::new().token("s3cret"));
    assert_eq!(guarded.get("/health").is(200).json["status"], "ok");
    guarded.get("/metrics").is(401);
    let server = Running::new();
    server.store(patient("private", family("private")));
    for target in [
        "/Patient?name=private",
        "/private",
        "/Patient/private/$private",
    ] {
        server.get(target);
    }
    assert_eq!(
        server.metric(r#"fhir_requests_total{interaction="update",status="201"}"#),
        1
    );
    assert_eq!(
        server.metric(r#"fhir_request_duration_seconds_bucket{interaction="refused",le="+Inf"}"#),
        2
    );
    assert!(
        !server
            .send("GET", "/metrics", &[("accept", "text/plain")], "")
            .is(200)
            .text
            .contains("private")
    );
}
