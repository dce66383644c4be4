use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::json;

use crate::{json_of, read};

#[test]
fn a_choice_gives_its_value_only_as_the_type_that_it_has() {
    let mut result = fhir!(Observation {
        effective: DateTime::from("2026-03"),
        value: Quantity::ucum("14.50", "g/dL"),
    });
    assert!(result.value.as_type::<Range>().is_none());
    assert_eq!(result.value.to_type::<bool>(), None);
    assert_eq!(result.effective.to_type::<Instant>(), None);
    assert_eq!(result.effective.to_type::<DateTime>().unwrap(), "2026-03");

    result.value.as_type_mut::<Quantity>().unwrap().unit = None;
    let quantity: &Quantity = result.value.as_type().unwrap();
    assert_eq!(
        (quantity.value.as_str(), &quantity.unit),
        (Some("14.50"), &None)
    );
}

#[test]
fn a_plain_type_is_not_given_where_it_would_lose_an_extension() {
    let flagged = Boolean::from(true).with_extension(Extension::new("urn:a:b", "unconfirmed"));
    let patient = fhir!(Patient {
        deceased: flagged.clone()
    });
    assert_eq!(patient.deceased.to_type::<bool>(), None);
    assert_eq!(patient.deceased.to_type(), Some(flagged));
}

#[test]
fn a_value_in_a_unit_is_never_one_in_another_unit_or_a_bound() {
    let exact = Quantity::ucum("14.50", "g/dL");
    assert_eq!(exact.value_in("g/dL").unwrap().as_str(), Some("14.50"));
    assert_eq!(exact.value_in("g/L"), None);
    let bound = fhir!(Quantity {
        comparator: QuantityComparator::LessThan,
        ..exact.clone()
    });
    assert_eq!(bound.value_in("g/dL"), None);
    let local = fhir!(Quantity {
        system: "urn:example:units",
        ..exact
    });
    assert_eq!(local.value_in("g/dL"), None);
}

#[test]
fn primitives_compare_with_plain_values() {
    let patient = fhir!(Patient {
        active: true,
        gender: AdministrativeGender::Female,
        birth_date: "1974-12",
    });
    assert_eq!(patient.active.value(), Some(true));
    assert!(patient.gender.unwrap() == AdministrativeGender::Female);
    assert!(patient.birth_date.unwrap() == "1974-12");
    assert!(Decimal::from("14.50") == 14.5 && Decimal::from("14.50") < 14.51);
    let births = Integer::from(3);
    assert!(births > 2 && births == 3);
}

#[test]
fn codings_and_identifiers_are_found_by_system_in_any_field() {
    let order: ServiceRequest = read(&json!({
        "resourceType": "ServiceRequest",
        "identifier": [{"value": "0"}, {"system": "urn:a", "value": "1"}, {"system": "urn:a", "value": "2"}],
        "requisition": {"system": "urn:b", "value": "3"},
        "category": [
            {"coding": [{"system": "urn:b", "code": "x"}]},
            {"coding": [{"system": "urn:b", "code": "y"}, {"system": "urn:a", "code": "z"}]}
        ],
        "code": {"concept": {"coding": [{"system": "http://loinc.org", "code": "58410-2"}]}}
    }));
    assert_eq!(
        order.identifier.by_system("urn:a").unwrap().value.as_str(),
        Some("1")
    );
    assert!(order.identifier.has("urn:a", "2") && !order.identifier.has("urn:a", "0"));
    assert!(order.requisition.has("urn:b", "3"));
    let codes = order
        .category
        .all_by_system("urn:b")
        .map(|coding| coding.code.as_str());
    assert_eq!(codes.collect::<Vec<_>>(), [Some("x"), Some("y")]);
    assert!(
        !order.category.has("urn:b", "z"),
        "system and code must be in one coding"
    );
    assert!(order.code.has(Coding::LOINC, "58410-2"));
    assert!(order.performer_type.by_system("urn:a").is_none());
}

#[test]
fn a_concept_is_labelled_by_its_text_then_a_display_then_a_code() {
    let mut concept = fhir!(CodeableConcept {
        coding: [Coding::loinc("718-7")]
    });
    assert_eq!(concept.label(), Some("718-7"));
    concept
        .coding
        .add(Coding::snomed("1").with_display("Shown"));
    assert_eq!(concept.label(), Some("Shown"));
    assert_eq!(concept.with_text("Typed").label(), Some("Typed"));
}

#[test]
fn setting_an_extension_by_url_leaves_one_in_the_place_of_the_first() {
    let mut patient = fhir!(Patient {
        extension: [
            Extension::new("urn:a", 1),
            Extension::new("urn:b", 2),
            Extension::new("urn:c", 3),
            Extension::new("urn:b", 4),
        ]
    });
    assert_eq!(patient.extension.all_by_url("urn:b").count(), 2);
    patient.extension.set_by_url("urn:b", "text");
    patient.extension.set_by_url("urn:d", true);
    assert_eq!(patient.extension.remove_by_url("urn:a"), 1);
    assert_eq!(
        json_of(&patient)["extension"],
        json!([
            {"url": "urn:b", "valueString": "text"},
            {"url": "urn:c", "valueInteger": 3},
            {"url": "urn:d", "valueBoolean": true}
        ])
    );
}

#[test]
fn a_primitive_has_extensions_by_url_too() {
    let mut date = Date::from("1974-12-25");
    date.extensions_mut()
        .set_by_url("urn:time", Time::from("14:35:45"));
    let found = date.extensions().by_url("urn:time").unwrap();
    assert_eq!(found.value.to_type::<Time>().unwrap(), "14:35:45");
}

#[test]
fn any_resource_gives_its_id_and_meta_and_its_own_type() {
    let mut resource = Resource::from(Patient::default());
    assert!(resource.set_id("1"));
    resource.meta_mut().unwrap().version_id.set("2");
    assert_eq!(resource.id(), Some("1"));
    assert_eq!(resource.meta().unwrap().version_id.as_str(), Some("2"));

    let error = resource.into_type::<Observation>().unwrap_err();
    assert_eq!(
        error.to_string(),
        "the resource's type is Patient, not Observation"
    );
    let patient: Patient = error.into_value().into_type().unwrap();
    assert_eq!(patient.id.as_str(), Some("1"));
}

#[test]
fn a_resource_of_an_unknown_type_refuses_changes() {
    let json = json!({"resourceType": "Reading", "id": "1", "value": 1});
    let mut resource: Resource = read(&json);
    assert_eq!(resource.id(), Some("1"));
    assert!(!resource.set_id("2") && resource.meta_mut().is_none());
    assert_eq!(json_of(&resource), json);
}

#[derive(Debug, PartialEq, FhirExtension)]
#[fhir(url = "https://example.org/donor")]
struct Donor {
    value: bool,
}

#[test]
fn extensions_are_set_found_and_removed_by_type() {
    let mut list = vec![Extension::new("urn:a", 1)];
    assert_eq!(list.by_type::<Donor>().unwrap(), None);
    list.add(Donor { value: true });
    list.add(Donor { value: false });
    assert_eq!(list.by_type().unwrap(), Some(Donor { value: true }));
    assert_eq!(list.all_by_type::<Donor>().unwrap().len(), 2);

    list.set_by_type(Donor { value: false });
    assert_eq!(
        list[1..],
        [Extension::new("https://example.org/donor", false)]
    );
    assert_eq!((list.remove_by_type::<Donor>(), list.len()), (1, 1));
}

#[test]
fn an_extension_that_its_type_cannot_hold_is_an_error_and_not_absent() {
    let list = [Extension::new("https://example.org/donor", "yes")];
    let report = list.by_type::<Donor>().unwrap_err();
    assert_eq!(report.issues()[0].path().to_string(), "Extension.value");
    assert!(list.all_by_type::<Donor>().is_err());
}
