use fhir_resources::prelude::*;
use fhir_resources::r5::Resource;
use fhir_resources::{JsonPatch, Limits, PatchError, PatchErrorKind};

const RESULT: &str = r#"{"resourceType":"Observation","status":"final","valueQuantity":{"value":4.50},"note":[{"text":"a"},{"text":"b"}]}"#;

fn patched(patch: &str) -> Result<String, PatchError> {
    let mut resource = Resource::from_json(RESULT).unwrap();
    let outcome = JsonPatch::parse(patch).and_then(|patch| patch.apply(&mut resource));
    assert!(outcome.is_ok() || resource.to_json() == RESULT);
    outcome.map(|()| resource.to_json())
}

#[test]
fn every_operation_keeps_digits() {
    let patch = r#"[
        {"op": "test", "path": "/valueQuantity", "value": {"value": 45e-1}},
        {"op": "add", "path": "/referenceRange", "value": [{"high": {"value": 1.000000000000000000010}}]},
        {"op": "copy", "from": "/valueQuantity", "path": "/referenceRange/0/low"},
        {"op": "move", "from": "/note/0", "path": "/note/-"},
        {"op": "replace", "path": "/status", "value": "amended"},
        {"op": "remove", "path": "/valueQuantity"}
    ]"#;
    assert_eq!(
        patched(patch).unwrap(),
        r#"{"resourceType":"Observation","status":"amended","note":[{"text":"b"},{"text":"a"}],"referenceRange":[{"low":{"value":4.50},"high":{"value":1.000000000000000000010}}]}"#
    );
    let parsed = JsonPatch::parse(patch).unwrap();
    assert_eq!(parsed.to_string().parse(), Ok(parsed));
}

#[test]
fn a_list_goes_with_its_last_item() {
    let patch = r#"[{"op":"remove","path":"/note/0"},{"op":"remove","path":"/note/0"}]"#;
    assert!(!patched(patch).unwrap().contains("note"));
}

#[test]
fn a_failure_changes_nothing_and_names_its_operation() {
    use PatchErrorKind::{Malformed, NotApplicable, TestFailed};
    for (failing, kind) in [
        (r#""op":"test","path":"/status","value":"x""#, TestFailed),
        (
            r#""op":"replace","path":"/issued","value":"x""#,
            NotApplicable,
        ),
        (r#""op":"remove","path":"/note/01""#, NotApplicable),
        (r#""op":"add","path":"/note/3","value":{}"#, NotApplicable),
        (
            r#""op":"add","path":"/colour","value":"red""#,
            NotApplicable,
        ),
        (
            r#""op":"add","path":"/note/-","value":{"text":1}"#,
            NotApplicable,
        ),
        (
            r#""op":"add","path":"/resourceType","value":"Basic""#,
            NotApplicable,
        ),
        (r#""op":"move","from":"/note","path":"/note/0""#, Malformed),
        (r#""op":"add","path":"/status""#, Malformed),
        (r#""op":"remove","path":"status""#, Malformed),
        (r#""op":"remove","path":"/a~2""#, Malformed),
        (r#""op":"delete","path":"/status""#, Malformed),
    ] {
        let fine = r#"{"op":"add","path":"/id","value":"a"}"#;
        let error = patched(&format!("[{fine},{{{failing}}},{fine}]")).unwrap_err();
        assert_eq!(
            (error.kind(), error.operation()),
            (kind, Some(1)),
            "{error}"
        );
    }
}

#[test]
fn a_result_past_a_limit_is_an_error_of_that_kind() {
    let mut limits = Limits::default();
    limits.decimal_digits = 4;
    let patch = r#"[{"op":"replace","path":"/valueQuantity/value","value":1.23456}]"#;
    let patch = JsonPatch::parse(patch).unwrap();
    let error = patch.apply_with(&mut Resource::from_json(RESULT).unwrap(), &limits);
    assert_eq!(error.unwrap_err().kind(), PatchErrorKind::Limit);
}

#[test]
fn copies_of_copies_stop_at_the_limit() {
    let doubling = [r#"{"op":"copy","from":"/note","path":"/note/-"}"#; 40].join(",");
    let mut limits = Limits::default();
    limits.resource_bytes = 1 << 16;
    let patch = JsonPatch::parse(&format!("[{doubling}]")).unwrap();
    let error = patch.apply_with(&mut Resource::from_json(RESULT).unwrap(), &limits);
    assert_eq!(error.unwrap_err().kind(), PatchErrorKind::Limit);
}
