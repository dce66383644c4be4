//! Reading only what a view can reach never changes its rows.

use serde_json::{Value, json};

use crate::{collections, rows};

fn observation() -> Value {
    let coded =
        |display: &str| json!({"coding": [{"system": "s", "code": "c", "display": display}]});
    json!({"resourceType": "Observation", "id": "o", "meta": {"versionId": "7"},
        "contained": [{"resourceType": "Patient", "id": "p", "gender": "other", "name": [{"family": "F"}]}],
        "extension": [{"url": "u", "valueCoding": {"code": "e"}}],
        "status": "final", "_status": {"id": "s", "extension": [{"url": "u", "valueString": "why"}]},
        "category": [coded("one"), coded("two"), coded("one")], "code": coded("one"),
        "subject": {"reference": "#p"}, "effectivePeriod": {"start": "2020", "end": "2021"},
        "valueQuantity": {"value": 1500, "system": "http://unitsofmeasure.org", "code": "mg"},
        "referenceRange": [{"low": {"value": 1, "comparator": "<"}, "high": {"value": 2, "system": "http://unitsofmeasure.org", "code": "g"}}]})
}

#[test]
fn each_way_of_looking_into_a_value_finds_what_is_there() {
    for (path, expected) in [
        ("category.distinct().count()", "2"),
        ("(category | code).count()", "2"),
        ("category.select($this = %resource.code)", "true,false,true"),
        ("category.exclude(code).count()", "1"),
        ("category[1] in category.take(1)", "false"),
        ("category[1].coding ~ code.coding", "true"),
        ("value > referenceRange.high", "false"),
        ("value.ofType(Quantity).toQuantity('g').value", "1.5"),
        ("(value.ofType(Quantity) * 2).value", "3000"),
        ("referenceRange.low.toString().count()", "0"),
        ("effective.ofType(Period).highBoundary(4)", "\"2021\""),
        ("extension('u').value.ofType(Coding).code", "\"e\""),
        ("hasExtension('u')", "true"),
        ("status.extension.value.ofType(string)", "\"why\""),
        ("status.id", "\"s\""),
        ("children().count()", "13"),
        ("descendants().ofType(HumanName).family", "\"F\""),
        ("repeat(category | coding).count()", "4"),
        ("contained.id", "\"p\""),
        ("contained.ofType(Patient).gender", "\"other\""),
        ("contained.gender", "\"other\""),
        ("contained.count()", "1"),
        ("subject.resolve().name.family", "\"F\""),
        ("subject.resolve() is Patient", "true"),
        ("%rootResource.meta.versionId", "\"7\""),
        ("defineVariable('m', meta).select(%m.versionId)", "\"7\""),
        ("iif(true, meta, code).versionId", "\"7\""),
        ("category.aggregate($this, {}).coding.display", "\"one\""),
        (
            "category.sort(coding.display).last().coding.display",
            "\"two\"",
        ),
    ] {
        let view = collections("Observation", &[path]);
        assert_eq!(
            rows(&view, &observation()),
            [format!("[{expected}]")],
            "{path}"
        );
    }
}

#[test]
fn of_what_no_path_reaches_only_keys_and_syntax_are_checked() {
    let view = collections("Patient", &["name.family"]);
    let outcome = |members: &str| {
        let rows = view.rows_from_json(&format!(r#"{{"resourceType":"Patient",{members}}}"#));
        rows.map(|rows| rows.len())
            .map_err(|error| error.issues()[0].rule().to_owned())
    };
    assert_eq!(outcome(r#""active":"yes","address":[{"town":1}]"#), Ok(1));
    assert_eq!(
        outcome(r#""address":[{"city":"a",}]"#),
        Err("syntax".into())
    );
    assert_eq!(outcome(r#""nam":[]"#), Err("unknown-element".into()));
    assert_eq!(
        outcome(r#""name":[{"famly":"a"}]"#),
        Err("unknown-element".into())
    );
    assert_eq!(outcome(r#""name":[{"family":1}]"#), Err("json-type".into()));
    assert_eq!(
        outcome(r#""name":[{"family":"a","family":"b"}]"#),
        Err("duplicate-key".into())
    );
}

#[test]
fn a_resource_of_another_type_is_passed_over() {
    let view = collections("Patient", &["id"]);
    for text in [
        r#"{"resourceType":"Observation","wrong":1}"#,
        r#"{"id":1,"resourceType":"Spaceship"}"#,
    ] {
        assert!(view.rows_from_json(text).unwrap().is_empty());
    }
    assert!(
        view.rows_from_json(r#"{"resourceType":"Observation","#)
            .is_err()
    );
    assert!(view.rows_from_json(r#"{"id":"a"}"#).is_err());
}

#[test]
fn a_type_that_no_resource_can_have_is_an_error() {
    let view = collections("Patient", &["id"]);
    for name in ["Pateint", "Ｐａｔｉｅｎｔ", "fhir:Patient", ""] {
        let text = json!({"resourceType": name}).to_string();
        let error = view.rows_from_json(&text).unwrap_err();
        assert_eq!(error.issues()[0].rule(), "unknown-resource", "{name}");
    }
}

#[test]
fn what_is_passed_over_allocates_nothing() {
    let view = collections("Patient", &["id"]);
    let allocations = |names: usize| {
        let text = json!({"resourceType": "Patient", "id": "a", "name": vec![json!({"given": ["a"]}); names]}).to_string();
        allocation_counter::measure(|| assert_eq!(view.rows_from_json(&text).unwrap().len(), 1))
            .count_total
    };
    allocations(1);
    assert_eq!(allocations(1000), allocations(1));
    assert!(allocations(1) <= 8, "{}", allocations(1));
}
