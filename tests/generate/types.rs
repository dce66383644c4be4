//! The generated types at work.

use fhir_resources::Validator;
use fhir_resources::prelude::*;
use fhir_resources::r5::{Observation, Patient};
use serde_json::{Value, json};

use crate::fixture;
use crate::generated::*;

/// Text that would end a literal, an attribute, a comment or a line.
const AWKWARD: &str = "\"#)] */ } compile_error!(\"out\"); \\ \r\n\u{202e}{x}";

fn patient() -> Value {
    json!({
        "resourceType": "Patient",
        "extension": [
            {"url": "https://example.org/other", "valueBoolean": true},
            {"url": "https://example.org/trial", "extension": [{"url": "registration", "valueString": "NCT00000000"}]}
        ],
        "identifier": [{"value": "0"}, {"system": "https://example.org/record-number", "value": "1"}],
        "active": true
    })
}

fn potassium() -> Value {
    json!({
        "resourceType": "Observation",
        "status": "corrected",
        "code": {"coding": [{"system": "http://loinc.org", "code": "2823-3"}]},
        "subject": {"reference": "Patient/1"},
        "effectiveDateTime": "2026-03-14",
        "valueQuantity": {"value": 4.5}
    })
}

fn with(mut resource: Value, key: &str, value: Value) -> Value {
    match value {
        Value::Null => resource.as_object_mut().unwrap().remove(key),
        value => resource
            .as_object_mut()
            .unwrap()
            .insert(key.to_owned(), value),
    };
    resource
}

/// The paths of the errors that the type finds. The loaded profile must find the same.
#[track_caller]
fn errors<T: FhirType>(name: &str, resource: &Value) -> Vec<String> {
    let paths = |report: &fhir_resources::Report| {
        let mut paths: Vec<String> = report
            .errors()
            .map(|issue| issue.path().to_string())
            .collect();
        paths.dedup();
        paths
    };
    let typed = match T::from_json(&resource.to_string()) {
        Ok(value) => paths(&value.validate()),
        Err(error) => paths(error.report()),
    };
    let claim = json!({"profile": [format!("https://example.org/{name}")]});
    let validator = Validator::<R5>::builder()
        .load(fixture("guide"))
        .unwrap()
        .build();
    let loaded = validator.validate_json(&with(resource.clone(), "meta", claim).to_string());
    assert_eq!(typed, paths(&loaded), "{loaded}");
    typed
}

#[test]
fn slices_and_extensions_are_fields_and_nothing_is_lost() {
    let base = Patient::from_json(&patient().to_string()).unwrap();
    let typed = WardPatient::try_from(base.clone()).unwrap();
    assert_eq!(typed.record_number.value.as_str(), Some("1"));
    assert_eq!(typed.trial.as_ref().unwrap().registration, "NCT00000000");
    assert_eq!(Patient::from(typed).to_json(), base.to_json());
}

#[test]
fn choices_and_codes_are_narrowed() {
    let base = Observation::from_json(&potassium().to_string()).unwrap();
    let typed = Potassium::try_from(base).unwrap();
    assert_eq!(typed.status, UsableStatus::Corrected);
    assert_eq!(typed.value.value.as_str(), Some("4.5"));
    assert!(matches!(
        typed.effective,
        Some(PotassiumEffective::DateTime(_))
    ));
}

#[test]
fn a_type_finds_the_faults_that_the_loaded_profile_finds() {
    assert_eq!(errors::<WardPatient>("ward-patient", &patient()), [""; 0]);
    let cases = [
        ("identifier", json!([{"value": "0"}]), "Patient.identifier"),
        (
            "identifier",
            json!([{"system": "https://example.org/record-number"}, {"system": "https://example.org/social-security"}]),
            "Patient.identifier",
        ),
        ("photo", json!([{"title": "Face"}]), "Patient.photo"),
        (
            "extension",
            json!([{"url": "https://example.org/trial", "extension": [{"url": "registration", "valueString": "NCT000000001"}]}]),
            "Patient.extension[0].extension[0].value",
        ),
    ];
    for (key, value, path) in cases {
        assert_eq!(
            errors::<WardPatient>("ward-patient", &with(patient(), key, value)),
            [path]
        );
    }

    assert_eq!(errors::<Potassium>("potassium", &potassium()), [""; 0]);
    let cases = [
        (
            "identifier",
            json!([{"system": "urn:example:other", "value": "1"}]),
            "Observation.identifier[0]",
        ),
        ("status", json!("preliminary"), "Observation.status"),
        ("code", json!({"text": "K"}), "Observation.code"),
        ("subject", Value::Null, "Observation.subject"),
        (
            "subject",
            json!({"reference": "Group/1"}),
            "Observation.subject",
        ),
        ("effectiveDateTime", Value::Null, "Observation"),
        (
            "valueQuantity",
            json!({"value": 0.09}),
            "Observation.value.value",
        ),
    ];
    for (key, value, path) in cases {
        assert_eq!(
            errors::<Potassium>("potassium", &with(potassium(), key, value)),
            [path]
        );
    }
}

#[test]
fn text_from_the_package_reaches_the_types_as_text() {
    let json = json!({
        "resourceType": "Patient",
        "identifier": [{"value": "c"}, {"value": "\"#"}, {"value": AWKWARD}],
        "active": true,
        "name": [{"text": AWKWARD}],
        "maritalStatus": {"coding": [{"system": "urn:example:\"quoted\"", "code": "\"),\\"}]}
    });
    let typed = ModProfile::from_json(&json.to_string()).unwrap();
    assert_eq!(typed.self_.unwrap().value.as_str(), Some(AWKWARD));
    assert!(typed.rest_identifier.is_some() && typed.a_b_c.is_some());

    assert_eq!(errors::<ModProfile>("awkward", &json), [""; 0]);
    let other_name = with(
        json,
        "name",
        json!([{"text": AWKWARD.trim_end_matches('}')}]),
    );
    assert_eq!(
        errors::<ModProfile>("awkward", &other_name),
        ["Patient.name[0].text"]
    );
    let codes: Vec<&str> = OptionCodes::all().map(|code| code.code()).collect();
    assert_eq!(codes, ["self", "SELF", "\"),\\", "\u{b5}", "<="]);
}
