//! The hospital's Patient example.

use fhir_resources::prelude::*;
use serde_json::{Value, json};

use crate::examples::hospital_patient::HospitalPatient;
use crate::samples::{other_extension, patient};
use crate::verdicts::{assert_errors, with};

#[track_caller]
fn refuses(pointer: &str, value: Value, error: &str) {
    assert_errors::<HospitalPatient>(&with(patient(), pointer, value), &[error]);
}

#[test]
fn the_record_number_and_the_extensions_are_typed() {
    assert_errors::<HospitalPatient>(&patient(), &[]);
    let patient = HospitalPatient::from_json(&patient().to_string()).unwrap();
    assert_eq!(patient.record_number.value, "00012345");
    assert_eq!(patient.identifier.len(), 1);
    assert!(patient.interpreter.unwrap().value);
    let [trial] = patient.trials.as_slice() else {
        panic!("one trial")
    };
    assert_eq!(trial.registration, "NCT00000001");
    assert_eq!(
        (trial.sites.len(), trial.rest.extension.len(), &trial.period),
        (2, 1, &None)
    );
}

#[test]
fn the_record_number_is_required_and_has_eight_digits() {
    refuses("/identifier/1", Value::Null, "Patient.identifier required");
    refuses(
        "/identifier/1/value",
        json!("123"),
        "Patient.identifier[1].value mrn-1",
    );
}

#[test]
fn a_plain_string_refuses_an_extension_that_it_would_lose() {
    let extended = json!({"extension": [other_extension()]});
    refuses(
        "/identifier/1/_value",
        extended,
        "Patient.identifier[1].value.extension cardinality",
    );
}

#[test]
fn the_demographics_are_narrowed() {
    refuses(
        "/name/0/family",
        Value::Null,
        "Patient.name[0].family required",
    );
    refuses(
        "/name/0/family",
        json!("x".repeat(61)),
        "Patient.name[0].family length",
    );
    refuses(
        "/name",
        json!(vec![json!({"family": "A"}); 4]),
        "Patient.name cardinality",
    );
    refuses(
        "/birthDate",
        json!("1899-12-31"),
        "Patient.birthDate value-range",
    );
    refuses(
        "/photo",
        json!([{"title": "A face"}]),
        "Patient.photo cardinality",
    );
}

#[test]
fn there_is_one_practitioner_at_most() {
    refuses(
        "/generalPractitioner/1",
        json!({"reference": "Practitioner/2"}),
        "Patient.generalPractitioner cardinality",
    );
    refuses(
        "/generalPractitioner/0/reference",
        json!("Organization/1"),
        "Patient.generalPractitioner[0] reference-target",
    );
}

#[test]
fn a_simple_extension_has_one_value_of_its_type() {
    let url = "https://example.org/StructureDefinition/interpreter";
    refuses(
        "/extension/2",
        json!({"url": url, "valueString": "yes"}),
        "Patient.extension[2].value type",
    );
    refuses(
        "/extension/3",
        json!({"url": url, "valueBoolean": false}),
        "Patient.extension cardinality",
    );
}

#[test]
fn a_complex_extensions_parts_are_checked() {
    refuses(
        "/extension/0/extension/1",
        Value::Null,
        "Patient.extension[0].extension required",
    );
    refuses(
        "/extension/0/extension/1/valueString",
        json!("NCT000000001"),
        "Patient.extension[0].extension[1].value length",
    );
    let site = "/extension/0/extension/3/valueReference/reference";
    refuses(
        site,
        json!("Patient/1"),
        "Patient.extension[0].extension[3].value reference-target",
    );
}
