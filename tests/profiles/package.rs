//! Publishing profiles as a package.

use fhir_resources::prelude::*;
use fhir_resources::publish::{Package, PackageFiles};
use fhir_resources::r5::*;
use serde_json::{Value, json};

use crate::examples::blood_pressure::BloodPressure;
use crate::examples::hospital_patient::HospitalPatient;
use crate::examples::package::{package, patient, reading};

fn file(files: &PackageFiles, name: &str) -> Value {
    let found = files.files().find(|(other, _)| *other == name);
    found
        .unwrap_or_else(|| panic!("no {name}"))
        .1
        .parse()
        .unwrap()
}

fn element<'a>(definition: &'a Value, id: &str) -> &'a Value {
    let mut elements = definition["snapshot"]["element"].as_array().unwrap().iter();
    elements.find(|element| element["id"] == id).unwrap()
}

fn small() -> Package<R5> {
    Package::new("example.small", "1.0.0").with::<BloodPressure>()
}

#[test]
fn a_profile_brings_all_that_it_names() {
    let files = small().example(&reading()).build().unwrap();
    assert_eq!(
        files.files().map(|(name, _)| name).collect::<Vec<_>>(),
        [
            ".index.json",
            "CodeSystem-position.json",
            "ImplementationGuide-example.small.json",
            "StructureDefinition-blood-pressure.json",
            "StructureDefinition-body-position.json",
            "StructureDefinition-vital-signs.json",
            "ValueSet-position.json",
            "example/.index.json",
            "example/Observation-seated.json",
            "package.json",
        ]
    );
    let manifest = file(&files, "package.json");
    assert_eq!(
        manifest["dependencies"],
        json!({"hl7.fhir.r5.core": "5.0.0"})
    );
    assert_eq!(manifest["canonical"], "https://example.org");
    assert_eq!(
        file(&files, ".index.json")["files"]
            .as_array()
            .unwrap()
            .len(),
        6
    );
    let guide = file(&files, "ImplementationGuide-example.small.json");
    assert_eq!(
        guide["definition"]["resource"][1]["profile"],
        json!([BloodPressure::URL])
    );
}

#[test]
fn an_enum_is_a_value_set_and_defines_only_the_authors_own_codes() {
    let files = package().build().unwrap();
    let system = file(&files, "CodeSystem-position.json");
    assert_eq!(system["url"], "https://example.org/CodeSystem/position");
    assert_eq!(
        system["concept"][2],
        json!({"code": "supine", "display": "Supine", "definition": "Lying on the back."})
    );
    let extension = file(&files, "StructureDefinition-body-position.json");
    assert_eq!(
        element(&extension, "Extension.value[x]")["binding"]["valueSet"],
        file(&files, "ValueSet-position.json")["url"]
    );
    let flags = file(&files, "ValueSet-flag.json");
    assert_eq!(
        flags["description"],
        "Where a result lies against its range."
    );
    assert_eq!(
        files
            .files()
            .filter(|(name, _)| name.starts_with("CodeSystem"))
            .count(),
        1
    );
}

#[test]
fn the_same_input_gives_the_same_archive_and_that_loads() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second] = ["a.tgz", "b.tar.gz"].map(|name| {
        package().write(folder.path().join(name)).unwrap();
        std::fs::read(folder.path().join(name)).unwrap()
    });
    assert!(first == second);
    let validator = Validator::builder()
        .load_package(&first[..])
        .unwrap()
        .build();
    let json = reading().into_declared().to_json();
    assert!(validator.validate_json(&json).is_valid());
    let report = validator.validate_json(&json.replace("sitting", "kneeling"));
    assert_eq!(
        report.errors().map(|it| it.rule()).collect::<Vec<_>>(),
        ["binding"]
    );
}

#[test]
fn a_folder_loses_the_files_of_an_earlier_run_and_no_others() {
    let folder = tempfile::tempdir().unwrap();
    small().example(&patient()).write(folder.path()).unwrap();
    std::fs::write(folder.path().join("notes.json"), "{}").unwrap();
    small().write(folder.path()).unwrap();
    let has = |name| folder.path().join(name).exists();
    assert!(has("notes.json") && !has("StructureDefinition-hospital-patient.json"));
    let error = package().write(folder.path()).unwrap_err();
    assert!(error.to_string().contains("other content"), "{error}");
}

#[test]
fn a_list_is_required_above_a_required_slice() {
    let definition = file(
        &small().build().unwrap(),
        "StructureDefinition-blood-pressure.json",
    );
    assert_eq!(element(&definition, "Observation.component")["min"], 2);
    assert_eq!(element(&definition, "Observation.category")["min"], 1);
}

#[test]
fn snapshots_take_the_specifications_words_where_the_author_has_none() {
    let core = tempfile::tempdir().unwrap();
    let status = json!({"strength": "extensible", "valueSet": "http://hl7.org/fhir/ValueSet/marital-status"});
    let definition = json!({
        "resourceType": "StructureDefinition",
        "url": "http://hl7.org/fhir/StructureDefinition/Patient",
        "fhirVersion": "5.0.0",
        "snapshot": {"element": [
            {"id": "Patient.identifier", "short": "Theirs", "definition": "Theirs.", "comment": "See [this](a.html#b)."},
            {"id": "Patient.maritalStatus", "short": "Short", "definition": "Long.", "binding": status},
        ]},
    });
    let package = || Package::new("example.small", "1.0.0").with::<HospitalPatient>();
    assert!(package().build().unwrap().notes()[0].contains("`specification`"));
    assert!(package().specification(core.path()).build().is_err());

    std::fs::write(
        core.path().join("StructureDefinition-Patient.json"),
        definition.to_string(),
    )
    .unwrap();
    let files = package().specification(core.path()).build().unwrap();
    let profile = file(&files, "StructureDefinition-hospital-patient.json");
    let words =
        |id| ["short", "definition", "comment"].map(|key| element(&profile, id)[key].clone());
    assert_eq!(
        words("Patient.maritalStatus"),
        [json!("Short"), json!("Long."), Value::Null]
    );
    assert_eq!(
        element(&profile, "Patient.maritalStatus")["binding"],
        status
    );
    assert_eq!(
        words("Patient.identifier:recordNumber"),
        [
            "The hospital's own number for the patient",
            "The hospital's own number for the patient.",
            "See [this](http://hl7.org/fhir/R5/a.html#b).",
        ]
    );
    assert_eq!(
        words("Patient.extension:interpreter")[1],
        "Whether the patient needs an interpreter."
    );
}

#[test]
fn a_dependency_keeps_what_is_under_its_url() {
    #[derive(FhirResource)]
    #[fhir(base = Observation, parent = BloodPressure, url = "https://ward.example/StructureDefinition/ward")]
    struct Ward {
        rest: Rest<Observation>,
    }
    let package = Package::new("example.ward", "0.1.0").with::<Ward>();
    let files = package
        .dependency("example.small", "1.0.0", "https://example.org")
        .build()
        .unwrap();
    assert_eq!(files.files().count(), 4);
    assert_eq!(
        file(&files, "package.json")["dependencies"]["example.small"],
        "1.0.0"
    );
}

#[test]
fn what_is_wrong_is_refused_by_name() {
    let (mut invalid, mut nameless) = (reading(), reading());
    std::mem::swap(&mut invalid.systolic.value, &mut invalid.diastolic.value);
    nameless.rest.id = None;
    for (package, words) in [
        (small().example(&invalid), "Observation/seated is not valid"),
        (
            small().example(&invalid.clone().into_declared().to_base()),
            "bp-1",
        ),
        (small().example(&nameless), "needs an id"),
        (
            small().example(&reading()).example(&reading()),
            "both be Observation/seated",
        ),
        (small().canonical("example"), "`canonical`"),
        (Package::new("Small", "1.0.0"), "lower case"),
        (Package::new("example.small", "one two"), "version"),
    ] {
        let error = package.build().unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn an_r4_guide_marks_its_examples_in_r4s_way() {
    use fhir_resources::r4;
    #[derive(FhirResource)]
    #[fhir(base = r4::Patient, url = "https://example.org/StructureDefinition/anyone")]
    struct Anyone {
        rest: Rest<r4::Patient>,
    }
    let package = Package::new("example.older", "1.0.0").example(&fhir!(Anyone { id: "a" }));
    let guide = file(
        &package.build().unwrap(),
        "ImplementationGuide-example.older.json",
    );
    assert_eq!(
        guide["definition"]["resource"][0]["exampleCanonical"],
        Anyone::URL
    );
}
