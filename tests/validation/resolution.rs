//! Validation, FHIRPath and the methods of `Bundle` agree on where a reference leads.

use fhir_resources::fhirpath::Expression;
use fhir_resources::prelude::*;
use fhir_resources::r5::{Bundle, Observation, Patient, Validator};

use crate::{json, observation};

const URN: &str = "urn:uuid:00000000-0000-4000-8000-000000000001";
const OTHER_URN: &str = "urn:uuid:00000000-0000-4000-8000-000000000002";
const RESOLVES: &str = "entry[0].resource.subject.resolve().exists()";

/// Whether `reference`, in an entry with the fullUrl `from`, leads to version 1 of a Patient at one of `targets`.
#[track_caller]
fn resolves(from: &str, reference: &str, targets: &[&str]) -> bool {
    let holder = observation(&format!("'id':'o','subject':{{'reference':'{reference}'}}"));
    let target = |url| {
        format!(
            ",{{'fullUrl':'{url}','resource':{{'resourceType':'Patient','id':'1','meta':{{'versionId':'1'}}}}}}"
        )
    };
    let targets: String = targets.iter().map(target).collect();
    let text = json(&format!(
        "{{'resourceType':'Bundle','type':'collection','entry':[{{'fullUrl':'{from}','resource':{holder}}}{targets}]}}"
    ));
    let bundle = Bundle::from_json(&text).unwrap();

    let subject = bundle
        .resources_of::<Observation>()
        .next()
        .unwrap()
        .subject
        .as_ref()
        .unwrap();
    let by_method = bundle
        .resolve_from::<Patient>(&bundle.entry[0], subject)
        .is_some();
    let by_fhirpath = Expression::parse(RESOLVES)
        .unwrap()
        .evaluate(&bundle)
        .unwrap()
        .as_bool();
    let profile = json(&format!(
        "{{'resourceType':'StructureDefinition','url':'urn:p','name':'P','kind':'resource','type':'Bundle',\
         'baseDefinition':'http://hl7.org/fhir/StructureDefinition/Bundle','derivation':'constraint','differential':\
         {{'element':[{{'id':'Bundle','path':'Bundle','constraint':[{{'key':'p-1','severity':'error','expression':'{RESOLVES}'}}]}}]}}}}"
    ));
    let validator = Validator::builder()
        .load_json(&profile)
        .unwrap()
        .profile("urn:p")
        .unwrap()
        .build();
    let report = validator.validate(&bundle);
    let by_invariant = report
        .issues()
        .iter()
        .all(|issue| !issue.to_string().contains("p-1") && issue.rule() != "p-1");
    assert_eq!(
        (by_fhirpath, by_invariant),
        (Some(by_method), by_method),
        "{report}"
    );
    by_method
}

#[test]
fn a_relative_reference_stays_on_the_server_of_its_entry() {
    let from = "http://a.test/Observation/o";
    assert!(resolves(
        from,
        "Patient/1",
        &["http://b.test/Patient/1", "http://a.test/Patient/1"]
    ));
    assert!(!resolves(from, "Patient/1", &["http://b.test/Patient/1"]));
    assert!(!resolves(from, "Patient/1", &[URN]));
}

#[test]
fn without_a_server_a_type_and_an_id_find_only_one_entry_that_names_none() {
    let from = "urn:uuid:00000000-0000-4000-8000-000000000003";
    assert!(resolves(from, "Patient/1", &[URN]));
    assert!(!resolves(from, "Patient/1", &[URN, OTHER_URN]));
    assert!(!resolves(from, "Patient/1", &["http://a.test/Patient/1"]));
}

#[test]
fn an_absolute_reference_is_a_full_url_and_its_version_must_match() {
    let target = "http://b.test/Patient/1";
    assert!(resolves(OTHER_URN, URN, &[URN]));
    assert!(resolves(URN, target, &[target]));
    assert!(resolves(
        URN,
        "http://b.test/Patient/1/_history/1",
        &[target]
    ));
    assert!(!resolves(
        URN,
        "http://b.test/Patient/1/_history/2",
        &[target]
    ));
    assert!(!resolves(URN, target, &[target, target]));
}
