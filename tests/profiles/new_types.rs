//! Types with no `base`, and profiles of them.

use fhir_resources::prelude::*;
use fhir_resources::r5::{Bundle, BundleType, Identifier, Patient, Quantity, Reference, Resource};

use crate::examples::hospital_patient::RecordNumber;
use crate::verdicts::errors;

#[derive(Debug, Default, FhirResource)]
struct Reading {
    #[fhir(required, binding = ["final", "amended"])]
    status: Option<String>,
    taken_at: Option<DateTime>,
    #[fhir(choice = "value")]
    value: Option<ReadingValue>,
    note: Vec<String>,
}

#[derive(Debug, FhirChoice)]
enum ReadingValue {
    Quantity(Quantity),
    String(String),
}

#[derive(Debug, FhirResource)]
#[fhir(resource_type = "Visit", rule(key = "v-1", check = is_staffed, human = "A bed needs a nurse"))]
struct WardVisit {
    #[fhir(target = Patient)]
    subject: Reference,
    #[fhir(rename = "bedNo", min_value = 1)]
    bed: Option<u32>,
    #[fhir(min = 0, max = 2, max_length = 5)]
    nurse: Vec<String>,
    #[fhir(profile = RecordNumber)]
    number: Option<Identifier>,
}

fn is_staffed(visit: &WardVisit) -> bool {
    visit.bed.is_none() || !visit.nurse.is_empty()
}

#[derive(Debug, FhirResource)]
#[fhir(base = Reading, url = "https://example.org/timed-reading")]
struct TimedReading {
    #[fhir(fixed = "final")]
    status: String,
    taken_at: DateTime,
    value: Option<Quantity>,
    #[fhir(rest)]
    rest: Rest<Reading>,
}

fn errors_in<T: FhirType>(json: &str) -> Vec<String> {
    errors(&T::from_json(json).unwrap().validate())
        .into_iter()
        .collect()
}

#[test]
fn a_struct_is_camel_case_json_with_its_type_and_without_absent_fields() {
    let json = r#"{"resourceType":"Reading","status":"final","takenAt":"2026-03","valueQuantity":{"value":4.50}}"#;
    assert_eq!(Reading::from_json(json).unwrap().to_json(), json);
    assert_eq!(
        Reading::default().to_json(),
        r#"{"resourceType":"Reading"}"#
    );
    assert!(Reading::from_json(r#"{"resourceType":"Patient"}"#).is_err());
}

#[test]
fn a_required_option_and_a_binding_are_judged_after_reading() {
    assert_eq!(
        errors_in::<Reading>(r#"{"resourceType":"Reading"}"#),
        ["Reading.status required"]
    );
    assert_eq!(
        errors_in::<Reading>(r#"{"resourceType":"Reading","status":"done"}"#),
        ["Reading.status binding"]
    );
}

#[test]
fn a_missing_bare_field_is_refused() {
    assert!(WardVisit::from_json(r#"{"resourceType":"Visit"}"#).is_err());
    assert!(WardVisit::from_json_lenient(r#"{"resourceType":"Visit"}"#).is_err());
}

#[test]
fn a_new_type_takes_every_constraint() {
    let check = |members: &str, expected: &[&str]| {
        let json = format!(
            r#"{{"resourceType":"Visit","subject":{{"reference":"Patient/1"}},{members}}}"#
        );
        assert_eq!(errors_in::<WardVisit>(&json), expected);
    };
    check(r#""bedNo":1,"nurse":["a"]"#, &[]);
    check(r#""bedNo":1"#, &["Visit v-1"]);
    check(r#""bedNo":0,"nurse":["a"]"#, &["Visit.bedNo value-range"]);
    check(
        r#""nurse":["a","b","lengthy"]"#,
        &["Visit.nurse cardinality", "Visit.nurse[2] length"],
    );
    check(
        r#""number":{"value":"00000001"}"#,
        &["Visit.number.system required"],
    );
    let group = r#"{"resourceType":"Visit","subject":{"reference":"Group/1"}}"#;
    assert_eq!(
        errors_in::<WardVisit>(group),
        ["Visit.subject reference-target"]
    );
}

#[test]
fn a_new_type_can_be_profiled() {
    let mut reading = TimedReading::new("2026");
    reading.rest.note.push("kept".to_owned());
    assert_eq!(
        reading.to_json(),
        r#"{"resourceType":"Reading","status":"final","takenAt":"2026","note":["kept"]}"#
    );
    let mut base = Reading::from(reading);
    base.value = Some("high".into());
    assert_eq!(
        Vec::from_iter(errors(TimedReading::try_from(base).unwrap_err().report())),
        ["Reading.value type"]
    );
}

#[test]
fn a_profile_goes_into_a_bundle_as_its_base_does() {
    #[derive(Debug, FhirResource)]
    #[fhir(base = Patient, url = "https://example.org/StructureDefinition/active")]
    struct Active {
        active: bool,
    }
    let mut bundle = Bundle::new(BundleType::Collection);
    bundle.push(Active { active: true });
    bundle.push(TimedReading::new("2026"));
    let resources: Vec<Resource> = bundle.into_resources().collect();
    assert_eq!(resources[0], fhir!(Patient { active: true }).into());
    assert!(matches!(&resources[1], Resource::Other(_)));
    assert_eq!(resources[1].to_json(), TimedReading::new("2026").to_json());
}
