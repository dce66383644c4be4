//! FHIRPath Patch.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use fhir_resources::{Limits, PatchError, PatchErrorKind};
use serde_json::{Value, json};

use crate::{json_of, read};

fn operation(kind: &str, path: &str, more: Value) -> Value {
    let mut parts = vec![
        json!({"name": "type", "valueCode": kind}),
        json!({"name": "path", "valueString": path}),
    ];
    parts.extend(more.as_array().unwrap().iter().cloned());
    json!({"name": "operation", "part": parts})
}

fn value(key: &str, value: Value) -> Value {
    json!({"name": "value", key: value})
}

fn add(path: &str, name: &str, value: Value) -> Value {
    let name = json!({"name": "name", "valueString": name});
    operation("add", path, json!([name, value]))
}

fn replace(path: &str, value: Value) -> Value {
    operation("replace", path, json!([value]))
}

fn delete(path: &str) -> Value {
    operation("delete", path, json!([]))
}

fn patch(operations: &[Value]) -> Parameters {
    read(&json!({"resourceType": "Parameters", "parameter": operations}))
}

fn patient() -> Patient {
    read(&json!({
        "resourceType": "Patient",
        "contained": [{"resourceType": "Organization", "id": "o", "name": "Old"}],
        "name": [{"use": "official", "given": ["A", "B", "C"]}, {"text": "Al"}],
        "gender": "male",
        "deceasedBoolean": false,
        "managingOrganization": {"reference": "#o"},
    }))
}

fn patched(operations: &[Value]) -> Value {
    let mut patient = patient();
    patch(operations).apply(&mut patient).unwrap();
    json_of(&patient)
}

#[track_caller]
fn refusal(failing: Value) -> PatchError {
    let mut changed = patient();
    let operations = [delete("Patient.name[0].use"), failing];
    let error = patch(&operations).apply(&mut changed).unwrap_err();
    assert_eq!((error.operation(), changed), (Some(1), patient()));
    error
}

#[test]
fn a_path_may_be_any_expression_that_finds_one_element() {
    let result = patched(&[
        replace(
            "name.where(use = 'official').given.last()",
            value("valueString", json!("Z")),
        ),
        replace(
            "Patient.managingOrganization.resolve().name",
            value("valueString", json!("New")),
        ),
        delete("Patient.deceasedBoolean"),
        delete("Patient.telecom.where(system = 'fax')"),
    ]);
    assert_eq!(result["name"][0]["given"], json!(["A", "B", "Z"]));
    assert_eq!(result["contained"][0]["name"], "New");
    assert!(result.get("deceasedBoolean").is_none());
}

#[test]
fn lists_take_insertions_and_moves_even_when_empty() {
    let number = |name: &str, at: u32| json!({"name": name, "valueInteger": at});
    let phone = value("valueContactPoint", json!({"value": "1"}));
    let result = patched(&[
        operation(
            "insert",
            "Patient.telecom",
            json!([number("index", 0), phone]),
        ),
        operation(
            "move",
            "Patient.name[0].given",
            json!([number("source", 0), number("destination", 2)]),
        ),
    ]);
    assert_eq!(result["telecom"], json!([{"value": "1"}]));
    assert_eq!(result["name"][0]["given"], json!(["B", "C", "A"]));
    let places = json!([number("source", 0), number("destination", 3)]);
    let error = refusal(operation("move", "Patient.name[0].given", places.clone()));
    assert!(error.message().contains("past the end"), "{error}");
    let error = refusal(operation("move", "Patient.name.given.tail()", places));
    assert!(error.message().contains("whole repeating"), "{error}");
}

#[test]
fn an_element_that_is_left_empty_goes_too() {
    let result = patched(&[delete("Patient.name[1].text")]);
    assert_eq!(result["name"].as_array().unwrap().len(), 1);
}

#[test]
fn a_value_takes_the_elements_type_only_if_it_has_that_form() {
    let parts = json!([
        {"name": "url", "valueUri": "https://example.org/x"},
        {"name": "value", "valueInteger": 1},
    ]);
    let result = patched(&[
        add("Patient", "birthDate", value("valueString", json!("1970"))),
        replace("Patient.deceased", value("valueDate", json!("2020"))),
        add("Patient.gender", "extension", value("part", parts)),
    ]);
    assert_eq!(result["birthDate"], "1970");
    assert_eq!(result["deceasedDateTime"], "2020");
    assert_eq!(result["_gender"]["extension"][0]["valueInteger"], 1);
    for (name, given, words) in [
        ("birthDate", value("valueString", json!("soon")), "YYYY"),
        ("active", value("valueString", json!("true")), "boolean"),
        ("address", value("valueHumanName", json!({})), "Address"),
        ("birthdate", value("valueDate", json!("1970")), "birthDate"),
        ("gender", value("valueCode", json!("other")), "`replace`"),
    ] {
        let error = refusal(add("Patient", name, given));
        assert!(error.message().contains(words), "{error}");
    }
}

#[test]
fn a_failure_names_its_operation_and_its_cause() {
    assert_eq!(
        refusal(delete("Patient.name")).to_string(),
        "operation 2 (delete Patient.name): the path must find one element, and finds 2"
    );
    use PatchErrorKind::{Malformed, NotApplicable};
    for (failing, kind, words) in [
        (delete("Patient.nmae"), NotApplicable, "`name`"),
        (delete("Observation.status"), NotApplicable, "Observation"),
        (delete("Patient"), NotApplicable, "whole resource"),
        (
            delete("Patient.name.count()"),
            NotApplicable,
            "not an element",
        ),
        (delete("Patient.name["), Malformed, "path"),
        (operation("remove", "id", json!([])), Malformed, "delete"),
        (operation("replace", "id", json!([])), Malformed, "`value`"),
        (
            operation(
                "delete",
                "id",
                json!([{"name": "all", "valueBoolean": true}]),
            ),
            Malformed,
            "\"all\"",
        ),
    ] {
        let error = refusal(failing);
        assert!(
            error.kind() == kind && error.message().contains(words),
            "{error}"
        );
    }
}

#[test]
fn a_patch_cannot_nest_past_the_limit() {
    let mut limits = Limits::default();
    limits.depth = 4;
    let nested = json!({"assigner": {"identifier": {"assigner": {"display": "a"}}}});
    let deep = patch(&[add(
        "Patient",
        "identifier",
        value("valueIdentifier", nested),
    )]);
    let error = deep.apply_with(&mut patient(), &limits).unwrap_err();
    assert_eq!(error.kind(), PatchErrorKind::Limit);
}

#[derive(Clone, Debug, PartialEq, FhirResource)]
struct Checklist {
    done: Vec<bool>,
    urgent: bool,
    counts: Vec<i32>,
    step: Vec<ChecklistStep>,
    #[fhir(choice = "outcome")]
    outcome: Option<Outcome>,
}

#[derive(Clone, Debug, PartialEq, FhirElement)]
struct ChecklistStep {
    number: u32,
    dose: Option<Decimal>,
}

#[derive(Clone, Debug, PartialEq, FhirChoice)]
enum Outcome {
    Boolean(bool),
    ChecklistStep(ChecklistStep),
}

fn checklist() -> Checklist {
    let json = r#"{"resourceType":"Checklist","done":[true,false,true],"urgent":true,"counts":[1,1],"outcomeBoolean":true}"#;
    Checklist::from_json(json).unwrap()
}

#[test]
fn equal_plain_values_are_told_apart() {
    let mut list = checklist();
    let operations = [
        replace("done.last()", value("valueBoolean", json!(false))),
        replace("counts.last()", value("valueInteger", json!(2))),
    ];
    patch(&operations).apply(&mut list).unwrap();
    assert_eq!(
        (list.done, list.counts),
        (vec![true, false, false], vec![1, 2])
    );
}

#[test]
fn a_bare_field_is_never_invented_or_kept_in_silence() {
    let parts = json!([{"name": "dose", "valueDecimal": 1}]);
    for failing in [
        delete("urgent"),
        add("Checklist", "step", value("part", parts)),
    ] {
        assert!(patch(&[failing]).apply(&mut checklist()).is_err());
    }
}

#[test]
fn own_types_and_elements_have_diffs_that_keep_digits() {
    let step = ChecklistStep::from_json(r#"{"number":7,"dose":4.500}"#).unwrap();
    let (mut from, mut to) = (checklist(), checklist());
    (to.step, to.outcome) = (vec![step.clone()], Some(step.clone().into()));
    Parameters::diff(&from, &to)
        .unwrap()
        .apply(&mut from)
        .unwrap();
    assert_eq!(from.to_json(), to.to_json());

    let mut other = ChecklistStep::from_json(r#"{"number":1,"dose":4.5}"#).unwrap();
    Parameters::diff(&other, &step)
        .unwrap()
        .apply(&mut other)
        .unwrap();
    assert_eq!(other, step);
}

#[test]
fn a_profile_refuses_a_result_that_it_cannot_hold() {
    #[derive(Debug, FhirResource)]
    #[fhir(base = Patient, url = "https://example.org/gendered")]
    struct Gendered {
        gender: Code<AdministrativeGender>,
        rest: Rest<Patient>,
    }
    let mut gendered = Gendered::try_from(patient()).unwrap();
    let error = patch(&[delete("gender")]).apply(&mut gendered).unwrap_err();
    assert!(error.message().contains("Patient.gender"), "{error}");
    let other = replace("gender", value("valueCode", json!("other")));
    patch(&[other]).apply(&mut gendered).unwrap();
    assert_eq!(gendered.gender, "other");
}
