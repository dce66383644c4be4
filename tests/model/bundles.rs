use std::collections::HashSet;

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use fhir_resources::{BaseType, OtherResource};
use serde_json::{Value, json};

use crate::{assert_valid, json_of, read};

fn result(code: &str, value: &str) -> Observation {
    fhir!(Observation {
        status: ObservationStatus::Final,
        code: Coding::loinc(code),
        value: Quantity::ucum(value, "g/dL"),
    })
}

#[test]
fn the_haemoglobin_values_come_out_of_a_bundle_in_order() {
    let mut bundle = Bundle::new(BundleType::Collection);
    bundle.push(result("718-7", "14.50"));
    bundle.push(fhir!(Patient { active: true }));
    bundle.push(result("1751-7", "4.1"));
    bundle.push(result("718-7", "9"));
    assert_valid(&bundle);

    let values: Vec<String> = bundle
        .resources_of::<Observation>()
        .filter(|result| result.code.has(Coding::LOINC, "718-7"))
        .filter_map(|result| result.value.as_type::<Quantity>()?.value_in("g/dL"))
        .map(Decimal::to_string)
        .collect();
    assert_eq!(values, ["14.50", "9"]);

    for patient in bundle.resources_of_mut::<Patient>() {
        patient.id.set("changed");
    }
    assert_eq!(
        bundle.into_resources().nth(1).unwrap().id(),
        Some("changed")
    );
}

#[test]
fn each_entry_gets_a_uuid_of_its_own_which_resolves_to_it() {
    let mut bundle = Bundle::new(BundleType::Collection);
    let patient = |number: usize| {
        fhir!(Patient {
            id: number.to_string()
        })
    };
    let references: Vec<Reference> = (0..200).map(|n| bundle.push(patient(n))).collect();
    for (number, reference) in references.iter().enumerate() {
        let urn: Uuid = reference.reference.as_str().unwrap().parse().unwrap();
        assert_eq!(
            urn.as_str().unwrap().as_bytes()[23],
            b'4',
            "{urn} is of version 4"
        );
        assert_eq!(bundle.resolve(reference), Some(&patient(number).into()));
    }
    assert_eq!(references.iter().collect::<HashSet<_>>().len(), 200);
}

#[test]
fn a_transaction_has_a_request_for_each_entry() {
    let mut bundle = Bundle::transaction();
    let patient =
        bundle.push_create_if_none_exists(fhir!(Patient { active: true }), "urn:a:b", "1");
    bundle.push_create(fhir!(Observation {
        subject: patient.clone(),
        ..result("718-7", "1")
    }));
    bundle.push_update("o2", result("718-7", "2"));
    bundle.push_delete("Observation", "o3");
    assert_valid(&bundle);

    let json = json_of(&bundle);
    let entries = json["entry"].as_array().unwrap();
    let requests: Value = entries
        .iter()
        .map(|entry| entry["request"].clone())
        .collect();
    let expected = json!([
        {"method": "POST", "url": "Patient", "ifNoneExist": "identifier=urn%3Aa%3Ab|1"},
        {"method": "POST", "url": "Observation"},
        {"method": "PUT", "url": "Observation/o2"},
        {"method": "DELETE", "url": "Observation/o3"}
    ]);
    assert_eq!(requests, expected);
    assert_eq!(entries[2]["resource"]["id"], "o2");
    assert_eq!(
        entries[1]["resource"]["subject"]["reference"],
        entries[0]["fullUrl"]
    );
}

#[test]
fn text_in_a_request_stays_one_value_or_one_step() {
    let mut bundle = Bundle::transaction();
    bundle.push_create_if_none_exists(Patient::default(), "a|b", "1,2&active=true");
    bundle.push_delete("Patient", "1/../2?x");
    bundle.push_delete("Patient", "..");
    let entries = &json_of(&bundle)["entry"];
    assert_eq!(
        entries[0]["request"]["ifNoneExist"],
        "identifier=a%5C%7Cb|1%5C%2C2%26active%3Dtrue"
    );
    assert_eq!(entries[1]["request"]["url"], "Patient/1%2F..%2F2%3Fx");
    assert_eq!(entries[2]["request"]["url"], "Patient/%2E%2E");
}

#[test]
fn a_document_starts_with_its_composition_whenever_that_is_added() {
    let mut document = Bundle::document(Identifier::new("urn:a:b", "1"), "2026-03-14T12:00:00Z");
    let author = document.push(fhir!(Practitioner { active: true }));
    let patient = document.push(fhir!(Patient { active: true }));
    document.push(fhir!(Composition {
        status: CompositionStatus::Final,
        r#type: Coding::loinc("18842-5"),
        subject: [patient],
        date: "2026-03-14",
        author: [author],
        title: "Discharge summary",
    }));
    assert_valid(&document);
    let types: Vec<&str> = document.resources().map(Resource::resource_type).collect();
    assert_eq!(types, ["Composition", "Practitioner", "Patient"]);
}

fn two_servers() -> Bundle {
    let patient = |base: &str, id: &str, version: &str| {
        json!({"fullUrl": format!("{base}/Patient/{id}"), "resource":
            {"resourceType": "Patient", "id": id, "meta": {"versionId": version}}})
    };
    read(&json!({"resourceType": "Bundle", "entry": [
        {"fullUrl": "https://b.example/Observation/o", "resource": {
            "resourceType": "Observation",
            "contained": [{"resourceType": "Patient", "id": "1", "meta": {"versionId": "contained"}}]
        }},
        patient("https://a.example", "1", "a"),
        patient("https://b.example", "1", "b"),
        patient("https://a.example", "2", "old"),
        patient("https://a.example", "2", "new"),
        patient("https://a.example", "3", "only"),
    ]}))
}

#[test]
fn a_reference_resolves_only_if_exactly_one_entry_fits() {
    let bundle = two_servers();
    let version = |literal: &str| bundle.resolve(&literal.into())?.meta()?.version_id.as_str();
    assert_eq!(version("Patient/3"), Some("only"));
    assert_eq!(version("https://a.example/Patient/1"), Some("a"));
    assert_eq!(version("Patient/2/_history/old"), Some("old"));
    for literal in [
        "Patient/1",
        "Patient/2",
        "Patient/3/_history/9",
        "Group/3",
        "https://c.example/Patient/3",
    ] {
        assert_eq!(version(literal), None, "{literal}");
    }
}

#[test]
fn a_reference_within_an_entry_is_relative_to_that_entry() {
    let bundle = two_servers();
    let version = |literal: &str| {
        let patient: &Patient = bundle.resolve_from(&bundle.entry[0], &literal.into())?;
        patient.meta.as_ref()?.version_id.as_str()
    };
    assert_eq!(version("Patient/1"), Some("b"));
    assert_eq!(version("#1"), Some("contained"));
    assert_eq!(version("https://a.example/Patient/3"), Some("only"));
    assert_eq!(
        version("Patient/3"),
        None,
        "that one is on the other server"
    );
}

#[test]
fn a_resource_of_ones_own_travels_in_a_bundle() {
    #[derive(Debug, PartialEq, FhirResource)]
    struct Reading {
        value: Decimal,
    }
    let reading = Reading {
        value: "1.50".into(),
    };
    let mut bundle = Bundle::new(BundleType::Collection);
    let reference = bundle.push(OtherResource::new(&reading));
    let received = Bundle::from_json(&bundle.to_json()).unwrap();
    let other: &OtherResource = received.resolve(&reference).unwrap().as_type().unwrap();
    assert_eq!(other.parse::<Reading>().unwrap(), reading);
}

#[test]
fn generic_code_picks_resources_with_public_bounds() -> Result<(), Box<dyn std::error::Error>> {
    fn first<T: FhirResource + BaseType>(bundle: Bundle) -> Result<T, Box<dyn std::error::Error>> {
        assert_eq!(bundle.resources_of::<T>().count(), 1);
        Ok(bundle
            .into_resources()
            .next()
            .ok_or("no entry")?
            .into_type()?)
    }
    let mut bundle = Bundle::new(BundleType::Collection);
    bundle.push(result("718-7", "9"));
    bundle.push(Patient::default());
    assert!(first::<Patient>(bundle.clone()).is_err());
    assert_eq!(first::<Observation>(bundle)?, result("718-7", "9"));
    Ok(())
}
