//! Expressions on an author's own types.

use fhir_resources::fhirpath::ErrorKind;
use fhir_resources::prelude::*;
use fhir_resources::r5::{HumanName, Patient, Quantity};

use crate::{parsed, patient, refusal, resource, run};

#[derive(Debug, FhirResource)]
#[fhir(invariant(
    key = "rdg-1",
    expr = "site.all(depth <= %resource.limit)",
    human = "No site is past the limit"
))]
struct Reading {
    status: Status,
    limit: i32,
    taken_at: Option<DateTime>,
    #[fhir(choice = "value")]
    value: Option<ReadingValue>,
    site: Vec<Site>,
}

#[derive(Debug, FhirElement)]
struct Site {
    label: String,
    depth: u32,
    sore: Option<bool>,
}

#[derive(Debug, FhirChoice)]
enum ReadingValue {
    Quantity(Box<Quantity>),
    String(String),
}

#[derive(Debug, FhirCode)]
enum Status {
    Final,
    EnteredInError,
}

#[derive(Debug, FhirResource)]
#[fhir(base = Patient, url = "https://example.org/StructureDefinition/named")]
struct Named {
    #[fhir(min = 1)]
    name: Vec<HumanName>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn reading() -> Reading {
    Reading::from_json(
        r#"{"resourceType": "Reading", "status": "entered-in-error", "limit": 5, "takenAt": "2026-03",
            "valueString": "high", "site": [{"label": "a", "depth": 2, "sore": true}, {"label": "b", "depth": 5}]}"#,
    )
    .unwrap()
}

#[test]
fn plain_rust_fields_are_primitives_under_their_json_names() {
    let reading = reading();
    assert_eq!(run("Reading.status", &reading), "['entered-in-error']");
    assert_eq!(run("takenAt > @2025", &reading), "[true]");
    assert_eq!(run("site.where(sore).label", &reading), "['a']");
    assert_eq!(run("site.depth.sum() + limit", &reading), "[12]");
    assert_eq!(
        run("value.ofType(string) | value.ofType(Quantity)", &reading),
        "['high']"
    );
}

#[test]
fn a_result_holds_the_authors_own_struct() {
    let reading = reading();
    let sites = parsed("site.last()").evaluate(&reading).unwrap();
    assert_eq!(sites[0].get::<Site>().unwrap().label, "b");
    assert_eq!(run("label", &reading.site[0]), "['a']");
}

#[test]
fn a_rust_name_is_not_an_element() {
    assert_eq!(
        refusal("taken_at", &reading()).message(),
        "Reading has no element `taken_at` (did you mean `takenAt`?)"
    );
    assert_eq!(
        parsed("site.lable").check::<Reading>().unwrap_err().kind(),
        ErrorKind::Type
    );
}

#[test]
fn an_authors_invariant_runs_in_validation() {
    let mut reading = reading();
    assert!(reading.validate().is_empty());
    reading.limit = 4;
    assert_eq!(reading.validate().issues()[0].rule(), "rdg-1");
}

#[test]
fn a_profile_is_seen_as_its_base() {
    let named = Named::from_json(&patient().to_json()).unwrap();
    assert_eq!(
        run("Patient.name.family | gender", &named),
        "['Example','Sample','other']"
    );
}

#[test]
fn a_resource_that_the_model_lacks_shows_its_type_and_id_and_refuses_more() {
    let bundle = resource(
        "{'resourceType':'Bundle','entry':[{'resource':{'resourceType':'Reading','id':'r','limit':1}}]}",
    );
    assert_eq!(run("entry.resource.ofType(Reading).id", &bundle), "['r']");
    assert_eq!(
        refusal("entry.resource.limit", &bundle).kind(),
        ErrorKind::Unanswered
    );
}
