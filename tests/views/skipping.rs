//! Every function and operator gives the same cells from text, of which a part is read, as from the whole value.

use fhir_resources::fhirpath::Expression;
use fhir_resources::prelude::*;
use fhir_resources::r5::Resource;
use fhir_resources::view::{Rows, View, ViewError};
use fhir_resources::{Limits, untyped};
use serde_json::json;

use crate::shown;

/// The two categories differ only deep inside, and each element has an id, so that a part that is skipped shows.
const OBSERVATION: &str = r##"{"resourceType":"Observation","id":"o",
    "contained":[{"resourceType":"Patient","id":"p","gender":"other"}],
    "extension":[{"id":"x","url":"u","valueCodeableReference":{"id":"xr","reference":{"reference":"Group/1"}}}],
    "status":"final","_status":{"id":"s","extension":[{"id":"sx","url":"u","valueString":"why"}]},
    "category":[{"id":"c","coding":[{"system":"s","code":"one"}]},{"id":"c","coding":[{"system":"s","code":"two"}]}],
    "code":{"id":"c","coding":[{"system":"s","code":"one"}],"extension":[{"id":"cx","url":"u","valueBoolean":true}]},
    "subject":{"id":"su","reference":"#p"},"encounter":{"id":"e","reference":"urn:uuid:1","type":"Encounter"},
    "effectivePeriod":{"id":"ef","start":"2020","end":"2021"},
    "valueQuantity":{"id":"v","value":1500.5,"system":"http://unitsofmeasure.org","code":"mg"},
    "method":{"id":"m","coding":[{"system":"http://hl7.org/fhir/administrative-gender","code":"male"}]},
    "referenceRange":[{"id":"r","low":{"value":1,"comparator":"<"},"high":{"value":2,"system":"http://unitsofmeasure.org","code":"g"}}]}"##;

/// A value of each kind that FHIRPath treats in a way of its own.
const OPERANDS: [&str; 15] = [
    "$this",
    "contained",
    "contained.ofType(Patient)",
    "extension.value.ofType(CodeableReference)",
    "status",
    "category",
    "method",
    "subject",
    "encounter",
    "effective",
    "effective.ofType(Period).start",
    "value",
    "value.ofType(Quantity).value",
    "referenceRange.low",
    "referenceRange.high",
];
const ARGUMENTS: [&str; 11] = [
    "",
    "1",
    "'u'",
    "'g'",
    "'http://hl7.org/fhir/ValueSet/administrative-gender'",
    "extension",
    "$this.exists()",
    "%resource.category.first()",
    "%resource.value",
    "true, %resource.code",
    "'v', %resource.code",
];
const OPERATORS: [&str; 12] = [
    "=", "!=", "~", "<", ">=", "+", "/", "&", "|", "in", "contains", "and",
];

/// The functions in the manual's table, so that a new one is tested too.
fn functions() -> Vec<&'static str> {
    let manual = include_str!("../../docs/fhirpath.md");
    let section = manual.split("\n## ").find(|it| it.starts_with("Functions"));
    let mut names = Vec::from_iter(section.unwrap().split('`').skip(1).step_by(2));
    let is_clock = |name: &str| matches!(name, "now" | "today" | "timeOfDay");
    names.retain(|name| name.starts_with(char::is_lowercase) && !is_clock(name));
    names.extend(["toString", "toQuantity", "convertsToQuantity"]);
    names.extend(["getResourceKey", "getReferenceKey"]);
    names
}

fn outcome(rows: Result<Rows<'_>, ViewError>) -> Result<Vec<String>, String> {
    rows.map(|rows| shown(&rows))
        .map_err(|error| error.to_string())
}

/// Compares the ways to read, and gives the number of paths that had a result.
fn compare(paths: impl Iterator<Item = String>) -> usize {
    let whole = Resource::from_json(OBSERVATION).unwrap();
    // Some of the paths never end.
    let mut limits = Limits::default();
    limits.path_work = 20_000;
    // `None` if the view is refused, and otherwise whether it has a result.
    let check = |path: &str| {
        let column = json!({"name": "c", "path": path, "collection": true});
        let text = json!({"resource": "Observation", "select": [{"column": [column]}]}).to_string();
        let typed = View::<R5>::from_json_with(&text, &limits).ok()?;
        let expected = outcome(typed.rows(&whole));
        let found = outcome(typed.rows_from_json(OBSERVATION));
        assert_eq!(found, expected, "{path}");
        let is_unfit = (expected.as_ref()).is_err_and(|why| why.contains("its path gave"));
        assert!(
            !is_unfit,
            "the type of {path} is inferred wrongly: {expected:?}"
        );
        let has_result = expected.as_ref().is_ok_and(|rows| rows != &["[]"]);
        if has_result {
            let as_the_command = View::<untyped::R5>::from_json(&text).unwrap();
            let found = outcome(as_the_command.rows_from_json(OBSERVATION));
            assert_eq!(found, expected, "{path}, without Rust types");
        }
        Some(has_result)
    };
    // A path that gives elements is no column, so it goes on to something that each of them has.
    let has_result = |path: &String| {
        let of_elements = || {
            check(&format!("({path}).count()"))?;
            check(&format!("({path}).id"))
        };
        check(path).or_else(of_elements) == Some(true)
    };
    paths.filter(has_result).count()
}

#[test]
fn no_function_looks_at_what_is_skipped() {
    let calls = functions()
        .into_iter()
        .flat_map(|function| ARGUMENTS.map(|argument| format!("{function}({argument})")));
    let calls = calls.filter(|call| call.contains("Key(") || Expression::parse(call).is_ok());
    let count = compare(calls.flat_map(|call| OPERANDS.map(|input| format!("{input}.{call}"))));
    assert!(count > 1000, "{count}");
}

#[test]
fn no_operator_looks_at_what_is_skipped() {
    let others = ["category.first()", "code", "value", "2 'g'"];
    let operations = OPERATORS.into_iter().flat_map(|operator| {
        let with = move |right| OPERANDS.map(|left| format!("{left} {operator} {right}"));
        others.into_iter().flat_map(with)
    });
    let count = compare(operations);
    assert!(count > 200, "{count}");
}
