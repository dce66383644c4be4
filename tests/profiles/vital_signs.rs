//! The vital signs example, and blood pressure, which builds on it.

use fhir_resources::prelude::*;
use serde_json::json;

use crate::examples::blood_pressure::{BloodPressure, Position};
use crate::examples::vital_signs::VitalSigns;
use crate::samples::{blood_pressure, component, heart_rate, loinc};
use crate::verdicts::{assert_errors, with, without};

#[test]
fn a_heart_rate_and_a_blood_pressure_are_vital_signs() {
    assert_errors::<VitalSigns>(&heart_rate(), &[]);
    assert_errors::<VitalSigns>(&blood_pressure(), &[]);
}

#[test]
fn a_vital_sign_needs_its_category_a_patient_and_a_value() {
    let check = assert_errors::<VitalSigns>;
    check(
        &without(heart_rate(), "/category/1"),
        &["Observation.category required"],
    );
    check(
        &without(heart_rate(), "/subject"),
        &["Observation.subject required"],
    );
    check(
        &with(heart_rate(), "/subject/reference", json!("Group/1")),
        &["Observation.subject reference-target"],
    );
    check(
        &without(heart_rate(), "/valueQuantity"),
        &["Observation vs-2"],
    );
}

#[test]
fn a_vital_sign_is_timed_by_a_day_or_a_period() {
    let (check, untimed) = (assert_errors::<VitalSigns>, || {
        without(heart_rate(), "/effectiveDateTime")
    });
    check(
        &with(untimed(), "/effectivePeriod", json!({"start": "2026"})),
        &[],
    );
    check(
        &with(untimed(), "/effectiveDateTime", json!("2026-03")),
        &["Observation.effective vs-1"],
    );
    check(
        &with(
            untimed(),
            "/effectiveInstant",
            json!("2026-03-14T09:30:00Z"),
        ),
        &["Observation.effective type"],
    );
}

#[test]
fn a_blood_pressure_has_typed_parts_in_whatever_order_they_came() {
    assert_errors::<BloodPressure>(&blood_pressure(), &[]);
    let reading = BloodPressure::from_json(&blood_pressure().to_string()).unwrap();
    assert_eq!(reading.systolic.value.unwrap().value, "120");
    assert_eq!(reading.diastolic.value.unwrap().value, "80");
    assert_eq!(reading.position.unwrap().value, Position::Sitting);
    assert_eq!(
        (reading.rest.component.len(), reading.rest.extension.len()),
        (1, 1)
    );
    assert!(reading.rest.status.is_none() && reading.rest.id.is_some());
}

#[test]
fn a_blood_pressure_needs_each_part_once() {
    let check = assert_errors::<BloodPressure>;
    check(
        &without(blood_pressure(), "/component/0"),
        &["Observation.component required"],
    );
    let second = component("8480-6", 125, "mm[Hg]");
    check(
        &with(blood_pressure(), "/component/3", second),
        &["Observation.component cardinality"],
    );
}

#[test]
fn a_pressure_is_a_plain_number_of_millimetres_in_range() {
    let check = |pointer: &str, value, error: &str| {
        let json = with(
            blood_pressure(),
            &format!("/component/2/valueQuantity/{pointer}"),
            value,
        );
        assert_errors::<BloodPressure>(
            &json,
            &[&format!("Observation.component[2].value.{pointer} {error}")],
        );
    };
    check("code", json!("cm"), "fixed");
    check("value", json!(400.5), "value-range");
    check("comparator", json!(">"), "cardinality");
}

#[test]
fn a_blood_pressure_has_its_own_code_and_no_value() {
    let check = assert_errors::<BloodPressure>;
    check(
        &with(blood_pressure(), "/code", loinc("8867-4")),
        &["Observation.code pattern"],
    );
    check(
        &with(blood_pressure(), "/valueString", json!("120/80")),
        &["Observation.value cardinality"],
    );
}

#[test]
fn the_parents_rules_hold_for_a_blood_pressure() {
    let check = assert_errors::<BloodPressure>;
    check(
        &without(blood_pressure(), "/category"),
        &["Observation.category required"],
    );
    check(
        &without(blood_pressure(), "/component/1/valueQuantity"),
        &["Observation.component[1] vs-3"],
    );
}

#[test]
fn a_rust_rule_sees_the_typed_reading() {
    let json = with(
        blood_pressure(),
        "/component/2/valueQuantity/value",
        json!(79.9),
    );
    assert_errors::<BloodPressure>(&json, &["Observation bp-1"]);
}

#[test]
fn a_position_is_one_of_the_enums_codes() {
    let json = with(blood_pressure(), "/extension/1/valueCode", json!("prone"));
    assert_errors::<BloodPressure>(&json, &["Observation.extension[1].value binding"]);
}

#[test]
fn an_issue_names_its_profile_and_slice() {
    let json = with(
        blood_pressure(),
        "/component/2/valueQuantity/code",
        json!("cm"),
    );
    let report = BloodPressure::from_json(&json.to_string())
        .unwrap()
        .validate();
    let issue = report.errors().next().unwrap();
    assert_eq!(
        issue.path().to_string(),
        "Observation.component[2].value.code"
    );
    assert_eq!(
        (issue.profile(), issue.slice()),
        (Some(BloodPressure::URL), Some("systolic"))
    );
}
