//! The lab result example.

use fhir_resources::prelude::*;
use serde_json::{Value, json};

use crate::examples::lab_result::{LabResult, LabValue};
use crate::samples::{category, lab_result};
use crate::verdicts::{assert_errors, with, without};

#[track_caller]
fn refuses(pointer: &str, value: Value, error: &str) {
    assert_errors::<LabResult>(&with(lab_result(), pointer, value), &[error]);
}

#[test]
fn a_result_keeps_its_digits() {
    assert_errors::<LabResult>(&lab_result(), &[]);
    let result = LabResult::from_json(&lab_result().to_string().replace("14.5", "14.50")).unwrap();
    assert!(matches!(&result.value, LabValue::Quantity(quantity) if quantity.value == "14.50"));
    assert!(result.to_json().contains(r#""value":14.50,"#));
}

#[test]
fn each_type_of_value_has_its_own_rules() {
    let check = |key, value, errors| {
        assert_errors::<LabResult>(
            &with(without(lab_result(), "/valueQuantity"), key, value),
            errors,
        )
    };
    check("/valueString", json!("trace"), &[]);
    check(
        "/valueString",
        json!("x".repeat(201)),
        &["Observation.value length"],
    );
    check(
        "/valueCodeableConcept",
        json!({"text": "trace"}),
        &["Observation.value.coding required"],
    );
    check(
        "/valueQuantity",
        json!({"value": 1, "system": "https://example.org/units", "code": "u"}),
        &["Observation.value.system fixed"],
    );
    check("/valueBoolean", json!(true), &["Observation.value type"]);
}

#[test]
fn codes_come_from_the_list_and_the_enum() {
    refuses("/status", json!("registered"), "Observation.status binding");
    refuses(
        "/interpretation/0/coding/0/code",
        json!("HH"),
        "Observation.interpretation[0] binding",
    );
    refuses(
        "/category/0",
        category("imaging"),
        "Observation.category required",
    );
}

#[test]
fn a_nested_slice_needs_one_loinc_code() {
    refuses(
        "/code/coding/1",
        Value::Null,
        "Observation.code.coding required",
    );
    refuses(
        "/code/coding/0/system",
        json!("http://loinc.org"),
        "Observation.code.coding cardinality",
    );
    refuses(
        "/code/coding/1/code",
        Value::Null,
        "Observation.code.coding[1].code required",
    );
}

#[test]
fn the_invariant_and_the_rust_rule_are_reported_where_they_stand() {
    refuses("/issued", Value::Null, "Observation lab-1");
    refuses(
        "/referenceRange/0/low/value",
        json!(18),
        "Observation.referenceRange[0] lab-2",
    );
}
