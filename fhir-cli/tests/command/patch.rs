use crate::{Folder, GOOD, finish, utf16};

const OLD: &str =
    r#"{"resourceType":"Observation","status":"final","valueQuantity":{"value":4.50}}"#;
const NEW: &str =
    r#"{"resourceType":"Observation","status":"amended","valueQuantity":{"value":4.500}}"#;

fn folder() -> Folder {
    Folder::new().with("old.json", OLD).with("new.json", NEW)
}

#[test]
fn either_kind_of_diff_patches_the_first_into_the_second() {
    for (line, sign) in [("diff", "Parameters"), ("diff --json-patch", "\"op\"")] {
        let diff = folder().run(&format!("{line} old.json new.json"));
        diff.says(0, &[sign, "4.500"]);
        let folder = folder();
        let command = folder.command(&["patch", "--compact", "-", "old.json"]);
        assert_eq!(finish(command, diff.out.as_bytes()).out, format!("{NEW}\n"));
    }
}

#[test]
fn a_patch_that_fails_prints_nothing_and_names_the_operation() {
    let patch = r#"[{"op":"remove","path":"/status"},{"op":"remove","path":"/code"}]"#;
    let run = folder().with("p.json", patch).run("patch p.json old.json");
    run.says(1, &["p.json: operation 2 (remove /code)"]);
    assert_eq!(run.out, "");
}

#[test]
fn a_json_patch_may_be_in_utf16() {
    let patch = utf16(
        r#"[{"op":"add","path":"/id","value":"a"}]"#,
        u16::to_le_bytes,
    );
    let run = folder()
        .with("p.json", patch)
        .run("patch -c p.json old.json");
    run.says(0, &[r#""id":"a""#, "4.50"]);
}

#[test]
fn wrong_operands_are_named() {
    let folder = folder()
        .with("patient.json", GOOD)
        .with("two.ndjson", format!("{OLD}\n{NEW}\n"))
        .with(
            "bad.json",
            r#"{"resourceType":"Observation","staus":"final"}"#,
        );
    for (line, status, words) in [
        ("diff old.json patient.json", 1, "one type"),
        ("diff old.json two.ndjson", 1, "holds several"),
        ("diff bad.json old.json", 1, "staus"),
        ("patch new.json old.json", 1, "is a Parameters"),
        ("patch absent.json old.json", 2, "cannot read absent.json"),
        ("diff - -", 2, "standard input"),
    ] {
        folder.run(line).says(status, &[words]);
    }
}

#[test]
fn xml_is_patched_and_stays_xml() {
    let xml = |name: &str| folder().run(&format!("fmt -c --to xml {name}")).out;
    let folder = folder().with("old.xml", xml("old.json"));
    let diff = folder.run("diff old.xml new.json");
    diff.says(0, &["<Parameters"]);
    let run = folder.with("p.xml", diff.out).run("patch -c p.xml old.xml");
    assert_eq!(run.out, xml("new.json"));
}
