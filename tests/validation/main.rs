//! The validator: its rules, its options, and Bundles in memory and streamed.

mod bundle;
mod cost;
mod definitions;
mod invariants;
mod limits;
mod options;
mod questionnaire;
mod references;
mod resolution;
mod response;
mod rules;
mod silencing;
mod unreadable;

use fhir_resources::{R4, R5, Release, Report, Validator};

/// JSON that is written with `'` for `"`.
fn json(text: &str) -> String {
    text.replace('\'', "\"")
}

/// Each issue as `severity rule path`.
fn summary(report: &Report) -> Vec<String> {
    report
        .issues()
        .iter()
        .map(|issue| format!("{} {} {}", issue.severity(), issue.rule(), issue.path()))
        .collect()
}

fn r5_report(text: &str) -> Report {
    Validator::<R5>::new().validate_json(&json(text))
}

#[track_caller]
fn r5(text: &str, expected: &[&str]) {
    let report = r5_report(text);
    assert_eq!(summary(&report), expected, "{text}\n{report}");
}

#[track_caller]
fn r4(text: &str, expected: &[&str]) {
    let report = Validator::<R4>::new().validate_json(&json(text));
    assert_eq!(summary(&report), expected, "{text}\n{report}");
}

#[track_caller]
fn both(text: &str, expected: &[&str]) {
    r5(text, expected);
    r4(text, expected);
}

/// Validates `text` with `definitions` loaded, and gives the text of the report.
#[track_caller]
fn loaded<R: Release>(definitions: &[&str], text: &str, expected: &[&str]) -> String {
    let builder = definitions
        .iter()
        .fold(Validator::<R>::builder(), |builder, definition| {
            builder.load_json(json(definition)).unwrap()
        });
    let report = builder.build().validate_json(&json(text));
    assert_eq!(summary(&report), expected, "{text}\n{report}");
    report.to_string()
}

/// One of the specification's extensions. `value` is a member such as `'valueInteger':1`.
fn extension(name: &str, value: &str) -> String {
    format!("{{'url':'http://hl7.org/fhir/StructureDefinition/{name}',{value}}}")
}

fn patient(members: &str) -> String {
    format!("{{'resourceType':'Patient',{members}}}")
}

fn observation(members: &str) -> String {
    format!("{{'resourceType':'Observation','status':'final','code':{{'text':'a'}},{members}}}")
}
