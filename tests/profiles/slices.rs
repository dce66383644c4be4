//! The kinds of slicing that the examples do not use.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::{Value, json};

use crate::examples::hospital_patient::RecordNumber;
use crate::verdicts::{assert_errors, with};

#[derive(Debug, FhirResource)]
#[fhir(base = Patient, url = "https://example.org/sliced")]
struct Sliced {
    #[fhir(slice = telecom, by = system, ordered, open_at_end, element(system, required, fixed = "phone"))]
    phones: Vec<ContactPoint>,
    #[fhir(slice = telecom, element(system, required, fixed = "email"))]
    email: Option<ContactPoint>,
    #[fhir(slice = address, by = exists(period), closed, element(period, max = 0))]
    home: Option<Address>,
    #[fhir(slice = address, element(period, required))]
    former: Vec<Address>,
    #[fhir(slice = identifier, by = profile("$this"))]
    number: Option<RecordNumber>,
    #[fhir(slice = name, element(family, required))]
    surname: Option<HumanName>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

#[derive(Debug, FhirResource)]
#[fhir(base = Patient, parent = Sliced, url = "https://example.org/resliced")]
#[fhir(element(telecom:phones, by = r#use))]
struct Resliced {
    #[fhir(slice = telecom, name = "phones/mobile", element(r#use, required, fixed = "mobile"))]
    mobile: ContactPoint,
    #[fhir(slice = telecom, name = "email", element(rank, required))]
    mail: Option<ContactPoint>,
    #[fhir(rest)]
    rest: Rest<Patient>,
}

fn patient(list: &str, items: Value) -> Value {
    with(json!({"resourceType": "Patient"}), list, items)
}

fn telecom(systems: &[&str]) -> Value {
    patient(
        "/telecom",
        systems
            .iter()
            .map(|system| json!({"system": system, "value": "1"}))
            .collect(),
    )
}

fn read(json: &Value) -> Sliced {
    assert_errors::<Sliced>(json, &[]);
    Sliced::from_json(&json.to_string()).unwrap()
}

#[test]
fn ordered_slices_come_in_the_order_of_their_fields_and_other_items_last() {
    assert_eq!(
        read(&telecom(&["phone", "phone", "email", "fax"]))
            .phones
            .len(),
        2
    );
    assert_errors::<Sliced>(
        &telecom(&["email", "phone"]),
        &["Patient.telecom[1] slicing"],
    );
    assert_errors::<Sliced>(&telecom(&["fax", "phone"]), &["Patient.telecom[0] slicing"]);
}

#[test]
fn an_added_item_takes_its_place_among_ordered_slices() {
    let mut patient = read(&telecom(&["phone", "fax"]));
    patient.email = Some(ContactPoint::new(ContactPointSystem::Email, "1"));
    assert_eq!(
        patient.to_json().parse::<Value>().unwrap(),
        telecom(&["phone", "email", "fax"])
    );
}

#[test]
fn presence_tells_slices_apart() {
    let (home, former) = (json!({"city": "Here"}), json!({"period": {"end": "2020"}}));
    let found = read(&patient("/address", json!([former, home, former])));
    assert_eq!((found.home.is_some(), found.former.len()), (true, 2));
    assert_errors::<Sliced>(
        &patient("/address", json!([home, home])),
        &["Patient.address cardinality"],
    );
}

#[test]
fn a_profile_tells_slices_apart() {
    let number = |value| json!({"system": "https://example.org/record-number", "value": value});
    let found = read(&patient(
        "/identifier",
        json!([number("1"), number("00000002")]),
    ));
    assert_eq!(
        (
            found.number.unwrap().value.as_str(),
            found.rest.identifier.len()
        ),
        ("00000002", 1)
    );
}

#[test]
fn with_no_discriminator_an_item_is_in_the_slice_whose_rules_it_keeps() {
    let found = read(&patient(
        "/name",
        json!([{"text": "Pat"}, {"family": "Example"}]),
    ));
    assert_eq!(
        (
            found.surname.unwrap().family.as_str(),
            found.rest.name.len()
        ),
        (Some("Example"), 1)
    );
}

#[test]
fn a_child_narrows_its_parents_slice_and_slices_it_again() {
    let json = with(
        telecom(&["phone", "phone"]),
        "/telecom/1/use",
        json!("mobile"),
    );
    assert_errors::<Resliced>(&json, &[]);
    assert_eq!(
        Resliced::from_json(&json.to_string())
            .unwrap()
            .rest
            .telecom
            .len(),
        1
    );
    assert_errors::<Resliced>(
        &telecom(&["phone", "email"]),
        &[
            "Patient.telecom required",
            "Patient.telecom[1].rank required",
        ],
    );
}

#[test]
fn a_lenient_profile_warns_of_a_slice_that_it_cannot_tell_and_keeps_the_item() {
    #[derive(Debug, FhirResource)]
    #[fhir(base = Patient, url = "https://example.org/vague", lenient)]
    struct Vague {
        #[fhir(slice = identifier, by = system)]
        number: Option<Identifier>,
        #[fhir(rest)]
        rest: Rest<Patient>,
    }
    let json = patient("/identifier", json!([{"value": "1"}]));
    assert_errors::<Vague>(&json, &[]);
    let vague = Vague::from_json(&json.to_string()).unwrap();
    assert_eq!((&vague.number, vague.rest.identifier.len()), (&None, 1));
    assert!(
        vague
            .validate()
            .warnings()
            .any(|issue| issue.rule() == "not-checked")
    );
}
