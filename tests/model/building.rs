use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::json;

use crate::{assert_valid, json_of};

#[test]
fn a_lab_order_is_built_from_plain_values() {
    let patient = fhir!(Patient { id: "p1" });
    let order = fhir!(ServiceRequest {
        status: RequestStatus::Active,
        intent: RequestIntent::Order,
        code: Coding::loinc("58410-2").with_display("CBC"),
        subject: &patient,
        occurrence: DateTime::from("2026-03-14T08:00:00Z"),
        reason: [Reference::new("Condition/c1"), Coding::snomed("84229001")],
        note: ["Fasting"],
    });
    let expected = json!({
        "resourceType": "ServiceRequest",
        "status": "active",
        "intent": "order",
        "code": {"concept": {"coding": [
            {"system": "http://loinc.org", "code": "58410-2", "display": "CBC"}
        ]}},
        "subject": {"reference": "Patient/p1"},
        "occurrenceDateTime": "2026-03-14T08:00:00Z",
        "reason": [
            {"reference": {"reference": "Condition/c1"}},
            {"concept": {"coding": [{"system": "http://snomed.info/sct", "code": "84229001"}]}}
        ],
        "note": [{"text": "Fasting"}]
    });
    assert_eq!(json_of(&order), expected);
    assert_valid(&order);
}

#[test]
fn set_and_add_build_what_the_macro_builds() {
    let mut patient = Patient::default();
    patient.active.set(true);
    patient.deceased.set(false);
    patient.managing_organization.set("Organization/1");
    let name = patient.name.add(HumanName::default());
    name.family.set("Patient");
    name.given.add("Example");
    let expected = fhir!(Patient {
        active: true,
        deceased: false,
        managing_organization: "Organization/1",
        name: [HumanName::new(["Example"], "Patient")],
    });
    assert_eq!(patient, expected);
}

#[test]
fn a_quantity_keeps_the_digits_that_it_is_given() {
    assert_eq!(
        Quantity::ucum("4.50", "mmol/L").to_json(),
        r#"{"value":4.50,"unit":"mmol/L","system":"http://unitsofmeasure.org","code":"mmol/L"}"#
    );
    assert_eq!(Quantity::ucum(12.0, "g").value.as_str(), Some("12.0"));
    assert_eq!(Duration::ucum(3, "d").value.as_str(), Some("3"));
    assert_valid(&Age::ucum(40, "a"));
}

#[test]
fn the_constructors_fill_in_the_elements_that_they_name() {
    let (one, two) = (Quantity::ucum(1, "g"), Quantity::ucum(2, "g"));
    let (low, high) = (json_of(&one), json_of(&two));
    let cases = [
        (
            json_of(&Range::new(one.clone(), two.clone())),
            json!({"low": low, "high": high}),
        ),
        (
            json_of(&Ratio::new(one, two)),
            json!({"numerator": low, "denominator": high}),
        ),
        (
            json_of(&Period::new("2025", "2026")),
            json!({"start": "2025", "end": "2026"}),
        ),
        (json_of(&Period::since("2025")), json!({"start": "2025"})),
        (
            json_of(&HumanName::new(["A", "B"], "C")),
            json!({"family": "C", "given": ["A", "B"]}),
        ),
        (
            json_of(&Identifier::new("urn:a:b", "1")),
            json!({"system": "urn:a:b", "value": "1"}),
        ),
        (
            json_of(&CodeableConcept::from_text("Cough")),
            json!({"text": "Cough"}),
        ),
        (
            json_of(&CodeableConcept::new("urn:a:b", "c").with_text("C")),
            json!({"coding": [{"system": "urn:a:b", "code": "c"}], "text": "C"}),
        ),
        (
            json_of(&ContactPoint::new(
                ContactPointSystem::Email,
                "a@example.org",
            )),
            json!({"system": "email", "value": "a@example.org"}),
        ),
        (
            json_of(&Reference::new("Patient/1").with_display("P")),
            json!({"reference": "Patient/1", "display": "P"}),
        ),
        (
            json_of(&Extension::complex("urn:a:b", [Extension::new("part", 3)])),
            json!({"url": "urn:a:b", "extension": [{"url": "part", "valueInteger": 3}]}),
        ),
    ];
    for (built, expected) in cases {
        assert_eq!(built, expected);
    }
}

#[test]
fn an_enum_of_codes_becomes_a_concept_with_its_system_and_back() {
    let concept = CodeableConcept::from(AdministrativeGender::Other);
    assert!(concept.has("http://hl7.org/fhir/administrative-gender", "other"));
    assert_eq!(concept.to_code(), Some(AdministrativeGender::Other));
    let foreign = CodeableConcept::new("urn:example:other-system", "other");
    assert_eq!(foreign.to_code::<AdministrativeGender>(), None);
}

#[test]
fn text_in_a_narrative_makes_no_markup() {
    let narrative = Narrative::from_text(NarrativeStatus::Generated, "<script>K < 3 & \"x\"");
    assert_eq!(
        narrative.div.as_str(),
        Some(
            r#"<div xmlns="http://www.w3.org/1999/xhtml">&lt;script&gt;K &lt; 3 &amp; &quot;x&quot;</div>"#
        )
    );
    assert_valid(&narrative);
}

#[test]
fn a_reference_to_a_resource_with_no_id_is_reported() {
    let patient = fhir!(Patient {
        managing_organization: &Organization::default()
    });
    let report = patient.validate();
    let paths: Vec<String> = report.errors().map(|e| e.path().to_string()).collect();
    assert!(
        paths.contains(&"Patient.managingOrganization".to_owned()),
        "{report}"
    );
}
