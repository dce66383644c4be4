//! Between JSON, a profile and its base.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::json;

use crate::examples::blood_pressure::BloodPressure;
use crate::examples::hospital_patient::HospitalPatient;
use crate::samples::{self, blood_pressure, observation};
use crate::verdicts::{assert_errors, errors, with, without};

#[derive(Debug, Clone, PartialEq, FhirResource)]
#[fhir(base = Observation, url = "https://example.org/closed")]
struct Closed {
    meta: Option<Box<Meta>>,
    status: ObservationStatus,
    #[fhir(rename = "code")]
    test: Box<CodeableConcept>,
    value: Option<String>,
}

#[test]
fn a_failed_conversion_gives_every_error_and_the_value() {
    let json = without(with(blood_pressure(), "/status", json!("done")), "/subject");
    let observation = Observation::from_json(&json.to_string()).unwrap();
    let error = BloodPressure::try_from(observation.clone()).unwrap_err();
    assert!(
        error
            .to_string()
            .contains("Observation.subject: is required")
    );
    let (value, report) = error.into_parts();
    assert_eq!(value, observation);
    assert_eq!(
        Vec::from_iter(errors(&report)),
        ["Observation.status binding", "Observation.subject required"]
    );
}

#[test]
fn reading_takes_what_the_struct_can_hold_and_validation_judges_it() {
    let json = with(blood_pressure(), "/code", samples::loinc("1-8")).to_string();
    let report = BloodPressure::from_json(&json).unwrap().validate();
    assert_eq!(
        Vec::from_iter(errors(&report)),
        ["Observation.code pattern"]
    );
}

#[test]
fn reading_refuses_what_the_struct_cannot_hold_in_the_rules_words() {
    let error = BloodPressure::from_json(&without(blood_pressure(), "/component/2").to_string())
        .unwrap_err();
    assert_eq!(
        Vec::from_iter(errors(error.report())),
        ["Observation.component required"]
    );
    assert!(error.to_string().contains("slice systolic"));
}

#[test]
fn a_profile_with_no_rest_reports_what_it_does_not_name() {
    assert_errors::<Closed>(&observation(), &[]);
    let json = with(observation(), "/note", json!([{"text": "Fasting"}]));
    assert_errors::<Closed>(&json, &["Observation.note cardinality"]);
    assert!(Closed::from_json(&json.to_string()).is_err());
}

#[test]
fn a_plain_string_in_a_choice_is_only_a_string() {
    assert_errors::<Closed>(&with(observation(), "/valueString", json!("high")), &[]);
    let json = with(observation(), "/valueTime", json!("09:30:00"));
    assert_errors::<Closed>(&json, &["Observation.value type"]);
    assert!(Closed::from_json(&json.to_string()).is_err());
}

#[test]
fn no_value_is_invented_for_a_plain_field() {
    let json = with(
        without(observation(), "/status"),
        "/_status",
        json!({"extension": [samples::other_extension()]}),
    );
    assert!(Closed::from_json(&json.to_string()).is_err());
    assert!(Closed::from_json(&with(observation(), "/status", json!("done")).to_string()).is_err());
}

#[test]
#[allow(deprecated)]
fn a_closed_profile_drops_nothing_that_a_published_parent_requires() {
    #[derive(Debug, FhirResource)]
    #[fhir(base = Observation, parent = "http://hl7.org/fhir/StructureDefinition/vitalsigns", url = "https://example.org/tight")]
    struct Tight {
        status: Code<ObservationStatus>,
        code: CodeableConcept,
        value: Quantity,
    }
    let error =
        Tight::try_from(Observation::from_json(&samples::heart_rate().to_string()).unwrap())
            .unwrap_err();
    assert_eq!(
        Vec::from_iter(errors(error.report())),
        ["Observation.category profile"]
    );
}

#[test]
fn an_edit_keeps_the_order_of_the_other_items() {
    let mut patient = HospitalPatient::from_json(&samples::patient().to_string()).unwrap();
    patient.trials[0].sites.remove(0);
    patient.trials.push(patient.trials[0].clone());
    patient
        .rest
        .extension
        .add(Extension::new("https://example.org/last", true));
    let extensions = Patient::from(patient).extension;
    let names = |list: &[Extension]| -> Vec<String> {
        list.iter()
            .map(|item| {
                item.url
                    .as_str()
                    .unwrap()
                    .rsplit('/')
                    .next()
                    .unwrap()
                    .to_owned()
            })
            .collect()
    };
    assert_eq!(
        names(&extensions),
        [
            "trial-enrolment",
            "trial-enrolment",
            "other",
            "last",
            "interpreter"
        ]
    );
    assert_eq!(
        names(&extensions[0].extension),
        ["site", "registration", "other"]
    );
}

#[test]
fn a_field_wins_over_the_same_element_in_rest() {
    let mut reading = BloodPressure::from_json(&blood_pressure().to_string()).unwrap();
    reading.rest.status.set(ObservationStatus::Cancelled);
    assert_eq!(
        reading.to_base().status.value(),
        Some(ObservationStatus::Final)
    );
}

#[test]
fn a_profile_is_declared_once() {
    let json = with(
        blood_pressure(),
        "/meta",
        json!({"profile": ["https://example.org/first"]}),
    );
    let mut reading = BloodPressure::from_json(&json.to_string()).unwrap();
    reading.declare_profile();
    reading.declare_profile();
    assert_eq!(
        reading.to_base().meta.unwrap().profile,
        ["https://example.org/first", BloodPressure::URL]
    );

    let mut closed = Closed::from_json(&observation().to_string()).unwrap();
    closed.declare_profile();
    assert_eq!(closed.meta.as_ref().unwrap().profile, [Closed::URL]);
    assert_eq!(closed.validate().to_string(), "no issues");
}

#[test]
fn a_validator_holds_a_resource_to_the_derived_profile_that_it_claims() {
    let validator = Validator::builder()
        .load_derived::<BloodPressure>()
        .unwrap()
        .build();
    let claiming = with(
        blood_pressure(),
        "/meta",
        json!({"profile": [BloodPressure::URL]}),
    );
    assert!(validator.validate_json(&claiming.to_string()).is_valid());
    let inverted = with(claiming, "/component/2/valueQuantity/value", json!(70)).to_string();
    assert_eq!(
        validator
            .validate_json(&inverted)
            .errors()
            .map(|issue| issue.rule())
            .collect::<Vec<_>>(),
        ["bp-1"]
    );
    assert_eq!(
        BloodPressure::from_json(&inverted)
            .unwrap()
            .validate()
            .errors()
            .count(),
        1
    );
}

#[test]
fn a_profile_goes_through_serde() {
    let text = Observation::from_json(&blood_pressure().to_string())
        .unwrap()
        .to_json();
    let reading: BloodPressure = serde_json::from_str(&text).unwrap();
    assert_eq!(serde_json::to_string(&reading).unwrap(), text);
    assert!(serde_json::from_value::<BloodPressure>(observation()).is_err());
}

#[test]
fn a_profile_of_r4_is_read_and_exported_as_r4() {
    use fhir_resources::r4::{self, Patient};

    #[derive(Debug, FhirExtension)]
    #[fhir(url = "https://example.org/flag", release = R4)]
    struct Flag {
        value: r4::Boolean,
    }

    #[derive(Debug, FhirResource)]
    #[fhir(base = Patient, url = "https://example.org/r4")]
    struct Flagged {
        #[fhir(extension)]
        flag: Flag,
        #[fhir(rest)]
        rest: Rest<Patient>,
    }

    let patient = Patient::from(Flagged::new(Flag::new(true)));
    assert_eq!(
        patient.to_json(),
        r#"{"resourceType":"Patient","extension":[{"url":"https://example.org/flag","valueBoolean":true}]}"#
    );
    assert!(Flagged::try_from(patient).is_ok() && Flagged::try_from(Patient::default()).is_err());
    assert!(
        Flagged::structure_definition_json()
            .unwrap()
            .contains(r#""fhirVersion":"4.0.1""#)
    );
}

#[test]
fn a_list_of_plain_strings_keeps_its_json_or_refuses_it() {
    #[derive(Debug, FhirElement)]
    #[fhir(base = HumanName)]
    struct Given {
        given: Vec<String>,
    }
    let plain = r#"{"given":["Ada","Mae"]}"#;
    assert_eq!(Given::from_json(plain).unwrap().to_json(), plain);
    assert!(Given::from_json(r#"{"given":["Ada"],"_given":[null]}"#).is_err());
    assert!(Given::from_json(r#"{"given":["Ada",null],"_given":[null,{"id":"a"}]}"#).is_err());
}
