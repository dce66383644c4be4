//! The keys on which rows join, and those on which they must not.

use serde_json::{Value, json};

use crate::{collections, rows};

fn observation(reference: Value) -> Value {
    let subject = if reference.is_string() {
        json!({"reference": reference})
    } else {
        reference
    };
    json!({"resourceType": "Observation", "id": "o", "subject": subject})
}

fn bundle(entries: impl IntoIterator<Item = Value>) -> Value {
    json!({"resourceType": "Bundle", "entry": Vec::from_iter(entries)})
}

fn entry(full_url: &str, resource: Value) -> Value {
    json!({"fullUrl": full_url, "resource": resource})
}

fn patient(id: &str) -> Value {
    json!({"resourceType": "Patient", "id": id})
}

/// The one key that `path` gives in each row, or nothing.
fn keys(resource: &str, path: &str, input: &Value) -> Vec<String> {
    let view = collections(resource, &[path])
        .with_base("https://own.test/fhir")
        .unwrap();
    let bare = |row: String| row.trim_matches(['[', ']', '"']).to_owned();
    rows(&view, input).into_iter().map(bare).collect()
}

fn subjects(input: &Value) -> Vec<String> {
    keys("Observation", "subject.getReferenceKey(Patient)", input)
}

fn patients(input: &Value) -> Vec<String> {
    keys("Patient", "getResourceKey()", input)
}

#[test]
fn each_form_of_reference_has_its_key() {
    assert_eq!(patients(&patient("1")), ["Patient/1"]);
    assert_eq!(patients(&json!({"resourceType": "Patient"})), [""]);
    let long = format!("Patient/{}", "a".repeat(70));
    for (reference, expected) in [
        (json!("Patient/1"), "Patient/1"),
        (json!("Patient/1/_history/2"), "Patient/1"),
        (json!(long), &long),
        (
            json!("https://own.test/fhir/Patient/1/_history/2"),
            "Patient/1",
        ),
        (
            json!("https://own.test/fhir/other/Patient/1"),
            "https://own.test/fhir/other/Patient/1",
        ),
        (
            json!("https://else.test/Patient/1"),
            "https://else.test/Patient/1",
        ),
        (json!("urn:uuid:1"), "Patient/1"),
        (json!({"reference": "urn:uuid:1", "type": "Group"}), ""),
        (json!("Group/1"), ""),
        (json!("Patient?identifier=Patient/1"), ""),
        (json!("#1"), ""),
        (json!("1"), ""),
        (json!({"identifier": {"value": "1"}}), ""),
    ] {
        assert_eq!(
            subjects(&observation(reference.clone())),
            [expected],
            "{reference}"
        );
    }
}

#[test]
fn a_key_has_its_type_so_that_a_group_joins_no_patient() {
    let untyped = |reference: Value| {
        keys(
            "Observation",
            "subject.getReferenceKey()",
            &observation(reference),
        )
    };
    assert_eq!(untyped(json!("Group/1")), ["Group/1"]);
    assert_eq!(
        untyped(json!({"reference": "urn:uuid:1", "type": "Group"})),
        ["Group/1"]
    );
    assert_eq!(untyped(json!("urn:uuid:1")), [""]);
}

#[test]
fn references_without_a_key_are_counted() {
    let view = collections("Observation", &["subject.getReferenceKey(Patient)"]);
    let entries = ["Patient?name=a", "#a", "Group/1", "Patient/1"]
        .map(|text| json!({"resource": observation(json!(text))}));
    assert_eq!(
        view.rows_from_json(&bundle(entries).to_string())
            .unwrap()
            .references_without_key(),
        2
    );
}

#[test]
fn two_bundles_whose_patients_share_an_id_stay_apart() {
    for uuid in ["a", "b"] {
        let urn = format!("urn:uuid:{uuid}");
        let references = [&urn, "Patient/1", "https://own.test/fhir/Patient/1"];
        let entries = references.map(|text| entry("urn:uuid:o", observation(json!(text))));
        let input = bundle(entries.into_iter().chain([entry(&urn, patient("1"))]));
        let key = format!("Patient/{uuid}");
        assert_eq!(
            (patients(&input), subjects(&input)),
            (vec![key.clone()], vec![key; 3])
        );
    }
}

#[test]
fn a_put_keeps_its_id_and_a_post_does_not() {
    for (method, expected) in [
        ("PUT", ["Patient/1", "Patient/1"]),
        ("POST", ["Patient/a", "Patient/1"]),
    ] {
        let mut target = entry("urn:uuid:a", patient("1"));
        target["request"] = json!({"method": method, "url": "Patient"});
        let entries =
            ["urn:uuid:a", "Patient/1"].map(|text| entry("urn:uuid:o", observation(json!(text))));
        let input = bundle(entries.into_iter().chain([target]));
        assert_eq!(
            (patients(&input), subjects(&input)),
            (
                vec![expected[0].to_owned()],
                expected.map(String::from).to_vec()
            )
        );
    }
}

#[test]
fn a_relative_reference_is_on_the_server_of_its_entry() {
    let on = |server: &str| {
        [
            entry(&format!("{server}/Patient/1"), patient("1")),
            entry(
                &format!("{server}/Observation/o"),
                observation(json!("Patient/1")),
            ),
        ]
    };
    let input = bundle([on("https://own.test/fhir"), on("https://else.test")].concat());
    assert_eq!(
        patients(&input),
        ["Patient/1", "https://else.test/Patient/1"]
    );
    assert_eq!(subjects(&input), patients(&input));
    // A view of the Bundle itself goes from one entry to another.
    let paths = [
        "Patient).getResourceKey()",
        "Observation).subject.getReferenceKey()",
        "Observation).subject.resolve().getResourceKey()",
    ];
    for path in paths {
        let found = keys("Bundle", &format!("entry.resource.ofType({path}"), &input);
        assert_eq!(
            found,
            [r#"Patient/1","https://else.test/Patient/1"#],
            "{path}"
        );
    }
}

#[test]
fn a_reference_that_could_mean_two_entries_has_no_key() {
    let from = entry("urn:uuid:o", observation(json!("Patient/1")));
    for urls in [
        ["urn:uuid:a", "urn:uuid:b"],
        ["https://a.test/Patient/1", "https://b.test/Patient/1"],
    ] {
        let [one, other] = urls.map(|url| entry(url, patient("1")));
        assert_eq!(
            subjects(&bundle([from.clone(), one.clone()])),
            patients(&bundle([one.clone()]))
        );
        assert_eq!(subjects(&bundle([from.clone(), one, other])), [""]);
    }
}

#[test]
fn a_contained_resource_has_no_row_and_no_key() {
    let mut input = observation(json!("#1"));
    input["contained"] = json!([patient("1")]);
    assert!(patients(&input).is_empty());
    for path in [
        "contained.getResourceKey()",
        "subject.resolve().getResourceKey()",
    ] {
        assert_eq!(keys("Observation", path, &input), [""]);
    }
}

#[test]
fn a_urn_that_two_entries_have_gives_no_key() {
    let put = |id: &str| {
        let mut target = entry("urn:uuid:a", patient(id));
        target["request"] = json!({"method": "PUT", "url": format!("Patient/{id}")});
        target
    };
    let from = entry("urn:uuid:o", observation(json!("urn:uuid:a")));
    assert_eq!(subjects(&bundle([from.clone(), put("1")])), ["Patient/1"]);
    assert_eq!(subjects(&bundle([from, put("1"), put("2")])), [""]);
}

#[test]
fn the_type_of_a_target_is_known_from_its_reference_alone() {
    let view = collections("Observation", &["subject.resolve() is Patient"]);
    for (reference, expected) in [
        ("Patient/1", "[true]"),
        ("https://else.test/Patient/1/_history/2", "[true]"),
        ("Patient?identifier=1", "[true]"),
        ("Group/1", "[false]"),
        ("urn:uuid:1", "[]"),
    ] {
        let found = rows(&view, &observation(json!(reference)));
        assert_eq!(found, [expected], "{reference}");
    }
}
