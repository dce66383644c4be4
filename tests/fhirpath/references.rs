//! `resolve()`.

use fhir_resources::fhirpath::Environment;

use crate::{parsed, patient, resource, run};

#[test]
fn a_local_reference_leads_to_a_contained_resource_and_back() {
    let observation = resource(
        "{'resourceType':'Observation','id':'o','subject':{'reference':'#p'},'performer':[{'reference':'#none'}],\
         'contained':[{'resourceType':'Patient','id':'p','link':[{'other':{'reference':'#'}}]}]}",
    );
    assert_eq!(run("subject.resolve() is Patient", &observation), "[true]");
    assert_eq!(
        run("subject.resolve().link.other.resolve().id", &observation),
        "['o']"
    );
    assert_eq!(run("performer.resolve()", &observation), "[]");
}

#[test]
fn a_relative_reference_is_read_against_its_own_entrys_server() {
    let person = |server: &str, version: u8, gender: &str| {
        format!(
            "{{'fullUrl':'http://{server}/Patient/1','resource':\
             {{'resourceType':'Patient','id':'1','meta':{{'versionId':'{version}'}},'gender':'{gender}'}}}}"
        )
    };
    let people = [
        person("a.test", 1, "male"),
        person("b.test", 1, "female"),
        person("b.test", 2, "other"),
    ]
    .join(",");
    let gender = |reference: &str| {
        let bundle = resource(&format!(
            "{{'resourceType':'Bundle','entry':[{people},{{'fullUrl':'http://b.test/Observation/o',\
             'resource':{{'resourceType':'Observation','subject':{{'reference':'{reference}'}}}}}}]}}"
        ));
        run(
            "entry.resource.ofType(Observation).subject.resolve().gender",
            &bundle,
        )
    };
    assert_eq!(gender("Patient/1/_history/1"), "['female']");
    // Two versions fit, and either could be the wrong one.
    assert_eq!(gender("Patient/1"), "[]");
    assert_eq!(gender("Patient/1/_history/2"), "['other']");
    assert_eq!(gender("http://a.test/Patient/1"), "['male']");
    assert_eq!(gender("Patient/2"), "[]");
}

#[test]
fn a_resolver_answers_for_what_is_outside_the_value() {
    let patient = patient();
    let observation = resource(
        "{'resourceType':'Observation','performer':[{'reference':'Patient/p'},{'reference':'#p'}]}",
    );
    let environment = Environment::new().resolver(|_| Some(&patient));
    let found = parsed("performer.resolve().id")
        .evaluate_with(&observation, &environment)
        .unwrap();
    assert_eq!(found.to_json(), r#"["p"]"#);
    assert_eq!(run("performer.resolve()", &observation), "[]");
}
