//! What a profile's StructureDefinition says.

use fhir_resources::prelude::*;
use fhir_resources::r5::*;
use serde_json::{Value, json};

use crate::examples::blood_pressure::{BloodPressure, Systolic};
use crate::examples::hospital_patient::{HospitalPatient, TrialEnrolment};
use crate::examples::vital_signs::VitalSigns;

fn definition<P: FhirProfile>() -> Value {
    P::structure_definition_json().unwrap().parse().unwrap()
}

fn element<'a>(definition: &'a Value, part: &str, id: &str) -> Option<&'a Value> {
    definition[part]["element"]
        .as_array()
        .unwrap()
        .iter()
        .find(|element| element["id"] == id)
}

#[test]
fn the_header_comes_from_the_attributes_and_the_doc_comment() {
    /// Said by the comment.
    #[derive(FhirResource)]
    #[fhir(base = Patient, url = "https://example.org/named", name = "Other", title = "A title")]
    #[fhir(version = "1.2.0", publisher = "Example", status = retired)]
    struct Named {
        #[fhir(rest)]
        rest: Rest<Patient>,
    }
    let definition = definition::<Named>();
    let header = [
        "url",
        "name",
        "title",
        "version",
        "publisher",
        "status",
        "description",
        "type",
    ]
    .map(|key| &definition[key]);
    assert_eq!(
        header,
        [
            "https://example.org/named",
            "Other",
            "A title",
            "1.2.0",
            "Example",
            "retired",
            "Said by the comment.",
            "Patient"
        ]
    );
}

#[test]
fn a_parents_rules_are_in_the_snapshot_and_not_in_the_differential() {
    let definition = definition::<BloodPressure>();
    assert_eq!(definition["baseDefinition"], VitalSigns::URL);
    assert_eq!(
        element(&definition, "snapshot", "Observation.category:VSCat").unwrap()["min"],
        1
    );
    assert!(element(&definition, "differential", "Observation.category:VSCat").is_none());
    let code = element(
        &definition,
        "differential",
        "Observation.component:systolic.code",
    )
    .unwrap();
    assert_eq!(
        code["patternCodeableConcept"],
        crate::samples::loinc("8480-6")
    );
}

#[test]
fn a_field_gives_its_comment_its_flags_and_its_types_url() {
    let definition = definition::<HospitalPatient>();
    let number = element(
        &definition,
        "differential",
        "Patient.identifier:recordNumber",
    )
    .unwrap();
    assert_eq!(
        (&number["definition"], &number["mustSupport"]),
        (
            &json!("The hospital's own number for the patient."),
            &json!(true)
        )
    );
    assert_eq!(
        number["type"],
        json!([{"code": "Identifier", "profile": ["https://example.org/StructureDefinition/record-number"]}])
    );
}

#[test]
fn an_extension_states_its_context_and_its_parts() {
    let definition = definition::<TrialEnrolment>();
    assert_eq!(
        definition["context"],
        json!([{"type": "element", "expression": "Patient"}])
    );
    assert_eq!(
        element(&definition, "snapshot", "Extension.extension:site.url").unwrap()["fixedUri"],
        "site"
    );
    assert_eq!(
        element(&definition, "snapshot", "Extension.value[x]").unwrap()["max"],
        "0"
    );
}

#[test]
fn an_element_with_no_url_has_no_definition_of_its_own() {
    assert!(Systolic::structure_definition_json().is_err());
}

#[test]
fn a_profiles_schema_has_its_fixed_values() {
    let schema: Value = VitalSigns::json_schema().parse().unwrap();
    assert!(
        schema.to_string().contains(r#"{"const":"vital-signs"}"#),
        "{schema}"
    );
    assert!(!Observation::json_schema().contains("vital-signs"));
}

#[cfg(feature = "whole")]
#[test]
fn each_examples_definition_is_valid() {
    let package = crate::examples::package::package().build().unwrap();
    for (name, json) in package.files().filter(|(name, _)| name.contains('-')) {
        let report = Resource::from_json(json).unwrap().validate();
        assert!(report.is_valid(), "{name}: {report}");
    }
}
