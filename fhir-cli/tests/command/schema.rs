//! What a schema accepts and refuses is checked with a published validator, in `.ci/steps/schema`.

use serde_json::{Value, json};

use super::Folder;
use super::validate::NAMED;

fn schema(folder: &Folder, line: &str) -> Value {
    let run = folder.run(line);
    let schema: Value = serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{run:?}"));
    for reference in run.out.split("\"#/definitions/").skip(1) {
        let name = reference.split('"').next().unwrap();
        assert!(
            schema["definitions"].get(name).is_some(),
            "{name} is not defined"
        );
    }
    schema
}

#[test]
fn describes_a_type_and_says_what_it_cannot() {
    let schema = schema(&Folder::new(), "schema Observation");
    assert_eq!(
        schema["allOf"],
        json!([{"$ref": "#/definitions/Observation"}])
    );
    let observation = &schema["definitions"]["Observation"];
    assert_eq!(
        (
            &observation["required"],
            &observation["additionalProperties"]
        ),
        (&json!(["resourceType", "code"]), &json!(false))
    );
    assert_eq!(observation["properties"]["status"]["enum"][0], "registered");
    assert_eq!(
        observation["properties"]["component"]["items"]["$ref"],
        "#/definitions/Observation.component"
    );
    assert!(schema["description"].as_str().unwrap().contains("obs-6"));
}

#[test]
fn follows_the_release() {
    let size = |line| {
        schema(&Folder::new(), line)["definitions"]["Attachment"]["properties"]["size"]["$ref"]
            .clone()
    };
    assert_eq!(size("schema Attachment"), "#/definitions/integer64");
    assert_eq!(
        size("schema --release r4 Attachment"),
        "#/definitions/unsignedInt"
    );
}

#[test]
fn lays_a_profile_over_its_base() {
    let schema = schema(
        &Folder::new().with("named.json", NAMED),
        "schema named.json",
    );
    assert_eq!(
        schema["allOf"],
        json!([{"$ref": "#/definitions/Patient"}, {"$ref": "#/definitions/Named"}])
    );
    assert!(
        schema["definitions"]["Named"]["allOf"]
            .as_array()
            .unwrap()
            .contains(&json!({"required": ["name"]}))
    );
}

#[test]
fn suggests_a_type() {
    Folder::new()
        .run("schema patient")
        .says(2, &["did you mean Patient?"]);
}
