//! What a `Validator` can be told.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use fhir_resources::prelude::*;
use fhir_resources::r5::Resource;
use fhir_resources::{Limits, R5, Resolved, Severity, Validator, ValidatorBuilder};

use crate::{json, observation, patient, summary};

#[track_caller]
fn check(builder: ValidatorBuilder<R5>, text: &str, expected: &[&str]) {
    let report = builder.build().validate_json(&json(text));
    assert_eq!(summary(&report), expected, "{report}");
}

fn limited(change: fn(&mut Limits)) -> ValidatorBuilder<R5> {
    let mut limits = Limits::default();
    change(&mut limits);
    Validator::builder().limits(limits)
}

#[test]
fn a_rule_can_be_silenced_or_given_another_severity() {
    let text = patient("'name':[{'use':'old'}],'telecom':[{'value':'1'}],'gender':'x'");
    let builder = Validator::builder()
        .silence("binding")
        .severity("cpt-2", Severity::Warning)
        .severity("empty-name", Severity::Error);
    check(
        builder,
        &text,
        &[
            "error empty-name Patient.name[0]",
            "warning cpt-2 Patient.telecom[0]",
        ],
    );
}

#[test]
fn a_rule_on_a_malformed_value_does_not_pass_in_silence_when_formats_are_silenced() {
    let text = observation("'effectivePeriod':{'start':'2021-02-29','end':'2020'}");
    check(
        Validator::builder(),
        &text,
        &["error format Observation.effective.start"],
    );
    check(
        Validator::builder().silence("format"),
        &text,
        &["warning not-checked Observation.effective"],
    );
}

#[test]
fn best_practice_is_off_until_it_is_asked_for() {
    let text = patient("'active':true");
    check(Validator::builder(), &text, &[]);
    check(
        Validator::builder().best_practice(true),
        &text,
        &["warning dom-6 Patient"],
    );
    check(
        Validator::builder().best_practice(true).silence("dom-6"),
        &text,
        &[],
    );
    check(
        Validator::builder().severity("dom-6", Severity::Error),
        &text,
        &["error dom-6 Patient"],
    );
}

#[test]
fn a_terminology_check_judges_codings_and_open_bindings() {
    let builder =
        Validator::builder().terminology(|query| match (query.system(), query.value_set()) {
            (Some("a:b"), None) => Some(query.code() == "right"),
            (None, Some(set)) if set.ends_with("all-languages") => Some(query.code() == "nl"),
            _ => None,
        });
    let codings = "[{'system':'a:b','code':'right'},{'system':'a:b','code':'wrong'},{'system':'a:c','code':'wrong'}]";
    let text = patient(&format!(
        "'language':'en','maritalStatus':{{'coding':{codings}}}"
    ));
    check(
        builder,
        &text,
        &[
            "error binding Patient.language",
            "error terminology Patient.maritalStatus.coding[1].code",
        ],
    );
}

#[test]
fn a_loaded_code_system_judges_codes_only_if_it_is_complete() {
    let text = patient(
        "'maritalStatus':{'coding':[{'system':'a:b','code':'right'},{'system':'a:b','code':'wrong'}]}",
    );
    let loaded = |content: &str| {
        let system = format!(
            "{{'resourceType':'CodeSystem','url':'a:b','status':'active','content':'{content}','concept':[{{'code':'right'}}]}}"
        );
        Validator::builder().load_json(json(&system)).unwrap()
    };
    check(
        loaded("complete"),
        &text,
        &["error terminology Patient.maritalStatus.coding[1].code"],
    );
    check(loaded("fragment"), &text, &[]);
}

#[test]
fn a_resolver_is_asked_once_and_feeds_targets_and_invariants() {
    let calls = Arc::new(AtomicUsize::new(0));
    let counter = calls.clone();
    let builder = Validator::builder().resolver(move |reference| {
        counter.fetch_add(1, Ordering::Relaxed);
        let found = |text: &str| Resolved::Found(Resource::from_json(&json(text)).unwrap());
        match reference {
            "a:patient" => found(&patient("'id':'1'")),
            "Group/1" => {
                found("{'resourceType':'Group','member':[{'entity':{'reference':'a:patient'}}]}")
            }
            "Device/gone" => Resolved::Missing,
            _ => Resolved::Unknown,
        }
    });
    let text = observation(
        "'subject':{'reference':'a:patient'},'encounter':{'reference':'a:patient'},'performer':[{'reference':'Patient/2'}],\
         'specimen':{'reference':'Group/1'},'device':{'reference':'Device/gone'}",
    );
    let expected = [
        "error reference-target Observation.encounter",
        "error obs-9 Observation.specimen",
        "error reference-missing Observation.device",
    ];
    check(builder, &text, &expected);
    assert_eq!(calls.load(Ordering::Relaxed), 4);
}

#[test]
fn the_limit_on_issues_keeps_errors_first_and_never_changes_the_verdict() {
    let names = "'name':[{'use':'old'},{'use':'old'},{'use':'old'}]";
    let two = || limited(|limits| limits.issues = 2);
    let (first, second) = (
        "warning empty-name Patient.name[0]",
        "warning empty-name Patient.name[1]",
    );
    check(
        two(),
        &patient(names),
        &[first, second, "warning limit Patient"],
    );
    check(
        two(),
        &patient(&format!("{names},'gender':'x'")),
        &[
            first,
            "error binding Patient.gender",
            "warning limit Patient",
        ],
    );
    check(
        limited(|limits| limits.issues = 0).silence("limit"),
        &patient("'gender':'x'"),
        &["error limit Patient"],
    );
}

#[test]
fn a_rule_that_runs_out_of_work_does_not_pass() {
    let text = "{'resourceType':'Questionnaire','status':'draft','item':[{'linkId':'a','type':'url'},{'linkId':'b','type':'url'}]}";
    let report = limited(|limits| limits.path_work = 1)
        .build()
        .validate_json(&json(text));
    assert!(
        report
            .errors()
            .any(|issue| issue.message().starts_with("que-2 could not be evaluated")),
        "{report}"
    );
}

#[test]
fn a_validator_is_shared_between_threads() {
    let validator = Validator::<R5>::builder().silence("binding").build();
    let resource = Resource::from_json(&json(&patient("'gender':'x'"))).unwrap();
    assert!(!resource.validate().is_valid());
    std::thread::scope(|scope| {
        scope.spawn(|| assert!(validator.validate(&resource).is_empty()));
        scope.spawn(|| assert!(validator.clone().validate(&resource).is_empty()));
    });
}
