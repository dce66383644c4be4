//! Writers that race, through two servers.

use fhir_server::Options;
use serde_json::{Value, json};

use super::{at_once, pair};
use crate::client::{bundle, entry, family, observation, patient, subject, with};

fn count(statuses: &[u16], status: u16) -> usize {
    statuses.iter().filter(|own| **own == status).count()
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn of_racing_conditional_creates_exactly_one_creates() {
    let servers = pair(&Options::new());
    for round in 0..12 {
        let identifiers = json!([{"system": "urn:x:a", "value": format!("A{round}")}, {"value": format!("B{round}")}]);
        let resource = with(
            family(&format!("N{round}x")),
            json!({"resourceType": "Patient", "identifier": identifiers}),
        );
        let spellings = [
            format!("identifier=urn:x:a|A{round}"),
            format!("identifier=A{round}"),
            format!("identifier=B{round}"),
            format!("family=n{round}x"),
        ];
        let statuses = at_once(8, |n| {
            let (server, criteria) = (&servers[n % 2], &spellings[n % (1 + round % 4)]);
            let mut create = entry("POST", "Patient", resource.clone());
            create["request"]["ifNoneExist"] = criteria.as_str().into();
            let referring = entry(
                "POST",
                "Observation",
                observation("o", subject(&format!("Patient?{criteria}"))),
            );
            let first = |kind, entries: Vec<Value>| {
                server
                    .post("/", &bundle(kind, entries))
                    .is(200)
                    .each("/response/status")[0][..3]
                    .parse()
                    .unwrap()
            };
            match (n + round) % 4 {
                0 => {
                    server
                        .send(
                            "POST",
                            "/Patient",
                            &[("if-none-exist", criteria)],
                            &resource.to_string(),
                        )
                        .status
                }
                1 => {
                    server
                        .put(&format!("/Patient?{criteria}"), &resource)
                        .status
                }
                2 => first("batch", vec![create]),
                _ => first("transaction", vec![create, referring]),
            }
        });
        assert_eq!(
            (count(&statuses, 201), count(&statuses, 200)),
            (1, 7),
            "{statuses:?}"
        );
    }
    assert_eq!(servers[0].get("/Patient").json["total"], 12);
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn of_racing_updates_with_one_etag_exactly_one_wins() {
    let servers = pair(&Options::new());
    servers[0].store(patient("a", json!({})));
    for version in 1..7 {
        let statuses = at_once(8, |n| {
            let mut update = entry("PUT", "Patient/a", patient("a", json!({})));
            update["request"]["ifMatch"] = format!("W/\"{version}\"").into();
            // So many others that a transaction takes no lock for each.
            let others = (0..30 * (n % 3)).map(|k| {
                entry(
                    "PUT",
                    &format!("Patient/{n}-{k}"),
                    patient(&format!("{n}-{k}"), json!({})),
                )
            });
            servers[n % 2]
                .post("/", &bundle("transaction", others.chain([update])))
                .status
        });
        assert_eq!(
            (count(&statuses, 200), count(&statuses, 412)),
            (1, 7),
            "{statuses:?}"
        );
    }
    assert_eq!(servers[1].get("/Patient/a").header("etag"), "W/\"7\"");
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn racing_patches_lose_nothing() {
    let servers = pair(&Options::new());
    servers[0].store(patient("a", family("Ash")));
    at_once(8, |n| {
        let patch =
            json!([{"op": "add", "path": "/name/-", "value": {"text": n.to_string()}}]).to_string();
        servers[n % 2]
            .send(
                "PATCH",
                "/Patient/a",
                &[("content-type", "application/json-patch+json")],
                &patch,
            )
            .is(200)
    });
    assert_eq!(
        servers[0].get("/Patient/a").json["name"]
            .as_array()
            .unwrap()
            .len(),
        9
    );
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn transactions_that_cross_all_succeed_and_none_is_seen_in_part() {
    let servers = pair(&Options::new());
    for size in [4, 30] {
        let ids = Vec::from_iter((0..size).map(|n| format!("s{size}-{n}")));
        servers[0].store_all(ids.iter().map(|id| patient(id, family("None"))));
        at_once(4, |n| {
            let mut resources =
                Vec::from_iter(ids.iter().map(|id| patient(id, family(&n.to_string()))));
            resources.rotate_left(n * size / 4);
            servers[n % 2].store_all(resources);
            let mut names = servers[n % 2]
                .get(&format!("/Patient?_id={}", ids.join(",")))
                .each("/resource/name/0/family");
            assert_eq!(names.len(), size);
            names.dedup();
            assert_eq!(names.len(), 1);
        });
        let times = servers[0]
            .get(&format!("/Patient/{}/_history", ids[0]))
            .each("/resource/meta/lastUpdated");
        assert!(
            times.len() == 5 && times.is_sorted_by(|a, b| a > b),
            "{times:?}"
        );
    }
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_deletion_and_a_new_reference_never_both_succeed() {
    let servers = pair(&Options::new().check_references(true));
    for round in 0..40 {
        let target = format!("Patient/{round}");
        servers[0].store(patient(&round.to_string(), json!({})));
        let statuses = at_once(2, |n| match n {
            0 => servers[0].delete(&format!("/{target}")).status,
            _ => {
                servers[1]
                    .post("/Observation", &observation("o", subject(&target)))
                    .status
            }
        });
        assert!(
            matches!(statuses[..], [204, 422] | [409, 201]),
            "{statuses:?}"
        );
    }
}
