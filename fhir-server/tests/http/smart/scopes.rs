//! What each scope grants.

use fhir_server::Options;
use serde_json::json;

use super::clinic::{CODES, Clinic};
use crate::client::{coded, items, observation, subject, text, to, with};

#[test]
fn each_letter_grants_its_own_interactions_and_no_others() {
    let clinic = Clinic::empty(Options::new(), false);
    let body = observation("x", subject("Patient/a"));
    let prefixed = "http://smarthealthit.org/fhir/scopes/user";
    let mut cases = vec![
        ("Observation.read", "rs"),
        ("Observation.write", "cud"),
        ("Observation.*", "cruds"),
        ("*.*", "cruds"),
        ("*.cs", "cs"),
        ("Observation.c", "c"),
        ("Observation.r", "r"),
        ("Observation.u", "u"),
        ("Observation.d", "d"),
        ("Observation.s", "s"),
    ];
    let useless = [
        "Patient.cruds",
        "Observation.sr",
        "Observation.",
        "Observation",
        "observation.rs",
        "Observation.rs?",
        "Observation.cruds?unknown=1",
        "Observation.cruds?status=",
        "Observation.cruds?date=never",
        "Observation.cruds?_count=1",
        "Observation.cruds?status=final&_sort=date",
        "Observation.cruds?code:in=http://example.org/absent",
    ];
    cases.extend(useless.map(|scope| (scope, "")));
    for (index, (scope, letters)) in cases.into_iter().enumerate() {
        for level in ["patient", ["system", "user", prefixed][index % 3]] {
            clinic.operator().store_all([body.clone()]);
            let client = clinic.client(&format!("launch {level}/{scope} other/*.*"));
            for (letter, answer) in [
                ('c', client.post("/Observation", &body)),
                ('r', client.get("/Observation/x")),
                ('r', client.get("/Observation/x/_history?_count=1")),
                ('s', client.get("/Observation?_id=x")),
                (
                    's',
                    client.get("/Observation/_history?_count=1&_total=none"),
                ),
                ('u', client.put("/Observation/x", &body)),
                ('d', client.delete("/Observation/x")),
            ] {
                let allowed = if letters.contains(letter) {
                    200..=204
                } else {
                    403..=404
                };
                assert!(
                    allowed.contains(&answer.status),
                    "{level}/{scope}, {letter}: {}",
                    answer.text
                );
            }
        }
    }
    let refused = clinic
        .client("system/Patient.rs")
        .get("/Observation")
        .is(403);
    assert_eq!(
        refused.header("www-authenticate"),
        r#"Bearer error="insufficient_scope""#
    );
    refused.says(r#"grants "s" for Observation"#);
    for claim in [json!("openid system/Task.s"), json!(["system/Task.s"])] {
        clinic
            .claiming(json!({"scope": null, "scp": claim}))
            .get("/Task")
            .is(200);
    }
}

/// A read judges a version by its content, and a search by the index.
#[test]
fn a_restriction_grants_what_its_search_finds_on_every_road() {
    let clinic = Clinic::new();
    let operator = clinic.operator();
    let all = operator.finds("/Observation");
    for criteria in [
        format!("category={CODES}|lab").as_str(),
        "category=lab,vital&subject=Patient/a",
        "category:not=lab",
        "category=LAB,vital",
        "code:text=ad",
        "code:in=http://example.org/labs",
        &format!("code:below={CODES}|vital"),
        "_id=a-lab,b-lab",
        "_tag=Ada",
        "_content=ada",
        "date=2020",
        "date=ne2020",
        "date=gt2024-05-10",
        "date=le2020-03-04",
        "date=sa2020",
        "date=eb2024-05",
        "value-quantity=lt10||g",
        "value-quantity=ge0.07|http://unitsofmeasure.org|kg",
        "code-value-quantity=lab$5",
        "encounter:missing=true",
        "encounter:below=Encounter/a-visit&_lastUpdated=gt2000",
        "subject=http://elsewhere.example/fhir/Patient/a",
        "subject:Patient.family:exact=Ada",
        "subject:Patient.family:contains=fiden",
        "performer:Practitioner.family=locum",
        "derived-from:Observation.subject=Patient/b",
        "_has:List:item:title=ada",
    ] {
        let expected = operator.finds(&format!("/Observation?{criteria}"));
        assert!(
            !expected.is_empty() && expected != all,
            "{criteria} tests nothing"
        );
        let client = clinic.client(&format!("system/Observation.rs?{criteria}"));
        assert_eq!(client.finds("/Observation"), expected, "{criteria}");
        let is_read = |id: &&str| client.get(&format!("/Observation/{id}")).status == 200;
        assert_eq!(
            Vec::from_iter(all.split(' ').filter(is_read)).join(" "),
            expected,
            "{criteria}"
        );
        let exported = client.exported(&client.start_export("/$export")).join(" ");
        assert_eq!(exported.replace("Observation/", ""), expected, "{criteria}");
    }
}

#[test]
fn scopes_add_up_and_a_restriction_holds_before_and_after_a_write() {
    let clinic = Clinic::new();
    let client = clinic.client(
        "patient/Observation.cruds?category=lab user/Observation.rs?category=vital system/Patient.s system/*.s?_id=doc",
    );
    assert_eq!(client.finds("/"), "a a-lab a-vital b b-vital doc");
    assert_eq!(client.finds("/Patient?_id=b&_revinclude=*"), "b b-vital");
    let of = |category| {
        with(
            subject("Patient/a"),
            json!({"category": [coded(CODES, category)]}),
        )
    };
    client
        .post("/Observation", &observation("x", of("lab")))
        .is(201);
    client
        .post("/Observation", &observation("x", of("vital")))
        .is(403);
    client.patch("/Observation/a-lab", &of("vital")).is(403);
    client.patch("/Observation/a-vital", &of("lab")).is(403);
    client.delete("/Observation/a-vital").is(404);
    client.delete("/Observation/a-lab").is(204);
}

#[test]
fn a_type_without_a_scope_is_reached_by_no_other() {
    let clinic = Clinic::new();
    let client = clinic.client("system/Observation.rs system/Encounter.rs");
    assert_eq!(
        client.finds("/Observation?_id=b-lab&_include=*"),
        "b-lab b-visit"
    );
    for target in [
        "/Observation?subject:Patient.family=ada",
        "/Observation?_list=a-list",
        "/Encounter?_has:Task:encounter:status=ready",
        "/?_type=Patient",
        "/Patient/a/$everything",
        "/$diff?from=Patient/a&to=Patient/b",
        "/$meta",
        "/$export?_type=Observation,Patient",
        "/$export?_typeFilter=Observation%3F_list%3Da-list",
        "/ValueSet/$expand?url=http://example.org/labs",
    ] {
        client.get(target).is(403);
    }
    client.get("/Observation/$meta").is(200);
    let history = client.get("/_history?_count=1000").is(200);
    let types = items(&history.json["entry"])
        .iter()
        .map(|entry| text(&entry["request"]["url"]).split('/').next());
    assert_eq!(
        Vec::from_iter(std::collections::BTreeSet::from_iter(types.flatten())),
        ["Encounter", "Observation"]
    );
    let manifest = client.get(&client.start_export("/$export")).is(200);
    assert_eq!(items(&manifest.json["output"]).len(), 2);

    let by_value_set = "/Observation?code:in=http://example.org/labs";
    let with_terminology =
        clinic.client("system/Observation.s system/ValueSet.r system/CodeSystem.r");
    assert_eq!(with_terminology.finds(by_value_set), "a-lab b-lab");
    client.get(by_value_set).is(400).says("not known");
}

#[test]
fn a_scope_that_only_writes_learns_nothing() {
    let clinic = Clinic::new();
    let client = clinic.client("system/Observation.write");
    let body = observation("a-lab", json!({"subject": to("Patient/a")}));
    client
        .patch("/Observation/a-lab", &json!({"status": "amended"}))
        .is(403);
    client
        .post("/Observation/a-lab/$meta-add", &json!({}))
        .is(403);
    client
        .send("POST", "/Observation/a-lab/$validate", &[], "")
        .is(403);
    client.put("/Observation?identifier=a-lab", &body).is(403);
    client.delete("/Observation?identifier=a-lab").is(403);
    let condition = [("if-none-exist", "identifier=a-lab")];
    client
        .send("POST", "/Observation", &condition, &body.to_string())
        .is(403);
    assert!(
        !client
            .put("/Observation/a-lab", &body)
            .is(200)
            .text
            .contains("Ada")
    );
}

#[test]
fn running_the_server_takes_whole_system_scopes() {
    let clinic = Clinic::empty(Options::new().allow_erase(true), false).with_a();
    for (scope, statuses) in [
        ("user/*.cruds", [403, 403, 403]),
        ("system/*.cruds?_tag=Ada", [403, 403, 403]),
        ("system/*.rs", [200, 403, 403]),
        ("system/Task.d", [403, 403, 200]),
        ("system/*.read system/*.write", [200, 200, 404]),
    ] {
        let client = clinic.client(scope);
        let requests = [
            ("GET", "/metrics"),
            ("POST", "/$reindex"),
            ("POST", "/Task/a-task/$erase"),
        ];
        assert_eq!(
            requests.map(|(method, target)| client.send(method, target, &[], "").status),
            statuses,
            "{scope}"
        );
    }
}
