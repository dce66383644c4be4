//! The rows of a view, and their cells.

use fhir_resources::Limits;
use fhir_resources::prelude::*;
use fhir_resources::r5::Patient;
use fhir_resources::view::View;
use serde_json::{Value, json};

use crate::{collections, rows, view};

fn column(name: &str, path: &str) -> Value {
    json!({"name": name, "path": path})
}

fn patient() -> Value {
    json!({"resourceType": "Patient", "id": "p", "active": true, "multipleBirthInteger": 2, "birthDate": "1970-06",
        "name": [{"family": "A", "given": ["a1", "a2"], "period": {"end": "2001"}}, {"family": "B"}],
        "telecom": [{"value": "t1"}, {"value": "t2"}]})
}

#[test]
fn selects_multiply_in_order_and_a_union_appends() {
    let view = view(
        "Patient",
        json!([
        {"forEach": "telecom", "column": [column("t", "value")]},
        {"column": [column("id", "id")]},
        {"forEach": "name", "column": [column("n", "%rowIndex")], "unionAll": [
            {"column": [column("part", "family")]},
            {"forEach": "given", "column": [column("part", "$this")]}]}]),
    );
    let parts = [r#"0 "A""#, r#"0 "a1""#, r#"0 "a2""#, r#"1 "B""#];
    let expected =
        ["t1", "t2"].map(|telecom| parts.map(|part| format!(r#""{telecom}" "p" {part}"#)));
    assert_eq!(rows(&view, &patient()), expected.concat());
}

#[test]
fn the_row_for_nothing_is_null_but_for_its_index() {
    let columns = [
        column("at", "%rowIndex"),
        column("constant", "'x'"),
        json!({"name": "lines", "path": "line", "collection": true}),
    ];
    let view = view(
        "Patient",
        json!([{"forEachOrNull": "address", "column": columns}]),
    );
    assert_eq!(rows(&view, &patient()), ["0 null null"]);
}

#[test]
fn the_items_of_a_select_may_be_computed() {
    let columns = [
        column("word", "$this.upper()"),
        column("same", "%context"),
        column("id", "%resource.id"),
    ];
    let view = view(
        "Patient",
        json!([{"forEach": "'a b'.split(' ')", "column": columns}]),
    );
    assert_eq!(
        rows(&view, &patient()),
        [r#""A" "a" "p""#, r#""B" "b" "p""#]
    );
}

#[test]
fn repeat_gives_each_item_before_those_below_it() {
    let leaf = |url: &str| json!({"url": url, "valueBoolean": true});
    let nested = json!({"resourceType": "Patient", "extension": [{"url": "1", "extension": [leaf("1.1"), leaf("1.2")]}, leaf("2")]});
    let view = view(
        "Patient",
        json!([{"repeat": ["extension"], "column": [column("at", "%rowIndex"), column("url", "url")]}]),
    );
    assert_eq!(
        rows(&view, &nested),
        [r#"0 "1""#, r#"1 "1.1""#, r#"2 "1.2""#, r#"3 "2""#]
    );
}

#[test]
fn a_cell_gives_its_value_in_several_forms() {
    let given = json!({"name": "given", "path": "name.given", "collection": true});
    let columns = [
        column("active", "active"),
        column("twin", "multipleBirth.ofType(integer)"),
        column("born", "birthDate"),
        column("sex", "gender"),
        given,
    ];
    let view = view("Patient", json!([{"column": columns}]));
    let rows = view
        .rows(&Patient::from_json(&patient().to_string()).unwrap())
        .unwrap();
    let cell = |name| rows.get(0).unwrap().get(name).unwrap();
    assert_eq!(
        (
            cell("active").as_bool(),
            cell("twin").as_i64(),
            cell("born").as_i64()
        ),
        (Some(true), Some(2), None)
    );
    assert_eq!(cell("born").parse::<Date>().unwrap(), "1970-06");
    assert!(
        cell("sex").is_null()
            && rows.get(0).unwrap().get("other").is_none()
            && rows.get(1).is_none()
    );
    assert_eq!(
        Vec::from_iter(cell("given").items().flat_map(|item| item.text())),
        ["a1", "a2"]
    );
}

#[test]
fn a_stated_type_is_what_the_json_has() {
    let typed = |ty: &str, path: &str| json!({"name": ty, "path": path, "type": ty});
    let columns = [
        typed("string", "active"),
        typed("integer64", "name.count()"),
        typed("decimal", "1.50"),
        typed("Period", "name.period"),
    ];
    assert_eq!(
        rows(&view("Patient", json!([{"column": columns}])), &patient()),
        [r#""true" "2" 1.50 {"end":"2001"}"#]
    );
}

#[test]
fn a_period_has_the_boundaries_of_its_ends() {
    let view = collections(
        "Patient",
        &["name.period.lowBoundary()", "name.period.highBoundary()"],
    );
    assert_eq!(
        rows(&view, &patient()),
        [r#"[] ["2001-12-31T23:59:59.999-12:00"]"#]
    );
}

#[test]
fn a_primitive_with_only_extensions_is_no_value() {
    let absent = json!({"extension": [{"url": "u", "valueCode": "masked"}]});
    let patient = json!({"resourceType": "Patient", "_gender": absent, "name": [{"given": [null, "b"], "_given": [absent, null]}]});
    let columns = [
        column("gender", "gender"),
        column("why", "gender.extension('u').value.ofType(code)"),
        column("given", "name.given"),
    ];
    assert_eq!(
        rows(&view("Patient", json!([{"column": columns}])), &patient),
        [r#"null "masked" "b""#]
    );
}

#[test]
fn a_value_that_does_not_fit_its_column_is_an_error() {
    for (column, expected) in [
        (
            column("x", "name.family"),
            "Patient: the column `x` has several values",
        ),
        (
            column("x", "name.family.upper()"),
            "in the column `x`, expected one item, found 2",
        ),
        (
            json!({"name": "x", "path": "multipleBirth", "type": "boolean"}),
            "has the type boolean, but its path gave a value of the type integer",
        ),
        (
            json!({"name": "x", "path": "3000000000", "type": "integer"}),
            "\"3000000000\" does not fit the column `x`",
        ),
        (
            json!({"name": "x", "path": "@2020-01-01T10:00:00Z", "type": "date"}),
            "no time of day",
        ),
    ] {
        let error = view("Patient", json!([{"column": [column]}]))
            .rows_from_json(&patient().to_string())
            .unwrap_err();
        assert!(error.to_string().contains(expected), "{error}");
    }
}

#[test]
fn text_that_was_never_checked_is_not_written_as_a_number() {
    let patient = Patient {
        active: Some(Boolean::new_unchecked("1,\"x\":2")),
        ..Patient::default()
    };
    let error = collections("Patient", &["active"])
        .rows(&patient)
        .unwrap_err();
    assert!(
        error.to_string().contains("must be true or false"),
        "{error}"
    );
}

#[test]
fn rows_that_multiply_or_never_end_stop_at_the_limit() {
    let mut limits = Limits::default();
    limits.view_bytes = 100_000;
    let each = |index: usize| json!({"forEach": "name", "column": [column(&format!("c{index}"), "family")]});
    let long = json!({"column": [column("long", &format!("'{}'", "x".repeat(60_000)))]});
    for select in [
        Vec::from_iter((0..70).map(each)),
        vec![json!({"repeat": ["$this"], "column": [column("id", "id")]})],
        vec![long, each(0)],
    ] {
        let view = View::<R5>::from_json_with(
            &json!({"resource": "Patient", "select": select}).to_string(),
            &limits,
        );
        let error = view
            .unwrap()
            .rows_from_json(&patient().to_string())
            .unwrap_err();
        assert_eq!(error.issues()[0].rule(), "limit", "{error}");
    }
}

#[test]
fn a_constant_may_have_the_name_of_an_abbreviation() {
    let definition = json!({"resource": "Patient", "constant": [{"name": "loinc", "valueUri": "urn:oid:1.2"}],
        "select": [{"column": [column("own", "%loinc"), column("given", "%sct")]}]});
    assert_eq!(
        rows(
            &View::from_json(&definition.to_string()).unwrap(),
            &patient()
        ),
        [r#""urn:oid:1.2" "http://snomed.info/sct""#]
    );
}
