//! The three histories.

use serde_json::json;

use crate::client::{Running, observation, patient, text};

fn changed() -> Running {
    let server = Running::new();
    server.store(patient("a", json!({})));
    server.store(observation("o", json!({})));
    server.store(patient("a", json!({"active": true})));
    server.store(patient("b", json!({})));
    server.delete("/Patient/a").is(204);
    server
}

#[test]
fn a_history_lists_the_newest_version_first() {
    let server = changed();
    let urls = |target| server.get(target).is(200).each("/request/url");
    assert_eq!(
        urls("/_history"),
        [
            "Patient/a",
            "Patient/b",
            "Patient/a",
            "Observation/o",
            "Patient/a"
        ]
    );
    assert_eq!(
        urls("/Patient/_history?_sort=_lastUpdated"),
        ["Patient/a", "Patient/a", "Patient/b", "Patient/a"]
    );
    let own = server.get("/Patient/a/_history").is(200);
    assert_eq!(own.each("/request/method"), ["DELETE", "PUT", "PUT"]);
    assert_eq!(
        own.each("/response/status"),
        ["204 No Content", "200 OK", "201 Created"]
    );
    assert_eq!(own.each("/resource/meta/versionId"), ["", "2", "1"]);
    server.get("/Patient/none/_history").is(404);
    server.get("/_history?_list=a").is(400).says("_list");
}

#[test]
fn since_keeps_the_versions_from_that_instant_on() {
    let server = changed();
    let second = server.get("/Patient/a/_history/2").json;
    let since = text(&second["meta"]["lastUpdated"]);
    for (path, total) in [
        ("/_history", 3),
        ("/Observation/_history", 0),
        ("/Patient/a/_history", 2),
    ] {
        assert_eq!(
            server.get(&format!("{path}?_since={since}")).json["total"],
            total,
            "{path}"
        );
    }
    assert_eq!(
        server.get("/_history?_since=2999-01-01T00:00:00Z").json["total"],
        0
    );
    server.get("/_history?_since=yesterday").is(400);
}

#[test]
fn the_pages_of_a_history_do_not_move_with_later_writes() {
    let server = changed();
    let first = server.get("/Patient/_history?_count=3").is(200);
    server.store(patient("c", json!({})));
    let last = server.get(&first.link("next").unwrap()).is(200);
    assert_eq!(
        (last.ids(), last.link("next"), &last.json["total"]),
        (vec!["a".into()], None, &json!(4))
    );
    assert_eq!(
        server.all_ids("/_history?_count=1&_sort=_lastUpdated"),
        ["a", "o", "a", "b", "", "c"]
    );
    assert_eq!(
        server.all_ids("/Patient/a/_history?_count=1"),
        ["", "a", "a"]
    );
}

#[test]
fn at_keeps_the_versions_that_were_current_then() {
    let server = changed();
    let second = server.get("/Patient/a/_history/2").json;
    let at = |time: &str| {
        server
            .get(&format!("/_history?_at={time}&_sort=_lastUpdated"))
            .is(200)
    };
    let then = at(text(&second["meta"]["lastUpdated"]));
    assert_eq!(then.ids(), ["o", "a"]);
    assert_eq!(then.each("/resource/meta/versionId"), ["1", "2"]);
    assert_eq!(at("2020").json["total"], 0);
    assert_eq!(at("2999").each("/request/method"), ["PUT", "PUT", "DELETE"]);
}
