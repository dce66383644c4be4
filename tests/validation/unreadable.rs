//! What could not be read is reported once, and hides nothing else.

use fhir_resources::{R5, Validator};

use crate::{json, patient, r5_report, summary};

/// The paths of the errors.
#[track_caller]
fn errors_at(text: &str, expected: &[&str]) {
    let report = r5_report(text);
    let paths: Vec<String> = report
        .issues()
        .iter()
        .map(|issue| issue.path().to_string())
        .collect();
    assert_eq!(paths, expected, "{report}");
    assert_eq!(report.errors().count(), paths.len(), "{report}");
}

#[test]
fn an_unreadable_element_is_not_missing() {
    errors_at(
        "{'resourceType':'Observation','status':1}",
        &["Observation.status", "Observation.code"],
    );
    errors_at(
        "{'resourceType':'Observation','Status':'final','code':{'text':[]}}",
        &["Observation.Status", "Observation.code.text"],
    );
}

#[test]
fn an_unreadable_element_fails_no_invariant() {
    errors_at(
        &patient("'telecom':[{'system':1,'value':'1'}]"),
        &["Patient.telecom[0].system"],
    );
    errors_at(
        &patient("'extension':[{'url':'a:b','valueColour':'red'}]"),
        &["Patient.extension[0].valueColour"],
    );
    errors_at(
        &patient("'contained':{},'managingOrganization':{'reference':'#a'}"),
        &["Patient.contained"],
    );
    errors_at(
        &patient(
            "'contained':[{'resourceType':'Organization','id':'a','name':'A'}],'managingOrganization':{'reference':1}",
        ),
        &["Patient.managingOrganization.reference"],
    );
}

#[test]
fn an_invariant_on_other_elements_still_runs() {
    errors_at(
        &patient("'telecom':[{'rank':'1','value':'1'}]"),
        &["Patient.telecom[0].rank", "Patient.telecom[0]"],
    );
}

#[test]
fn later_items_keep_the_indices_of_the_input() {
    errors_at(
        &patient("'name':[1,{'given':[2,'']}]"),
        &[
            "Patient.name[0]",
            "Patient.name[1].given[0]",
            "Patient.name[1].given[1]",
        ],
    );
    errors_at(
        "{'resourceType':'Bundle','type':'collection','entry':[null,{'fullUrl':'a:b','resource':{'id':'a'}},{'fullUrl':'a:c','resource':{'resourceType':'Basic'}}]}",
        &[
            "Bundle.entry[0]",
            "Bundle.entry[1].resource",
            "Bundle.entry[2].resource.code",
        ],
    );
}

#[test]
fn the_value_is_given_only_if_it_was_read_whole() {
    let read = |text: &str| Validator::<R5>::new().read_json(&json(text));
    let (resource, report) = read(&patient("'gender':'x'"));
    assert!(resource.is_some());
    assert_eq!(summary(&report), ["error binding Patient.gender"]);
    for text in [&patient("'gender':1"), "{"] {
        let (resource, report) = read(text);
        assert!(resource.is_none() && !report.is_valid(), "{text}");
    }
}
