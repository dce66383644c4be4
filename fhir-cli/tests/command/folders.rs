use super::{BAD, Folder, GOOD};

#[test]
fn a_folder_is_walked_in_order_of_name() {
    let folder = Folder::new()
        .with("in/b/c.json", GOOD)
        .with("in/c.json", GOOD)
        .with("in/a.ndjson", GOOD)
        .with("in/.git/d.json", BAD);
    let run = folder.run("validate --output json in");
    let sources: Vec<String> = run
        .records()
        .iter()
        .map(|record| record["source"].as_str().unwrap().replace('\\', "/"))
        .collect();
    assert_eq!(
        (run.status, sources),
        (
            0,
            ["in/a.ndjson", "in/b/c.json", "in/c.json"]
                .map(String::from)
                .into()
        )
    );
}

#[test]
fn what_is_not_fhir_is_skipped_with_a_note_unless_it_is_named() {
    let log = "{\"eventId\":\"kickoff\"}\n{\"eventDetail\":{\"resourceType\":\"Patient\"}}\n";
    let folder = Folder::new()
        .with("log.ndjson", log)
        .with("package.json", "{\"name\":\"a\"}")
        .with("README.md", "# A")
        .with("p.json", GOOD);
    folder.run("validate .").says(
        0,
        &[
            "log.ndjson: not FHIR",
            "package.json: not FHIR",
            "README.md: not named",
            "1 resource in 1 file",
        ],
    );
    assert_eq!(folder.run("validate --quiet .").err, "");
    folder.run("validate log.ndjson").says(1, &["resourceType"]);
}

#[test]
fn what_may_be_a_damaged_resource_is_not_skipped() {
    for content in [
        String::new(),
        "{\"id\":\"a\",".to_owned(),
        "{\"resourcetype\":\"Patient\"}".to_owned(),
        "{\"resource_type\":\"Patient\"}".to_owned(),
        format!("{{\"id\":\"a\"}}\n{GOOD}"),
    ] {
        Folder::new()
            .with("a.json", content)
            .with("p.json", GOOD)
            .run("validate .")
            .says(1, &["a.json:1", "1 invalid"]);
    }
}

#[test]
fn a_folder_with_no_fhir_is_not_called_valid() {
    Folder::new()
        .with("a.xml", "<project/>")
        .run("validate .")
        .says(2, &["root element is no resource", "found no FHIR files"]);
}

#[cfg(unix)]
#[test]
fn links_are_followed_but_not_in_circles() {
    let folder = Folder::new()
        .with("in/p.json", GOOD)
        .with("out/q.json", BAD);
    std::os::unix::fs::symlink("../out", folder.path("in/linked")).unwrap();
    std::os::unix::fs::symlink(".", folder.path("in/loop")).unwrap();
    folder
        .run("validate in")
        .says(1, &["2 resources in 2 files", "skipped in/loop"]);
}
