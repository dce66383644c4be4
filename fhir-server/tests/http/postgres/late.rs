//! A write that commits after later ones, and links that lead to another server.

use fhir_server::Options;
use serde_json::json;

use super::{pair, path};
use crate::client::{Running, bundle, entry, eventually, family, items, patient, text};

/// Runs `meanwhile` while a transaction that renames Patient/b and creates Patient/late has its time
/// and its sequences, and cannot commit. `meanwhile` is given the way to let it.
fn with_late_write<T>(server: &Running, meanwhile: impl FnOnce(&dyn Fn()) -> T) -> T {
    server.store_all(["a", "b"].map(|id| patient(id, family("Ash"))));
    let holder = server.database.connect();
    holder.execute(
        "BEGIN; INSERT INTO version VALUES (-1, 'Patient', 'late', 1, 0, 'PUT', 201, NULL)",
    );
    std::thread::scope(|scope| {
        let late = scope.spawn(|| {
            server.store_all([
                patient("b", family("Birch")),
                patient("late", family("Ash")),
            ])
        });
        eventually(|| server.database.waiting() == 1);
        meanwhile(&|| {
            holder.execute("ROLLBACK");
            eventually(|| late.is_finished());
        })
    })
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn others_write_and_read_while_a_write_is_open_and_their_pages_stand_still() {
    let [one, other] = pair(&Options::new());
    with_late_write(&one, |commit| {
        other.store(patient("c", family("Ash")));
        one.finds(&[("/Patient?name=ash", "a b c")]);
        let within = bundle(
            "transaction",
            [
                entry("PUT", "Patient/d", patient("d", family("Ash"))),
                entry("GET", "Patient?name=ash&_count=1", json!(null)),
            ],
        );
        let within = other.post("/", &within).is(200).json["entry"][1]["resource"]["link"].take();
        let next = items(&within)
            .iter()
            .find(|link| link["relation"] == "next");
        let mut links = vec![text(&next.unwrap()["url"]).to_owned()];
        for query in ["name=ash", "name=ash&_sort=_id", "_sort=family"] {
            links.extend(
                other
                    .get(&format!("/Patient?{query}&_count=1"))
                    .link("next"),
            );
        }
        commit();
        for link in &links {
            assert_eq!(one.all_ids(path(link)), ["b", "c", "d"], "{link}");
            assert_eq!(one.get(path(link)).each("/resource/meta/versionId"), ["1"]);
        }
        other.finds(&[("/Patient?name=ash", "a late c d")]);
    });
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn what_follows_time_waits_for_an_earlier_write() {
    let [one, other] = pair(&Options::new());
    let feeds = [
        "/_history?_sort=_lastUpdated",
        "/Patient/_history?_since=2020-01-01T00:00:00Z",
        "/Patient?_lastUpdated=gt2020",
    ];
    let (pages, export) = with_late_write(&one, |commit| {
        other.store(patient("c", json!({})));
        std::thread::scope(|scope| {
            let other = &other;
            let pages = feeds.map(|feed| scope.spawn(move || other.get(feed).is(200)));
            let export = scope.spawn(|| other.get("/$export").is(202));
            eventually(|| one.database.waiting() == 5);
            other.store(patient("after", json!({})));
            commit();
            (
                pages.map(|page| page.join().unwrap()),
                export.join().unwrap(),
            )
        })
    });
    assert_eq!(pages[0].ids(), ["a", "b", "b", "late", "c"]);
    assert_eq!(pages[1].ids(), ["c", "late", "b", "b", "a"]);
    assert_eq!(pages[2].ids(), ["a", "b", "late", "c"]);
    let since = |time| format!("_since={}", text(time));
    assert_eq!(
        one.all_ids(&format!("/_history?{}", since(&pages[0].json["timestamp"]))),
        ["after"]
    );

    let lines = |status: &str| {
        let manifest = one.get(path(status)).is(200).json;
        let file = other.get(path(text(&manifest["output"][0]["url"]))).is(200);
        (file.text.lines().count(), manifest)
    };
    let (count, manifest) = lines(export.header("content-location"));
    let news = one.get(&format!("/$export?{}", since(&manifest["transactionTime"])));
    assert_eq!((count, lines(news.header("content-location")).0), (4, 1));
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn the_history_and_the_record_of_one_patient_can_be_followed_across_a_late_write() {
    let [one, other] = pair(&Options::new());
    let feeds = ["/Patient/b/_history", "/Patient/b/$everything"];
    let pages = with_late_write(&one, |commit| {
        std::thread::scope(|scope| {
            let other = &other;
            let pages = feeds.map(|feed| scope.spawn(move || other.get(feed).is(200)));
            eventually(|| one.database.waiting() == 3 || pages.iter().any(|it| it.is_finished()));
            commit();
            pages.map(|page| page.join().unwrap())
        })
    });
    for (feed, page) in feeds.iter().zip(pages) {
        let news = one.get(&format!("{feed}?_since={}", text(&page.json["timestamp"])));
        let seen = [page, news.is(200)].map(|page| page.each("/resource/name/0/family"));
        assert!(seen.concat().contains(&"Birch".into()), "{feed}: {seen:?}");
    }
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn time_does_not_go_back_with_the_clock() {
    let [one, other] = pair(&Options::new());
    one.database
        .execute("SELECT setval('last_time', 7258118400000000)");
    let times = [(&one, "a"), (&other, "b")].map(|(server, id)| {
        server.store(patient(id, json!({}))).json["meta"]["lastUpdated"].take()
    });
    assert_eq!(
        times,
        ["2200-01-01T00:00:00.000001Z", "2200-01-01T00:00:00.000002Z"]
    );
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_reindex_is_finished_by_another_server() {
    let [mut one, other] = pair(&Options::new());
    one.store_all((0..700).map(|n| patient(&n.to_string(), family("Ash"))));
    let holder = one.database.connect();
    holder.execute("DELETE FROM search_term");
    holder.execute("BEGIN; LOCK search_term IN EXCLUSIVE MODE");
    one.send("POST", "/$reindex", &[("prefer", "respond-async")], "")
        .is(202);
    eventually(|| other.database.waiting() == 1);
    one.begin_stop().unwrap().join().unwrap();
    assert_eq!(
        other.get("/$reindex-status").is(202).header("x-progress"),
        "0 of 700 versions"
    );
    drop(holder);
    eventually(|| other.get("/$reindex-status").status == 200);
    assert_eq!(
        other.get("/$reindex-status").json["parameter"][0]["valueInteger"],
        700
    );
    assert_eq!(other.get("/Patient?name=ash&_count=0").json["total"], 700);
}
