//! The constraints and paths that the examples do not use.

use fhir_resources::Severity;
use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::{Value, json};

use crate::examples::hospital_patient::RecordNumber;
use crate::examples::lab_result::UcumQuantity;
use crate::samples::{UCUM, concept, observation, other_extension};
use crate::verdicts::{assert_errors, errors, with};

const METHODS: &str = "https://example.org/methods";

#[derive(Debug, FhirResource)]
#[fhir(base = Observation, url = "https://example.org/constrained", prohibit = code.coding.version)]
#[fhir(element(identifier, profile = RecordNumber))]
#[fhir(element(value, types = [UcumQuantity, Integer]))]
#[fhir(element(value(Quantity), max_value = quantity(300, "mg")), element(value(Integer), min_value = -1))]
#[fhir(element(method.coding.system, fixed = METHODS))]
#[fhir(element(body_site, binding(system = "https://example.org/sites", codes = ["arm", "leg"])))]
#[fhir(element(note.text, pattern = json(r#""Fasting""#)))]
#[fhir(element(issued.extension:why, max = 0), element(issued.extension:why.url, fixed = "urn:example:why"))]
#[fhir(element(contained(Patient).active, required))]
#[fhir(element(device, fixed = Reference { reference: "Device/1" }))]
struct Constrained {
    status: Code<Finished>,
    effective: Option<When>,
    #[fhir(rest)]
    rest: Rest<Observation>,
}

#[derive(Debug, FhirCode)]
enum Finished {
    Final,
    Amended,
}

/// It has no `base`, and is used all the same.
#[derive(Debug, FhirChoice)]
enum When {
    #[fhir(invariant(key = "when-1", expr = "end.exists()", human = "Say when it ended"))]
    Period(Period),
    Instant(Instant),
}

#[track_caller]
fn check(pointer: &str, right: Value, wrong: Value, error: &str) {
    assert_errors::<Constrained>(&with(observation(), pointer, right), &[]);
    assert_errors::<Constrained>(&with(observation(), pointer, wrong), &[error]);
}

#[test]
fn an_enum_of_ones_own_is_a_required_binding() {
    check(
        "/status",
        json!("amended"),
        json!("cancelled"),
        "Observation.status binding",
    );
}

#[test]
fn a_list_with_a_system_binds_a_concept() {
    let right = concept("https://example.org/sites", "arm");
    check(
        "/bodySite",
        right,
        concept(METHODS, "arm"),
        "Observation.bodySite binding",
    );
}

#[test]
fn a_choice_with_no_base_narrows_and_brings_its_rules() {
    check(
        "/effectivePeriod",
        json!({"end": "2026"}),
        json!({"start": "2026"}),
        "Observation.effective when-1",
    );
    assert_errors::<Constrained>(
        &with(observation(), "/effectiveDateTime", json!("2026")),
        &["Observation.effective type"],
    );
}

#[test]
fn a_path_narrows_a_choice_and_bounds_each_type() {
    let milligrams = |value: u32| json!({"value": value, "system": UCUM, "code": "mg"});
    check(
        "/valueQuantity",
        milligrams(300),
        milligrams(301),
        "Observation.value value-range",
    );
    check(
        "/valueQuantity",
        milligrams(1),
        json!({"system": UCUM, "code": "mg"}),
        "Observation.value.value required",
    );
    check(
        "/valueInteger",
        json!(-1),
        json!(-2),
        "Observation.value value-range",
    );
    assert_errors::<Constrained>(
        &with(observation(), "/valueBoolean", json!(true)),
        &["Observation.value type"],
    );
}

#[test]
fn a_path_holds_an_element_to_a_profile() {
    let number = |value| json!([{"system": "https://example.org/record-number", "value": value}]);
    check(
        "/identifier",
        number("00000001"),
        number("1"),
        "Observation.identifier[0].value mrn-1",
    );
}

#[test]
fn a_value_may_be_a_constant_a_struct_or_json() {
    check(
        "/method",
        concept(METHODS, "a"),
        concept("urn:example:other", "a"),
        "Observation.method.coding[0].system fixed",
    );
    let more = json!({"reference": "Device/1", "display": "A meter"});
    check(
        "/device",
        json!({"reference": "Device/1"}),
        more,
        "Observation.device fixed",
    );
    check(
        "/note",
        json!([{"text": "Fasting"}]),
        json!([{"text": "Fed"}]),
        "Observation.note[0].text pattern",
    );
}

#[test]
fn a_nested_element_can_be_prohibited() {
    let versioned = json!([{"system": METHODS, "version": "1", "code": "a"}]);
    check(
        "/code/coding",
        json!([{"system": METHODS, "code": "a"}]),
        versioned,
        "Observation.code.coding[0].version cardinality",
    );
}

#[test]
fn a_path_reaches_a_primitives_extensions() {
    let extended = |extension| json!({"extension": [extension]});
    let why = extended(json!({"url": "urn:example:why", "valueString": "late"}));
    check(
        "/_issued",
        extended(other_extension()),
        why,
        "Observation.issued.extension cardinality",
    );
}

#[test]
fn a_path_goes_into_a_contained_resource() {
    let subject = with(observation(), "/subject", json!({"reference": "#p"}));
    let contained = |active: Value| {
        with(
            subject.clone(),
            "/contained",
            json!([{"resourceType": "Patient", "id": "p", "active": active}]),
        )
    };
    assert_errors::<Constrained>(&contained(json!(true)), &[]);
    let json = with(contained(json!(true)), "/contained/0/active", Value::Null);
    assert_errors::<Constrained>(&json, &["Observation.contained[0].active required"]);
}

#[derive(Debug, FhirResource)]
#[fhir(base = Patient, url = "https://example.org/ruled")]
#[fhir(rule(key = "r-1", check = is_active, human = "Should be active", severity = warning))]
#[fhir(element(name.family, rule(key = "r-2", check = is_capitalised, human = "Starts with a capital")))]
#[fhir(element(name.given, rule(key = "r-3", check = is_short, human = "Is short")))]
struct Ruled {
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn is_active(patient: &Patient) -> bool {
    patient.active.value() == Some(true)
}

fn is_capitalised(name: &str) -> Result<(), String> {
    name.starts_with(char::is_uppercase)
        .then_some(())
        .ok_or_else(|| "starts in lower case".to_owned())
}

#[expect(clippy::ptr_arg, reason = "the argument's type is what is tested")]
fn is_short(name: &String) -> bool {
    name.len() < 5
}

#[test]
fn a_rust_rule_gives_its_severity_and_its_own_message() {
    let report = Ruled::from_json(r#"{"resourceType":"Patient","name":[{"family":"example"}]}"#)
        .unwrap()
        .validate();
    let mut found: Vec<_> = report
        .issues()
        .iter()
        .map(|issue| (issue.rule(), issue.severity(), issue.message()))
        .collect();
    found.sort();
    assert_eq!(
        found,
        [
            ("r-1", Severity::Warning, "Should be active"),
            ("r-2", Severity::Error, "starts in lower case")
        ]
    );
}

#[test]
fn an_extension_does_not_hide_a_value_from_a_rust_rule() {
    let json = json!({"resourceType": "Patient", "name": [{"given": ["Lengthy"], "_given": [{"extension": [other_extension()]}]}]});
    let report = Ruled::from_json(&json.to_string()).unwrap().validate();
    assert_eq!(
        Vec::from_iter(errors(&report)),
        ["Patient.name[0].given[0] r-3"]
    );
}
