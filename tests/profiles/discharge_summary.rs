//! The document Bundle example.

use fhir_resources::prelude::*;
use serde_json::{Value, json};

use crate::examples::discharge_summary::DischargeSummary;
use crate::samples::{discharge_summary, entry, loinc};
use crate::verdicts::{assert_errors, with};

#[track_caller]
fn refuses(pointer: &str, value: Value, errors: &[&str]) {
    assert_errors::<DischargeSummary>(&with(discharge_summary(), pointer, value), errors);
}

#[test]
fn entries_are_sorted_into_fields_by_their_resources_type() {
    assert_errors::<DischargeSummary>(&discharge_summary(), &[]);
    let summary = DischargeSummary::from_json(&discharge_summary().to_string()).unwrap();
    assert_eq!(
        summary.composition.resource.title.as_str(),
        Some("Discharge summary")
    );
    assert_eq!(summary.patient.resource.record_number.value, "00012345");
    assert_eq!(
        (
            summary.authors.len(),
            summary.results.len(),
            summary.rest.entry.len()
        ),
        (1, 1, 0)
    );
}

#[test]
fn a_resource_of_another_type_has_no_place() {
    let stray = entry(
        "1",
        json!({"resourceType": "Specimen", "subject": {"reference": "Patient/1"}}),
    );
    refuses("/entry/4", stray, &["Bundle.entry[4] slicing"]);
}

#[test]
fn each_entry_keeps_its_own_profile() {
    refuses(
        "/entry/0/resource/type",
        loinc("11488-4"),
        &["Bundle.entry[0].resource.type pattern"],
    );
    refuses(
        "/entry/1/resource/issued",
        Value::Null,
        &["Bundle.entry[1].resource lab-1"],
    );
    refuses(
        "/entry/3/resource/gender",
        Value::Null,
        &["Bundle.entry[3].resource.gender required"],
    );
}

#[test]
fn the_bundle_is_a_document() {
    refuses("/type", json!("collection"), &["Bundle.type fixed"]);
}
