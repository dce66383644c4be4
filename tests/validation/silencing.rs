//! An option changes only its own rule.

use fhir_resources::{Limits, R5, Severity, Validator};

use crate::{json, observation, patient, summary};

#[track_caller]
fn silenced(key: &str, text: &str, expected: &[&str]) {
    let report = Validator::<R5>::builder()
        .silence(key)
        .build()
        .validate_json(&json(text));
    assert_eq!(summary(&report), expected, "{report}");
    let lowered = Validator::<R5>::builder()
        .severity(key, Severity::Warning)
        .build();
    assert_eq!(
        lowered.validate_json(&json(text)).is_valid(),
        report.is_valid()
    );
}

#[test]
fn what_is_left_out_under_a_silenced_rule_is_judged_as_absent() {
    silenced(
        "unknown-element",
        &patient("'telecom':[{'value':'1','sistem':'phone'}],'vendor':1"),
        &["error cpt-2 Patient.telecom[0]"],
    );
    silenced(
        "json-type",
        "{'resourceType':'Observation','status':1,'code':{'text':'a'}}",
        &["error required Observation.status"],
    );
    silenced("null", &patient("'name':[null,{'given':['a',null]}]"), &[]);
    silenced(
        "null",
        &patient("'name':[null]"),
        &["error ele-1 Patient.name[0]"],
    );
}

#[test]
fn a_silenced_fault_does_not_excuse_a_code() {
    silenced(
        "empty",
        &patient("'gender':''"),
        &["error binding Patient.gender"],
    );
    silenced(
        "ele-1",
        &patient("'_gender':{'id':'a'}"),
        &["error binding Patient.gender"],
    );
    silenced(
        "binding",
        &patient("'gender':' male'"),
        &["error format Patient.gender"],
    );
}

#[test]
fn issues_that_are_no_errors_do_not_stop_the_reader() {
    let mut limits = Limits::default();
    limits.issues = 3;
    let names = ["{'text':'a','vendor':1}"; 10].join(",");
    let builder = || Validator::<R5>::builder().limits(limits.clone());
    let text = json(&patient(&format!("'name':[{names}]")));
    assert!(
        builder()
            .silence("unknown-element")
            .build()
            .validate_json(&text)
            .is_empty()
    );
    let lowered = builder()
        .severity("unknown-element", Severity::Warning)
        .build();
    let (resource, report) = lowered.read_json(&text);
    assert_eq!((resource, report.is_valid(), report.len()), (None, true, 4));
    let wrong = json(&patient(&format!("'name':[{names}],'active':1")));
    assert_eq!(lowered.validate_json(&wrong).errors().count(), 1);
}

#[test]
fn one_kind_of_format_can_be_silenced() {
    let long = "a".repeat(70);
    let text = |id: &str| observation(&format!("'id':'{id}','effectiveDateTime':'2021-13-45'"));
    let date = "error format Observation.effective";
    silenced("format:id-length", &text(&long), &[date]);
    silenced(
        "format:id-length",
        &text("a_b"),
        &["error format Observation.id", date],
    );
    silenced("format:id", &text("a_b"), &[date]);
    silenced("format:dateTime", &text("a"), &[]);
    silenced("format", &text(&long), &[]);
    let strict_dates = Validator::<R5>::builder()
        .silence("format")
        .severity("format:dateTime", Severity::Error);
    assert_eq!(
        summary(&strict_dates.build().validate_json(&json(&text(&long)))),
        [date]
    );
}

#[test]
fn a_key_that_changes_nothing_is_named() {
    let keys = [
        "per-1",
        "vs-2",
        "order",
        "format:id",
        "unknown-elemnt",
        "limit",
    ];
    let builder = keys
        .into_iter()
        .fold(Validator::<R5>::builder(), |builder, key| {
            builder.silence(key)
        });
    assert_eq!(
        builder.build().unused_options(),
        [
            "the rule \"limit\" cannot be changed",
            "no rule has the key \"unknown-elemnt\" (did you mean \"unknown-element\"?)"
        ]
    );
}
