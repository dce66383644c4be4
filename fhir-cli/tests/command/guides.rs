//! Guides by name, and the code systems that need no loading.

use serde_json::json;

use super::*;

/// A profile `urn:NAME` of Patient that requires one element.
pub fn profile(name: &str, base: &str, element: &str) -> String {
    let rows = json!([{"path": format!("Patient.{element}"), "min": 1}]);
    let base = if base.is_empty() {
        "http://hl7.org/fhir/StructureDefinition/Patient"
    } else {
        base
    };
    json!({
        "resourceType": "StructureDefinition", "url": format!("urn:{name}"), "name": "Example", "type": "Patient", "kind": "resource",
        "derivation": "constraint", "baseDefinition": base, "differential": {"element": rows},
    })
    .to_string()
}

pub fn manifest(id: &str, dependencies: &Value) -> String {
    let (name, version) = id.split_once('#').unwrap();
    json!({"name": name, "version": version, "fhirVersions": ["5.0.0"], "dependencies": dependencies}).to_string()
}

impl Folder {
    fn with_package(self, id: &str, dependencies: &Value, definition: &str) -> Self {
        self.with(
            &format!("cache/{id}/package/package.json"),
            manifest(id, dependencies),
        )
        .with(&format!("cache/{id}/package/definition.json"), definition)
    }
}

/// A cache with a guide that has these dependencies, and builds on `urn:base`.
fn with_guide(dependencies: &Value) -> Folder {
    Folder::new()
        .with("p.json", r#"{"resourceType":"Patient"}"#)
        .with_package(
            "my.guide#1.0.0",
            dependencies,
            &profile("guide", "urn:base", "gender"),
        )
        .with_package(
            "my.base#1.2.0",
            &json!({"my.guide": "1.0.0"}),
            &profile("base", "", "birthDate"),
        )
        .with_package("my.base#2.0.0", &json!({}), &profile("base", "", "active"))
}

#[test]
fn a_flawed_file_is_noted_and_costs_only_the_data_that_needs_it() {
    let claim = r#"{"resourceType":"Patient","meta":{"profile":["urn:typo"]}}"#;
    let folder = Folder::new()
        .with("typo.json", profile("typo", "", "birthdate"))
        .with("plain.json", r#"{"resourceType":"Patient"}"#)
        .with("claim.json", claim);
    let plain = folder.run("validate --load typo.json plain.json");
    assert_eq!(plain.status, 0);
    assert!(
        plain.err.contains("no element `birthdate`"),
        "{}",
        plain.err
    );
    assert_eq!(folder.run("validate --load typo.json claim.json").status, 1);
    assert_eq!(
        folder.run("validate --profile typo.json plain.json").status,
        2
    );
}

const VALIDATE: &str =
    "validate p.json --package-cache cache --profile urn:guide --load my.guide#1.0.0";

#[test]
fn a_dependency_is_found_by_version_wildcard_or_alias() {
    for dependencies in [
        json!({"my.base": "1.2.0", "hl7.fhir.r5.core": "5.0.0"}),
        json!({"my.base": "1.2.x"}),
        json!({"old@npm:my.base": "1.2.0"}),
        json!({"old": "npm:my.base@1.2.0"}),
    ] {
        let run = with_guide(&dependencies).run(VALIDATE);
        assert!(
            run.out.contains("Patient.gender") && run.out.contains("Patient.birthDate"),
            "{run:?}"
        );
        assert!(
            !run.out.contains("Patient.active") && !run.err.contains("note:"),
            "{run:?}"
        );
    }
}

#[test]
fn another_version_stands_in_with_a_note() {
    for (wanted, used, element) in [
        ("1.0.0", "1.2.0", "birthDate"),
        ("3.0.0", "2.0.0", "active"),
    ] {
        let run = with_guide(&json!({"my.base": wanted})).run(VALIDATE);
        assert!(run.out.contains(&format!("Patient.{element}")), "{run:?}");
        assert!(
            run.err.contains(&format!(
                "my.base#{used} is used in place of my.base#{wanted}"
            )),
            "{run:?}"
        );
    }
}

#[test]
fn what_is_missing_is_named_with_the_command_that_gets_it() {
    let folder = with_guide(&json!({"my.base": "2.0.0", "my.other": "0.1.0", "../x; rm": "1"}));
    let run = folder.run(VALIDATE);
    assert!(
        run.err
            .contains("run `fhir fetch --package-cache cache my.other#0.1.0`"),
        "{run:?}"
    );
    assert!(run.err.contains("\"../x; rm#1\" goes unchecked"), "{run:?}");
    let run = folder.run("validate p.json --package-cache cache --load my.guide#9.0.0");
    assert_eq!(run.status, 2);
    assert!(
        run.err.contains(
            "which has it as 1.0.0: get it with `fhir fetch --package-cache cache my.guide#9.0.0`"
        ),
        "{run:?}"
    );
}

#[test]
fn a_dependency_of_another_release_is_left_out_with_a_note() {
    let other = manifest("my.other#1.0.0", &json!({})).replace("5.0.0", "3.0.2");
    let folder = with_guide(&json!({"my.base": "2.0.0", "my.other": "1.0.0"}))
        .with("cache/my.other#1.0.0/package/package.json", other);
    let run = folder.run(VALIDATE);
    assert!(
        run.status == 1
            && run
                .err
                .contains("my.other#1.0.0 goes unchecked: it is not for R5"),
        "{run:?}"
    );
}

#[test]
fn a_package_that_is_given_as_a_path_takes_the_place_of_the_cached_one() {
    let folder = with_guide(&json!({"my.base": "1.2.0"}))
        .with("mine/package.json", manifest("my.base#1.2.0", &json!({})))
        .with("mine/base.json", profile("base", "", "telecom"));
    let run = folder.run(&format!("{VALIDATE} --load mine"));
    assert!(
        run.out.contains("Patient.telecom") && !run.out.contains("Patient.birthDate"),
        "{run:?}"
    );
}

#[test]
fn the_standard_cache_is_in_the_home_folder() {
    let folder = with_guide(&json!({"my.base": "2.0.0"}));
    std::fs::create_dir(folder.path(".fhir")).unwrap();
    std::fs::rename(folder.path("cache"), folder.path(".fhir/packages")).unwrap();
    let mut command = folder.command(&["schema", "--load", "my.guide", "urn:guide"]);
    command
        .env("HOME", folder.path(""))
        .env("USERPROFILE", folder.path(""));
    let schema: Value = serde_json::from_str(&finish(command, b"").out).unwrap();
    assert!(
        schema.to_string().contains(r#""required":["active"]"#),
        "{schema}"
    );
}

#[cfg(feature = "generate")]
#[test]
fn code_is_generated_for_a_guide_by_name() {
    let folder = with_guide(&json!({"my.base": "1.0.0"}));
    let run = folder.run("generate --package-cache cache --out out my.guide#1.0.0");
    assert!(
        run.status == 0 && run.err.contains("my.base#1.2.0 is used in place of"),
        "{run:?}"
    );
    let files = std::fs::read_dir(folder.path("out")).unwrap();
    let code: String = files
        .map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap())
        .collect();
    assert!(code.contains("birth_date"), "{code}");
}

const MARITAL: &str = "http://terminology.hl7.org/CodeSystem/v3-MaritalStatus";

fn married(system: &str, code: &str) -> String {
    json!({"resourceType": "Patient", "maritalStatus": {"coding": [{"system": system, "code": code}]}}).to_string()
}

#[test]
fn hl7s_code_systems_are_known_with_nothing_loaded() {
    let identifiers = "http://terminology.hl7.org/CodeSystem/v2-0203";
    let own = "http://hl7.org/fhir/contract-legalstate";
    for release in ["r4", "r5"] {
        for (system, code, status) in [
            (MARITAL, "M", 0),
            (MARITAL, "ZZ", 1),
            (own, "offered", 0),
            (own, "x", 1),
            (identifiers, "NNFIN", 0),
        ] {
            let run = pipe(
                &format!("validate --release {release}"),
                married(system, code),
            );
            assert_eq!(run.status, status, "{code}: {run:?}");
        }
    }
}

#[test]
fn a_loaded_code_system_takes_the_place_of_the_commands_copy() {
    let newer = json!({"resourceType": "CodeSystem", "url": MARITAL, "version": "99.0.0", "content": "complete", "concept": [{"code": "ZZ"}]});
    let folder = Folder::new()
        .with("p.json", married(MARITAL, "ZZ"))
        .with("newer.json", newer.to_string());
    assert!(
        folder
            .run("validate p.json")
            .out
            .contains("if it is newer, load the package that has it")
    );
    assert_eq!(folder.run("validate p.json --load newer.json").status, 0);
}
