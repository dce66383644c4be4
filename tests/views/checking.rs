//! What is found in a view before any data is read.

use fhir_resources::prelude::*;
use fhir_resources::view::View;
use serde_json::{Value, json};

use crate::view;

#[track_caller]
fn refused(definition: Value, expected: &str) {
    let error = View::<R5>::from_json(&definition.to_string()).unwrap_err();
    assert!(
        error.issues().len() == 1 && error.to_string().contains(expected),
        "{error}"
    );
}

fn selecting(select: Value) -> Value {
    json!({"resource": "Patient", "select": [select]})
}

fn id() -> Value {
    json!([{"name": "id", "path": "id"}])
}

#[test]
fn a_mistake_in_a_column_names_it() {
    for (column, expected) in [
        (
            json!({"path": "name.famly"}),
            "column[0].path: in the column `x`, HumanName has no element `famly` (did you mean `family`?), at character 6",
        ),
        (
            json!({"path": "name.where("}),
            "in the column `x`, expected an expression",
        ),
        (
            json!({"path": "deceasedBoolean"}),
            "write `deceased.ofType(boolean)`",
        ),
        (json!({"path": "%nothing"}), "`%nothing` is not defined"),
        (json!({"path": "Observation.id"}), "starts at `Observation`"),
        (
            json!({"path": "name"}),
            "gives HumanName: go on to a primitive",
        ),
        (
            json!({"path": "gender", "type": "boolean"}),
            "its type is boolean, but its path gives code",
        ),
        (
            json!({"path": "name", "type": "Address"}),
            "its type is Address, but its path gives HumanName",
        ),
        (
            json!({"path": "id", "type": "datetime"}),
            "did you mean \"dateTime\"?",
        ),
        (
            json!({"path": "id", "collection": "true"}),
            "collection: must be true or false",
        ),
        (
            json!({"path": "id", "alias": "y"}),
            "alias: is not an element of a column",
        ),
        (
            json!({"path": "id.getReferenceKey()"}),
            "takes a Reference, not id",
        ),
        (
            json!({"path": "name.getResourceKey()"}),
            "takes a resource, not HumanName",
        ),
        (
            json!({"path": "link.other.getReferenceKey(Pateint)"}),
            "`Pateint` is not a type of resource",
        ),
        (json!({}), "path: is required"),
    ] {
        let mut column = column;
        column["name"] = json!("x");
        refused(selecting(json!({"column": [column]})), expected);
    }
}

#[test]
fn a_mistake_in_a_select_is_one_error() {
    let family = json!([{"name": "family", "path": "family"}]);
    let typed = |ty: &str, path: &str| json!({"column": [{"name": "x", "path": path, "type": ty}]});
    for (select, expected) in [
        (
            json!({"foreach": "name", "column": family}),
            "foreach: is not an element of a `select` (did you mean \"forEach\"?)",
        ),
        (
            json!({"forEach": "nme", "column": family}),
            "forEach: Patient has no element `nme`",
        ),
        (
            json!({"forEach": "name", "forEachOrNull": "name", "column": family}),
            "cannot have both",
        ),
        (
            json!({"repeat": ["contact", "nme"], "column": family}),
            "repeat[1]: ",
        ),
        (
            json!({"repeat": ["nme"], "column": family}),
            "did you mean `name`?",
        ),
        (
            json!({"repeat": "name", "column": family}),
            "repeat: must be an array",
        ),
        (
            json!({"column": id(), "select": [{"column": id()}]}),
            "another column is also named `id`",
        ),
        (
            json!({"column": [{"name": "=1+1", "path": "id"}]}),
            "must start with a letter",
        ),
        (
            json!({"unionAll": [{"column": id()}, {"forEach": "name", "column": family}]}),
            "that has (id), and this has (family)",
        ),
        (
            json!({"unionAll": [typed("id", "id"), typed("boolean", "active")]}),
            "`x` has the type boolean here, and id",
        ),
        (json!({}), "at least one column"),
    ] {
        refused(selecting(select), expected);
    }
}

#[test]
fn a_mistake_around_the_selects_is_one_error() {
    for (key, value, expected) in [
        ("resource", json!("patient"), "did you mean \"Patient\"?"),
        ("resourceType", json!("Patient"), "not a ViewDefinition"),
        (
            "fhirVersion",
            json!(["4.0.1"]),
            "is for FHIR 4.0.1, and is used with R5",
        ),
        (
            "modifierExtension",
            json!([]),
            "is not an element of a ViewDefinition",
        ),
        ("name", json!("../x"), "must start with a letter"),
        (
            "where",
            json!([{"path": "gender"}]),
            "must give true or false, not code",
        ),
        ("constant", json!([{"name": "a"}]), "must have one value"),
        (
            "constant",
            json!([{"name": "a", "valueDate": "1/2/2020"}]),
            "valueDate: must be a date",
        ),
        (
            "constant",
            json!([{"name": "rowIndex", "valueInteger": 1}]),
            "`%rowIndex` is already defined",
        ),
    ] {
        let mut definition = selecting(json!({"column": id()}));
        definition[key] = value;
        refused(definition, expected);
    }
}

#[test]
fn a_repeat_that_can_find_nothing_is_a_warning() {
    let view = view(
        "Patient",
        json!([{"repeat": ["jurisdiction"], "column": [{"name": "x", "path": "text"}]}]),
    );
    assert!(view.warnings()[0].to_string().contains("gives no rows"));
}

#[test]
fn a_path_shows_the_type_of_its_column() {
    for (path, expected) in [
        ("birthDate", Some("date")),
        ("gender | id", Some("string")),
        ("name.count()", Some("integer")),
        ("name.count() / 2", Some("decimal")),
        ("name.count() + 0.5", Some("decimal")),
        ("name.count().lowBoundary()", Some("decimal")),
        ("name.given.join(' ')", Some("string")),
        ("name.exists()", Some("boolean")),
        ("birthDate + 18 years", Some("date")),
        ("birthDate | deceased.ofType(dateTime)", Some("dateTime")),
        ("name.period.highBoundary()", Some("dateTime")),
        ("iif(active, 1, 2L)", Some("integer64")),
        ("%rowIndex", Some("integer")),
        ("deceased", None),
    ] {
        assert_eq!(
            crate::collections("Patient", &[path]).columns()[0].type_name(),
            expected,
            "{path}"
        );
    }
}

#[test]
fn the_key_functions_are_for_views_alone() {
    let error = fhir_resources::fhirpath::Expression::parse("getResourceKey()").unwrap_err();
    assert_eq!(error.message(), "unknown function `getResourceKey`");
}
