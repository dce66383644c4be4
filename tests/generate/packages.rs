//! Reading a package, and writing the files.

use std::fs;

use fhir_codegen::Guide;
use fhir_resources::{R4, R5};
use serde_json::json;

use crate::{fixture, generate, package, profile};

fn names(guide: &Guide) -> Vec<&str> {
    guide.files().map(|(name, _)| name).collect()
}

#[test]
fn an_archive_gives_the_same_code_as_its_folder() {
    let scratch = tempfile::tempdir().unwrap();
    let path = scratch.path().join("guide.tgz");
    let file = fs::File::create(&path).unwrap();
    let mut archive = tar::Builder::new(flate2::write::GzEncoder::new(file, Default::default()));
    archive.append_dir_all("package", fixture("guide")).unwrap();
    archive.into_inner().unwrap().finish().unwrap();

    let from_folder = Guide::generate::<R5>(&fixture("guide")).unwrap();
    assert!(
        Guide::generate::<R5>(&path)
            .unwrap()
            .files()
            .eq(from_folder.files())
    );
}

#[test]
fn of_a_dependency_only_what_the_guide_uses_is_generated() {
    let mut child = profile("Child", json!([]));
    child["baseDefinition"] = "https://example.org/Parent|1.0".into();
    let dependency = package(&[profile("Parent", json!([])), profile("Unused", json!([]))]);
    let guide =
        Guide::generate_with::<R5>(package(&[child]).path(), &[dependency.path().into()]).unwrap();
    assert_eq!(names(&guide), ["child.rs", "mod.rs", "parent.rs"]);
}

#[test]
fn an_extension_of_r4_itself_gets_a_type_without_its_outdated_context() {
    let url = "http://hl7.org/fhir/StructureDefinition/patient-birthPlace";
    let slice =
        json!({"id": "Patient.extension:place", "type": [{"code": "Extension", "profile": [url]}]});
    let guide = Guide::generate::<R4>(package(&[profile("Case", json!([slice]))]).path()).unwrap();
    let (_, text) = guide
        .files()
        .find(|(name, _)| *name == "birth_place.rs")
        .unwrap();
    assert!(
        text.contains("pub value: Address") && !text.contains("context"),
        "{text}"
    );
}

#[test]
fn no_two_types_share_a_name_or_a_file_and_none_hides_one_of_the_model() {
    let given = ["ABC", "Abc", "Patient", "Result", "type", "1st", "/", "Mod"];
    let guide = generate(&given.map(|name| profile(name, json!([])))).unwrap();
    let expected = "abc.rs abc_profile.rs mod.rs mod_profile.rs patient_profile.rs profile.rs \
        profile1st.rs result_profile.rs type_type.rs";
    assert_eq!(names(&guide).join(" "), expected);
}

#[test]
fn a_package_that_cannot_be_used_is_an_error_that_says_why() {
    let circular = |name: &str, parent: &str| {
        let mut circular = profile(name, json!([]));
        circular["baseDefinition"] = format!("https://example.org/{parent}").into();
        circular
    };
    let broken = package(&[]);
    fs::write(broken.path().join("broken.json"), "{\n  \"url\": }").unwrap();
    fs::write(broken.path().join("text.tgz"), "no archive").unwrap();
    let cases = [
        (
            generate(&[circular("A", "B"), circular("B", "A")]),
            "example.org/A: its bases are circular",
        ),
        (
            generate(&[json!([1]), json!({"resourceType": "Patient"})]),
            "holds no StructureDefinition",
        ),
        (
            Guide::generate::<R4>(&fixture("guide")),
            "is for FHIR 5.0.0",
        ),
        (
            Guide::generate::<R5>(broken.path()),
            "broken.json: broken JSON: expected a value: text in double quotes, a number, true, false, `{` or `[`, at line 2, column 10",
        ),
        (
            Guide::generate::<R5>(&broken.path().join("text.tgz")),
            "text.tgz: ",
        ),
        (
            Guide::generate::<R5>(&broken.path().join("absent")),
            "absent: ",
        ),
    ];
    for (result, expected) in cases {
        let message = result.unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn writing_replaces_generated_files_and_never_those_of_the_user() {
    let guide = generate(&[profile("Case", json!([]))]).unwrap();
    let scratch = tempfile::tempdir().unwrap();
    let (case, root) = (
        scratch.path().join("case.rs"),
        scratch.path().join("mod.rs"),
    );
    guide.write(scratch.path()).unwrap();
    guide.write(scratch.path()).unwrap();

    fs::remove_file(&case).unwrap();
    fs::write(&root, "mod mine;").unwrap();
    let error = guide.write(scratch.path()).unwrap_err().to_string();
    assert!(error.contains("mod.rs: was not generated"), "{error}");
    assert_eq!(fs::read_to_string(&root).unwrap(), "mod mine;");
    assert!(!case.exists());
}
