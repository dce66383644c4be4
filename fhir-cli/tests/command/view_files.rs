//! The files that `fhir view` writes.

use std::io::Write;

use super::Folder;
use super::view::{NAMES, TWO, TWO_AS_CSV};

fn folder() -> Folder {
    Folder::new()
        .with("names.json", NAMES)
        .with("export/data.ndjson", TWO)
}

fn listing(folder: &Folder, name: &str) -> Vec<String> {
    let entries = std::fs::read_dir(folder.path(name)).unwrap();
    let mut names =
        Vec::from_iter(entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()));
    names.sort();
    names
}

#[test]
fn the_name_of_the_file_says_its_format() {
    let folder = folder();
    folder
        .run("view --out t.CSV names.json export")
        .says(0, &["wrote t.CSV: 3 rows from 2 Patient resources"]);
    assert_eq!(folder.read("t.CSV"), TWO_AS_CSV);
    folder
        .run("view --out t.jsonl names.json export")
        .says(0, &[]);
    assert!(folder.read("t.jsonl").starts_with("{\"id\":\"a\""));
    folder
        .run("view --out t.xlsx names.json export")
        .says(2, &["add --to"]);
    folder
        .run("view --to csv --out t.csv.gz names.json export")
        .says(2, &["--out does not compress"]);
}

#[test]
fn several_views_run_in_one_pass_and_each_gets_a_file() {
    let devices =
        r#"{"name":"kit","resource":"Device","select":[{"column":[{"name":"id","path":"id"}]}]}"#;
    let folder = folder()
        .with("views/a.json", devices)
        .with("views/names.json", NAMES);
    // Standard input cannot be read twice.
    let run = super::finish(
        folder.command(&["view", "--out", "t", "views,patients", "-"]),
        TWO.as_bytes(),
    );
    run.says(0, &[]);
    assert_eq!(
        listing(&folder, "t"),
        ["kit.csv", "names.csv", "patients.csv"]
    );
    assert_eq!(
        [folder.read("t/kit.csv"), folder.read("t/names.csv")],
        ["id\r\nd\r\n", TWO_AS_CSV]
    );
    folder.run("view views export").says(2, &["add --out DIR"]);
    folder
        .run("view --out u views,names.json export")
        .says(2, &["two views are named names"]);
}

#[test]
fn no_file_is_written_unless_all_the_input_could_be_read() {
    let folder = folder().with("t/old.csv", "old");
    for out in ["t/old.csv", "t/new.csv"] {
        folder
            .run(&format!("view --out {out} names.json export missing"))
            .says(2, &["no file was written"]);
    }
    assert_eq!(
        (listing(&folder, "t"), folder.read("t/old.csv")),
        (vec!["old.csv".into()], "old".into())
    );
}

#[test]
fn a_file_has_the_rows_of_the_resources_that_did_not_fail() {
    let folder = folder().with("export/more.ndjson", "{\"resourceType\":\"Patient\",");
    folder
        .run("view --out t.csv names.json export")
        .says(1, &["more.ndjson:1:", "wrote t.csv"]);
    assert_eq!(folder.read("t.csv"), TWO_AS_CSV);
}

#[test]
fn a_run_that_is_killed_leaves_nothing() {
    let folder = folder().with("t/old.csv", "old");
    let mut child = folder
        .command(&["view", "--out", "t/old.csv", "names.json", "-"])
        .spawn()
        .unwrap();
    // This is more than a pipe holds, so the command has written rows by the time that it is all sent.
    child
        .stdin
        .as_mut()
        .unwrap()
        .write_all(TWO.repeat(10_000).as_bytes())
        .unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(
        (listing(&folder, "t"), folder.read("t/old.csv")),
        (vec!["old.csv".into()], "old".into())
    );
}

#[test]
fn an_input_is_never_replaced() {
    let folder = folder();
    for line in [
        "export/data.ndjson names.json export",
        "export/data.ndjson names.json export/data.ndjson",
        "names.json --to csv names.json export",
    ] {
        folder
            .run(&format!("view --out {line}"))
            .says(2, &["which is an input"]);
    }
    assert_eq!(
        [folder.read("export/data.ndjson"), folder.read("names.json")],
        [TWO, NAMES]
    );
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_a_file_keeps_its_rights() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = folder().with("real.csv", "old");
    std::fs::set_permissions(folder.path("real.csv"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("real.csv", folder.path("link.csv")).unwrap();
    folder
        .run("view --out link.csv names.json export")
        .says(0, &[]);
    assert!(folder.path("link.csv").is_symlink());
    let mode = folder
        .path("real.csv")
        .metadata()
        .unwrap()
        .permissions()
        .mode();
    assert_eq!(
        (mode & 0o777, folder.read("real.csv").as_str()),
        (0o640, TWO_AS_CSV)
    );
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_on_standard_input_is_never_replaced() {
    let (folder, name) = (folder(), "export/data.ndjson");
    let mut command = folder.command(&["view", "--out", name, "names.json", "-"]);
    command.stdin(std::fs::File::open(folder.path(name)).unwrap());
    let status = command.output().unwrap().status.code();
    assert_eq!((status, folder.read(name).as_str()), (Some(2), TWO));
}
