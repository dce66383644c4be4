//! What a patient's token does reach, and the roads to another's record that take several requests.

use fhir_server::Options;
use serde_json::json;

use super::clinic::{CODES, Clinic, provenance};
use crate::client::{bundle, entry, family, observation, patient, resource, subject, to, with};

const ALL: &str = "patient/*.cruds";

#[test]
fn a_patient_reaches_its_own_record_and_what_is_common() {
    for is_r4 in [false, true] {
        let clinic = Clinic::empty(Options::new(), is_r4).with_a().with_others();
        let client = clinic.client("patient/*.read");
        let record = "a a-lab a-list a-moved a-note a-panel a-scan a-source a-task a-visit a-vital";
        for (target, ids) in [
            ("/", format!("{record} codes doc labs map").as_str()),
            (
                "/Observation?performer:Practitioner.family=locum",
                "a-panel",
            ),
            ("/Observation?subject.family=ada&category=lab", "a-lab"),
            (
                "/Practitioner?_has:Observation:performer:category=lab",
                "doc",
            ),
            ("/Observation?_list=a-list", "a-lab"),
            (
                "/Observation?_id=a-lab&_revinclude=Provenance:target&_include=*",
                "a a-lab a-source a-visit doc",
            ),
            (
                "/Patient/a/$everything?_type=Binary,Practitioner,Task",
                "a-scan a-task doc",
            ),
        ] {
            assert_eq!(client.finds(target), ids, "{target}");
        }
        let history = client.get("/Observation/_history").is(200);
        assert_eq!(history.json["total"], 6);
        assert_eq!(history.each("/request/method")[0], "DELETE");
        let content = client.send("GET", "/Binary/a-scan", &[("accept", "text/plain")], "");
        assert_eq!(content.is(200).text, "scan");
        assert_eq!(
            client
                .exported(&client.start_export("/$export?_since=2000&_type=Observation,Patient"))
                .join(" "),
            "-Observation/a-gone Observation/a-lab Observation/a-moved Observation/a-panel Observation/a-vital Patient/a"
        );
    }
}

#[test]
fn the_subject_decides_whose_a_resource_is_and_else_the_one_compartment() {
    let clinic = Clinic::empty(Options::new(), false);
    let appointment = |id, actors: &[&str], more| {
        let each = actors
            .iter()
            .map(|actor| json!({"actor": to(actor), "status": "accepted"}));
        let own = json!({"status": "proposed", "participant": Vec::from_iter(each)});
        resource("Appointment", id, with(own, more))
    };
    let by = |id, actors: &[&str]| {
        observation(
            id,
            json!({"performer": Vec::from_iter(actors.iter().map(|actor| to(actor)))}),
        )
    };
    clinic.operator().store_all([
        appointment("about", &["Practitioner/doc"], subject("Patient/a")),
        appointment("with", &["Patient/a", "Practitioner/doc"], json!({})),
        appointment("shared", &["Patient/a", "Patient/b"], json!({})),
        by("alone", &["Patient/a"]),
        by("together", &["Patient/a", "Patient/b"]),
    ]);
    assert_eq!(clinic.client(ALL).finds("/"), "about alone with");
    assert_eq!(
        clinic
            .claiming(json!({"scope": ALL, "patient": "b"}))
            .finds("/"),
        ""
    );
}

#[test]
fn a_write_neither_enters_nor_leaves_the_record_of_another() {
    let clinic = Clinic::new();
    let (client, before) = (clinic.client(ALL), clinic.state_of_others());
    let own = |id, more| observation(id, with(subject("Patient/a"), more));
    for id in [
        "b-lab", "b-gone", "b-moved", "b-by-a", "b-nobody", "awaited",
    ] {
        client
            .put(&format!("/Observation/{id}"), &own(id, json!({})))
            .is(403);
        let taken = entry("PUT", "Observation?identifier=none", own(id, json!({})));
        client.post("/", &bundle("transaction", [taken])).is(403);
    }
    let inner = observation("inner", subject("Patient/b"));
    for more in [
        json!({"performer": [to("Patient/b")]}),
        json!({"performer": [to(&format!("{}/Patient/b", clinic.server.base))]}),
        json!({"subject": to("http://elsewhere.example/fhir/Patient/a")}),
        json!({"subject": to("Group/both"), "performer": [to("Patient/a")]}),
        json!({"encounter": to("Encounter/b-visit")}),
        json!({"encounter": to("Encounter/absent")}),
        json!({"contained": [inner], "hasMember": [to("#inner")]}),
        json!({"extension": [{"url": "http://example.org/x", "valueReference": to("Patient/b")}]}),
    ] {
        client.post("/Observation", &own("x", more)).is(403);
    }
    client
        .patch("/Observation/a-lab", &json!({"subject": null}))
        .is(403);
    let without_b = json!({"performer": [to("#locum")]});
    client
        .patch("/Observation/a-panel", &without_b)
        .is(403)
        .says("another patient");
    client
        .patch("/Observation/a-panel", &json!({"status": "amended"}))
        .is(200);
    let link = json!({"link": [{"other": to("Patient/b"), "type": "replaces"}]});
    client.put("/Patient/a", &patient("a", link)).is(403);
    client
        .put("/Patient/a", &patient("a", family("Lovelace")))
        .is(200);
    client
        .put("/Observation/new", &own("new", json!({})))
        .is(201);
    client
        .post("/Provenance", &provenance("x", &["Observation/new"]))
        .is(201);
    client
        .post(
            "/Provenance",
            &provenance("x", &["Observation/new", "Observation/b-lab"]),
        )
        .is(403);
    assert_eq!(clinic.state_of_others(), before);
}

#[test]
fn a_binary_belongs_to_the_owner_of_its_security_context() {
    let clinic = Clinic::new();
    let client = clinic.client(ALL);
    let upload = |context: &[(&str, &str)]| {
        let headers = [context, &[("content-type", "text/plain")]].concat();
        client.send("POST", "/Binary", &headers, "scan").status
    };
    assert_eq!(upload(&[]), 403);
    for (context, status) in [
        ("Patient/a", 201),
        ("DocumentReference/a-note", 201),
        ("Patient/b", 403),
        ("DocumentReference/b-note", 403),
        ("Practitioner/doc", 403),
    ] {
        assert_eq!(
            upload(&[("x-security-context", context)]),
            status,
            "{context}"
        );
    }
    let note = |url: &str| {
        let content = json!([{"attachment": {"contentType": "text/plain", "url": url}}]);
        resource(
            "DocumentReference",
            "new",
            json!({"status": "current", "subject": to("Patient/a"), "content": content}),
        )
    };
    client
        .post("/DocumentReference", &note("Binary/b-scan"))
        .is(403);
    client
        .post("/DocumentReference", &note("Binary/b-loose"))
        .is(403);
    let urn = "urn:uuid:00000000-0000-4000-8000-000000000001";
    let scan = resource(
        "Binary",
        "x",
        json!({"contentType": "text/plain", "securityContext": to("DocumentReference/new")}),
    );
    let entries = [
        with(entry("POST", "Binary", scan), json!({"fullUrl": urn})),
        entry("PUT", "DocumentReference/new", note(urn)),
    ];
    let stored = client.post("/", &bundle("transaction", entries)).is(200);
    client
        .get(&format!("/{}", stored.each("/response/location")[0]))
        .is(200);
}

#[test]
fn what_names_a_version_of_a_misfiled_resource_leaves_the_record_with_it() {
    for is_r4 in [false, true] {
        let clinic = Clinic::empty(Options::new(), is_r4);
        let (client, operator) = (clinic.client(ALL), clinic.operator());
        let first = "Observation/misfiled/_history/1";
        let scan = json!({"contentType": "text/plain", "securityContext": to(first)});
        let filed = |owner| operator.store_all([observation("misfiled", subject(owner))]);
        filed("Patient/a");
        operator.store_all([
            resource("Binary", "scan", scan),
            provenance("source", &[first]),
        ]);
        let reached = || {
            let paths = ["/Binary/scan", "/Provenance/source"];
            let total = client.get("/?_type=Binary,Provenance&_summary=count");
            (
                paths.map(|path| client.get(path).status),
                total.is(200).json["total"].take(),
            )
        };
        filed("Patient/a");
        assert_eq!(reached(), ([200, 200], json!(2)));
        filed("Patient/b");
        assert_eq!(reached(), ([404, 404], json!(0)));
        operator.delete("/Observation/misfiled").is(204);
        assert_eq!(reached(), ([404, 404], json!(0)));
    }
}

#[test]
fn no_snapshot_that_a_patient_makes_up_counts_a_provenance_of_two() {
    let clinic = Clinic::empty(Options::new(), false);
    clinic.operator().store_all([
        observation("own", subject("Patient/a")),
        provenance("alone", &["Observation/own"]),
        provenance("shared", &["Observation/own", "Observation/other"]),
        observation("other", subject("Patient/b")),
    ]);
    let database = &clinic.server.database;
    let other = database.number("SELECT sequence FROM version WHERE id = 'other'");
    // One ends before the other's resource, and one has a gap there.
    for snapshot in [format!("{}", other - 1), format!("{other}.0.0")] {
        let url = format!("/Provenance?_summary=count&_page={snapshot}-0-0");
        assert_eq!(clinic.client(ALL).get(&url).is(200).json["total"], 1);
    }
}

#[test]
fn a_provenance_of_a_whole_record_is_found_once() {
    let clinic = Clinic::empty(Options::new(), false);
    let ids = Vec::from_iter((0..3).map(|n| n.to_string()));
    let paths = Vec::from_iter(ids.iter().map(|id| format!("Observation/{id}")));
    let whole = provenance("whole", &Vec::from_iter(paths.iter().map(String::as_str)));
    let record = ids.iter().map(|id| observation(id, subject("Patient/a")));
    clinic.operator().store_all(record.chain([whole]));
    clinic.operator().store_all([
        observation("other", subject("Patient/b")),
        provenance("shared", &["Observation/0", "Observation/other"]),
    ]);
    for (target, ids) in [
        ("/Provenance", "whole"),
        ("/Provenance?target:Observation.status=final", "whole"),
        ("/Provenance/_history", "whole"),
        ("/Observation?_revinclude=Provenance:target", "0 1 2 whole"),
    ] {
        assert_eq!(clinic.client(ALL).finds(target), ids, "{target}");
    }
}

#[test]
fn each_entry_of_a_bundle_is_judged_as_a_request_is() {
    let clinic = Clinic::new();
    let client = clinic.client("patient/Observation.cs patient/Patient.s");
    let create = |reference| entry("POST", "Observation", observation("x", subject(reference)));
    let entries = [
        create("Patient/a"),
        create("Patient/b"),
        create("Patient/a"),
        entry("DELETE", "Observation/a-lab", json!(null)),
    ];
    let count = || {
        clinic
            .operator()
            .get("/Observation?code:text=test")
            .is(200)
            .ids()
            .len()
    };
    let before = count();
    let failed = client
        .post("/", &bundle("transaction", entries[..3].to_vec()))
        .is(403);
    assert_eq!(failed.json["issue"][0]["expression"][0], "Bundle.entry[1]");
    assert_eq!(count(), before);
    assert_eq!(
        client
            .post("/", &bundle("batch", entries))
            .is(200)
            .each("/response/status"),
        [
            "201 Created",
            "403 Forbidden",
            "201 Created",
            "403 Forbidden"
        ]
    );
    assert_eq!(count(), before + 2);
    client
        .post("/", &bundle("transaction", [create("Patient?family=ada")]))
        .is(200);
    client
        .post(
            "/",
            &bundle("transaction", [create("Patient?family=confid")]),
        )
        .is(412);
}

#[test]
fn links_and_exports_give_another_token_only_its_own() {
    let clinic = Clinic::new();
    let (a, b) = (
        clinic.client(ALL),
        clinic.claiming(json!({"scope": ALL, "patient": "b"})),
    );
    let next = b
        .get("/Observation?_count=1&_sort=_id")
        .is(200)
        .link("next")
        .unwrap();
    assert_eq!(a.finds(&next), "a-moved");
    let long = format!(
        "/Observation?_count=1&_id:not={}",
        vec!["x".repeat(60); 80].join(",")
    );
    let saved = b.get(&long).is(200).link("next").unwrap();
    assert!(saved.contains("_saved="));
    b.get(&saved).is(200);
    a.get(&saved).is(410);

    let export = a.start_export("/Patient/a/$export?_type=Observation");
    assert_eq!(a.get(&export).is(200).json["requiresAccessToken"], true);
    b.get(&export).is(404);
    clinic
        .claiming(json!({"scope": ALL, "patient": "a", "sub": "another"}))
        .get(&export)
        .is(404);
    clinic
        .client("patient/Patient.rs")
        .get(&format!("{export}/Observation.ndjson"))
        .is(403);
    let narrower = clinic.client(&format!("patient/Observation.rs?category={CODES}|lab"));
    assert_eq!(narrower.exported(&export), ["Observation/a-lab"]);
}

#[test]
fn what_is_moved_to_another_patient_is_gone_from_pages_and_exports_too() {
    let clinic = Clinic::new();
    let client = clinic.client(ALL);
    let export = client.start_export("/$export?_type=Observation");
    let first = client.get("/Observation?_count=1&_sort=_id").is(200);
    clinic.operator().delete("/Task/a-task").is(204);
    assert_eq!(client.finds(&first.link("next").unwrap()), "a-moved");
    let moved = ["a-lab", "a-moved"].map(|id| observation(id, subject("Patient/b")));
    clinic.operator().store_all(moved);
    let next = first.link("next").unwrap();
    client.get(&next).is(410);
    client
        .get(&format!("{next}&_summary=count&category=lab"))
        .is(410);
    assert_eq!(
        client.exported(&export),
        ["Observation/a-panel", "Observation/a-vital"]
    );
    client.get("/Observation/a-lab/_history/1").is(404);
}

#[test]
fn the_check_of_references_names_nothing_that_is_hidden() {
    let clinic = Clinic::empty(Options::new().check_references(true), false);
    let member = json!({"subject": to("Patient/b"), "hasMember": [to("Observation/own")]});
    clinic.operator().store_all([
        patient("a", json!({})),
        patient("b", json!({})),
        observation("own", subject("Patient/a")),
        observation("other", member),
    ]);
    let client = clinic.client("patient/Observation.cruds");
    client
        .delete("/Observation/own")
        .is(409)
        .says("Another resource refers");
    let refer = |id: &str| {
        let more =
            json!({"subject": to("Patient/a"), "hasMember": [to(&format!("Observation/{id}"))]});
        client.post("/Observation", &observation("x", more))
    };
    refer("own").is(201);
    assert_eq!(refer("other").is(403).text, refer("absent").is(403).text);
    let feed = clinic.client("system/Observation.c");
    feed.post("/Observation", &observation("x", subject("Patient/b")))
        .is(201);
}

#[test]
fn the_user_scopes_of_a_patient_or_a_relative_reach_one_record() {
    let clinic = Clinic::new();
    let absolute = format!("{}/Patient/a", clinic.server.base);
    for (user, context, found) in [
        (json!("Practitioner/doc"), json!("a"), Some("a b")),
        (json!(null), json!(null), Some("a b")),
        (json!("Patient/a"), json!("b"), Some("a")),
        (json!(absolute), json!(null), Some("a")),
        (json!("RelatedPerson/son"), json!("a"), Some("a")),
        (json!("RelatedPerson/son"), json!(null), None),
        (
            json!("http://elsewhere.example/fhir/Patient/a"),
            json!("a"),
            None,
        ),
    ] {
        let client =
            clinic.claiming(json!({"scope": "user/*.rs", "fhirUser": user, "patient": context}));
        match found {
            Some(ids) => assert_eq!(client.finds("/Patient"), ids, "{user}"),
            None => drop(client.get("/Patient").is(403)),
        }
    }
    for context in [json!(null), json!(""), json!("a,b"), json!("Group/both")] {
        clinic
            .claiming(json!({"scope": ALL, "patient": context}))
            .get("/Patient")
            .is(403);
    }
    assert_eq!(
        clinic
            .claiming(json!({"scope": ALL, "patient": "Patient/b"}))
            .finds("/Patient"),
        "b"
    );
    // A client that could choose the base could make another server's patient its own.
    let host = [("host", "elsewhere.example")];
    clinic
        .client(ALL)
        .send("GET", "/Observation", &host, "")
        .is(403);
}
