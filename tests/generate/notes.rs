//! What the types cannot say is never left out in silence.

use serde_json::{Value, json};

use crate::{generate, profile};

fn only_note(mut element: Value, id: &str) -> String {
    (element["id"], element["path"]) = (id.into(), id.into());
    let guide = generate(&[profile("Case", json!([element]))]).unwrap();
    let [note] = guide.notes() else {
        panic!("{id}: expected one note, got {:?}", guide.notes());
    };
    assert_eq!(
        (note.profile(), note.element()),
        ("https://example.org/Case", id)
    );
    note.to_string()
}

#[test]
fn each_rule_that_is_left_out_gets_a_note() {
    let cases = [
        (
            "Patient.colour",
            json!({"min": 1}),
            "has no element `colour`",
        ),
        (
            "Patient.name",
            json!({"min": 2, "max": "1"}),
            "2, is more than its greatest, 1",
        ),
        (
            "Patient.active",
            json!({"type": [{"code": "string"}]}),
            "the type string is not allowed here",
        ),
        (
            "Patient.active",
            json!({"fixedString": "yes"}),
            "is not a value of type boolean",
        ),
        (
            "Patient.gender",
            json!({"fixedCode": "none"}),
            "does not allow it here",
        ),
        (
            "Patient.birthDate",
            json!({"mustHaveValue": true}),
            "`mustHaveValue` is left out",
        ),
        (
            "Patient.name",
            json!({"constraint": [{"key": "a-1", "expression": "given.exists("}]}),
            "the invariant a-1 is left out",
        ),
        (
            "Patient.maritalStatus",
            json!({"binding": {"strength": "required", "valueSet": "https://example.org/absent"}}),
            "only where that value set is loaded",
        ),
        (
            "Patient.maritalStatus",
            json!({"binding": {"strength": "required", "valueSet": "#contained"}}),
            "not an absolute URL",
        ),
        (
            "Patient.address",
            json!({"type": [{"code": "Address", "profile": ["https://example.org/absent"]}]}),
            "is not in the package",
        ),
    ];
    for (id, element, expected) in cases {
        let note = only_note(element, id);
        assert!(note.contains(expected), "{note}");
    }
}

#[test]
fn a_missing_parent_gets_a_note() {
    let mut child = profile("Child", json!([]));
    child["baseDefinition"] = "https://example.org/absent".into();
    let guide = generate(&[child]).unwrap();
    assert!(
        guide.notes()[0]
            .message()
            .ends_with("the parent's rules are left out")
    );
}

#[test]
fn a_logical_model_gets_a_note_and_no_type() {
    let mut model = profile("Form", json!([]));
    (model["kind"], model["type"]) = ("logical".into(), "https://example.org/Form".into());
    let guide = generate(&[model]).unwrap();
    assert!(
        guide.notes()[0]
            .message()
            .starts_with("no type is generated")
    );
    assert_eq!(
        guide.files().map(|(name, _)| name).collect::<Vec<_>>(),
        ["mod.rs"]
    );
}

#[test]
fn a_note_is_one_line_with_no_control_characters() {
    let note = only_note(json!({"min": 1}), "Patient.a\u{1b}[2J\nerror: b");
    assert!(!note.contains(char::is_control), "{note:?}");
}
