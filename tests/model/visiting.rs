use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::json;

use crate::{json_of, read};

fn bundle() -> Bundle {
    let alias = json!({"url": "https://example.org/alias", "valueHumanName": {"text": "B"}});
    read(&json!({"resourceType": "Bundle", "entry": [{"resource": {
        "resourceType": "Patient",
        "contained": [{"resourceType": "Practitioner", "name": [{"text": "A"}], "birthDate": "1960-01-02"}],
        "name": [{"text": "C"}, {"text": "D", "period": {"start": "2001-02-03"}}],
        "gender": "other",
        "birthDate": "1970-03-04",
        "_birthDate": {"extension": [alias]},
        "contact": [{"name": {"text": "E"}}],
    }}]}))
}

#[test]
fn every_value_of_a_type_is_found_with_its_place() {
    let mut found = Vec::new();
    let visit = |name: &HumanName, path: &fhir_resources::Path| {
        found.push(format!("{} {}", name.text.as_str().unwrap(), path.dotted()));
    };
    bundle().for_each_value(visit).unwrap();
    assert_eq!(
        found,
        [
            "A entry.0.resource.contained.0.name.0",
            "C entry.0.resource.name.0",
            "D entry.0.resource.name.1",
            "B entry.0.resource.birthDate.extension.0.value",
            "E entry.0.resource.contact.0.name",
        ]
    );
    let mut count = 0;
    bundle()
        .for_each_value::<Code<AdministrativeGender>>(|_, _| count += 1)
        .unwrap();
    bundle()
        .for_each_value::<Code<NameUse>>(|_, _| count += 10)
        .unwrap();
    assert_eq!(count, 1);
}

#[test]
fn values_change_and_emptied_ones_go_with_what_held_only_them() {
    let mut bundle = bundle();
    let clear = |name: &mut HumanName, _: &_| name.text = None;
    bundle.for_each_value_mut(clear).unwrap();
    let to_year = |date: &mut Date, _: &_| *date = date.as_str().unwrap()[..4].into();
    bundle.for_each_value_mut(to_year).unwrap();
    assert_eq!(
        json_of(&bundle)["entry"][0]["resource"],
        json!({
            "resourceType": "Patient",
            "contained": [{"resourceType": "Practitioner", "birthDate": "1960"}],
            "name": [{"period": {"start": "2001-02-03"}}],
            "gender": "other",
            "birthDate": "1970",
        })
    );
}

#[test]
fn a_primitive_in_a_list_changes_in_its_place() {
    let mut name = HumanName::new(["a", "b", "c"], "x");
    name.for_each_value_mut::<FhirString>(|text, _| match text.as_str() {
        Some("a") => *text = "A".into(),
        Some("b") => *text = FhirString::default(),
        _ => {}
    })
    .unwrap();
    assert_eq!(name, HumanName::new(["A", "c"], "x"));
}

#[test]
fn what_cannot_be_seen_or_changed_is_an_error() {
    let mut bundle = bundle();
    bundle.push(read::<Resource>(
        &json!({"resourceType": "Diary", "name": [{"text": "F"}]}),
    ));
    let report = bundle
        .for_each_value_mut::<HumanName>(|_, _| {})
        .unwrap_err();
    assert_eq!(
        report.issues()[0].path().to_string(),
        "Bundle.entry[1].resource"
    );

    #[derive(FhirResource)]
    struct Diary {
        author: String,
    }
    let mut diary = Diary {
        author: "G".to_owned(),
    };
    assert!(
        diary
            .for_each_value_mut::<FhirString>(|text, _| *text = Default::default())
            .is_err()
    );
    diary
        .for_each_value_mut::<FhirString>(|text, _| *text = "H".into())
        .unwrap();
    assert_eq!(diary.author, "H");
}

#[test]
fn a_profile_changes_in_its_fields_and_in_its_rest() {
    #[derive(FhirResource)]
    #[fhir(base = Patient, url = "https://example.org/named")]
    struct Named {
        name: HumanName,
        rest: Rest<Patient>,
    }
    let name = HumanName::new(["A"], "B");
    let mut named = fhir!(Named {
        name: &name,
        contact: [PatientContact { name }]
    });
    named
        .for_each_value_mut::<HumanName>(|name, _| name.given.clear())
        .unwrap();
    assert!(!named.to_json().contains("given"));
    assert!(
        named
            .for_each_value_mut::<HumanName>(|name, _| name.family = None)
            .is_err()
    );
    assert_eq!(named.name.family.as_str(), Some("B"));
}
