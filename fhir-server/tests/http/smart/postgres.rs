//! Tokens and the audit on two servers of one PostgreSQL, whose writers race.

use fhir_server::Options;
use serde_json::{Value, json};

use super::audit::{events, summary};
use super::clinic::{Client, Clinic};
use crate::client::{
    Running, bundle, entry, eventually, observation, patient, resource, subject, text, to,
};
use crate::postgres::path;
use crate::stores::Database;

/// An audited clinic, and a second server on its database.
fn pair() -> (Clinic, Running) {
    let (database, mut second) = (Database::postgres(), None);
    let clinic = Clinic::started(Options::new().audit(true), false, |options| {
        second = Some(Running::at(&database, options.clone()));
        Running::at(&database, options)
    });
    (clinic, second.unwrap())
}

fn of(id: &str) -> Value {
    json!({"scope": "patient/*.cruds", "patient": id, "sub": id})
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_patients_write_that_races_with_a_correction_is_judged_again() {
    let (clinic, second) = pair();
    let (operator, database) = (clinic.operator(), &second.database);
    let ada = Client::new(&second, &clinic.token(of("a")));
    let ids = ["put", "patched", "deleted"];
    let filed = |owner| ids.map(|id| observation(id, subject(owner)));
    operator.store_all(filed("Patient/a"));
    let holder = database.connect();
    holder.execute(
        "BEGIN; INSERT INTO version VALUES (-1, 'Patient', 'p29', 1, 0, 'PUT', 201, NULL)",
    );
    let statuses = std::thread::scope(|scope| {
        // With so many others it takes no lock for each, so the patient's writes find the old owner.
        let others = (0..30).map(|n| patient(&format!("p{n}"), json!({})));
        scope.spawn(|| operator.store_all(filed("Patient/b").into_iter().chain(others)));
        eventually(|| database.waiting() == 1);
        let writes = [
            scope.spawn(|| ada.put("/Observation/put", &filed("Patient/a")[0])),
            scope.spawn(|| ada.patch("/Observation/patched", &json!({"status": "amended"}))),
            scope.spawn(|| ada.delete("/Observation/deleted")),
        ];
        eventually(|| database.waiting() == 4);
        holder.execute("ROLLBACK");
        writes.map(|write| write.join().unwrap().status)
    });
    assert_eq!(statuses, [403, 403, 404]);
    let now = operator.get("/Observation").is(200);
    assert_eq!(now.each("/resource/subject/reference"), ["Patient/b"; 3]);
    assert_eq!(now.each("/resource/meta/versionId"), ["2"; 3]);
    let mut recorded = Vec::from_iter(events(&clinic, "agent:identifier=a").iter().map(summary));
    recorded.sort();
    assert_eq!(
        recorded,
        [
            "delete D 4 Patient/b Observation/deleted@2",
            "patch U 4 Patient/b Observation/patched@2",
            "update U 4 Patient/b Observation/put@2",
        ]
    );
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_write_that_is_run_again_has_only_the_events_of_its_last_run() {
    let (clinic, _second) = pair();
    let feed = clinic.claiming(json!({"scope": "system/*.cruds", "sub": "feed"}));
    clinic.operator().store_all([patient("a", json!({}))]);
    // Its events outgrow the first run's block, and its conditional reference gives each run new ids.
    let members = (1..30).map(|n| format!("Patient/p{n}"));
    let members = members.chain(["Patient?_id=a".into()]);
    let members = Vec::from_iter(members.map(|member| json!({"entity": to(&member)})));
    let group = json!({"type": "person", "membership": "enumerated", "member": members});
    let entries = [
        entry("POST", "Group", resource("Group", "new", group)),
        entry("GET", "Group", Value::Null),
    ];
    let answer = feed.post("/", &bundle("transaction", entries)).is(200);
    let id = text(&answer.json["entry"][0]["resource"]["id"]);
    let recorded = events(&clinic, "agent:identifier=feed&patient=a");
    assert_eq!(
        Vec::from_iter(recorded.iter().map(summary)),
        ["C", "E"].map(|action| format!("transaction {action} 0 Patient/a Group/{id}@1"))
    );
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn another_server_gives_an_export_and_a_saved_search_to_their_owner_only() {
    let (clinic, second) = pair();
    let clinic = clinic.with_a().with_others();
    let first = clinic.claiming(of("a"));
    let [ada, bob] = ["a", "b"].map(|id| Client::new(&second, &clinic.token(of(id))));
    let export = first.start_export("/$export?_type=Patient");
    assert_eq!(ada.exported(path(&export)), ["Patient/a"]);
    bob.get(path(&export)).is(404);
    let ids = vec!["x".repeat(60); 80].join(",");
    let long = first.get(&format!("/Observation?_count=1&_sort=_id&_id:not={ids}"));
    let next = long.link("next").unwrap();
    assert_eq!(ada.finds(path(&next)), "a-moved");
    bob.get(path(&next)).is(410);
}
