//! `fhir generate` on what the derive exports, and on rules below an extension's value.

use fhir_codegen::Guide;
use fhir_resources::prelude::*;
use fhir_resources::publish::Package;
use fhir_resources::r5::*;
use serde_json::json;

use crate::{generate, profile};

#[derive(FhirResource)]
#[fhir(base = Observation, url = "https://example.org/StructureDefinition/swab")]
struct Swab {
    #[fhir(binding = ["final", "amended"])]
    status: Code<ObservationStatus>,
    #[fhir(binding = Site)]
    body_site: CodeableConcept,
    #[fhir(binding = Method)]
    method: CodeableConcept,
    rest: Rest<Observation>,
}

#[derive(FhirCode)]
#[fhir(system = "https://example.org/CodeSystem/site")]
enum Site {
    /// Through a nostril.
    Nose,
    Throat,
}

#[derive(FhirCode)]
#[fhir(system = "https://example.org/CodeSystem/method")]
enum Method {
    Dry,
    #[fhir(system = "urn:example:other")]
    Wet,
}

#[track_caller]
fn assert_has(guide: &Guide, pieces: &[&str]) {
    let text: String = guide.files().map(|(_, text)| text).collect();
    let dense = |text: &str| text.split_whitespace().collect::<String>();
    for piece in pieces {
        assert!(dense(&text).contains(&dense(piece)), "no {piece} in {text}");
    }
    assert_eq!(guide.notes(), []);
}

const STATUS: &str =
    r#"binding(system = "http://hl7.org/fhir/observation-status", codes = ["amended", "final"])"#;

#[test]
fn a_package_gives_its_enums_and_its_bindings_back() {
    let folder = tempfile::tempdir().unwrap();
    Package::new("example.swabs", "1.0.0")
        .with::<Swab>()
        .write(folder.path())
        .unwrap();
    let guide = Guide::generate::<R5>(folder.path()).unwrap();
    assert_has(
        &guide,
        &[
            STATUS,
            "binding = Site",
            "binding = Method",
            "/// Through a nostril. Nose,",
        ],
    );
}

#[test]
fn one_definition_gives_the_bindings_that_it_contains_back() {
    let definition = Swab::structure_definition_json().unwrap().parse().unwrap();
    let sites =
        r#"binding(system = "https://example.org/CodeSystem/site", codes = ["nose", "throat"])"#;
    assert_has(
        &generate(&[definition]).unwrap(),
        &[
            STATUS,
            sites,
            r#"#[fhir(system = "https://example.org/CodeSystem/method")] Dry"#,
        ],
    );
}

#[test]
fn rules_below_the_value_of_an_extension_are_kept() {
    let mut extension = profile(
        "Reason",
        json!([{"id": "Extension.value[x]", "path": "Extension.value[x]", "type": [{"code": "CodeableConcept"}]}]),
    );
    extension["type"] = json!("Extension");
    extension["kind"] = json!("complex-type");
    extension["baseDefinition"] = json!("http://hl7.org/fhir/StructureDefinition/Extension");
    let of_type = json!([{"code": "Extension", "profile": ["https://example.org/Reason"]}]);
    let patient = profile(
        "Explained",
        json!([
            {"id": "Patient.extension:reason", "path": "Patient.extension", "sliceName": "reason", "type": of_type},
            {"id": "Patient.extension:reason.value[x].text", "path": "Patient.extension.value[x].text", "min": 1, "maxLength": 5},
        ]),
    );
    let rule = "element(value(CodeableConcept).text, required, max_length = 5)";
    assert_has(&generate(&[extension, patient]).unwrap(), &[rule]);
}

#[test]
fn a_concept_that_the_profile_spells_out_is_filled_in() {
    let element = |path: &str, fixed: &str, value: &str| json!({"id": path, "path": path, "min": 1, fixed: value});
    let patient = profile(
        "Married",
        json!([
            element("Patient.maritalStatus", "short", "Married"),
            element("Patient.maritalStatus.coding", "short", "A code"),
            element(
                "Patient.maritalStatus.coding.system",
                "fixedUri",
                "urn:example:status"
            ),
            element("Patient.maritalStatus.coding.code", "fixedCode", "M"),
        ]),
    );
    assert_has(&generate(&[patient]).unwrap(), &["#[fhir(filled)]"]);
}
