use std::io::Read;

use super::{BAD, Folder, GOOD, gzip, pipe, utf16};

const MESSY: &str = r#"{ "id": "a", "resourceType": "Patient" }"#;
const COMPACT: &str = r#"{"resourceType":"Patient","id":"a"}"#;
const INDENTED: &str = "{\n  \"resourceType\": \"Patient\",\n  \"id\": \"a\"\n}\n";
const UNKNOWN: &str = r#"{"resourceType":"Patient","colour":"red"}"#;

#[test]
fn prints_indented_or_compact_and_keeps_every_digit() {
    assert_eq!(pipe("fmt", MESSY).out, INDENTED);
    let exact =
        r#"{"resourceType":"Observation","valueQuantity":{"value":4.500000000000000000000010}}"#;
    assert_eq!(pipe("fmt --compact", exact).out, format!("{exact}\n"));
}

#[test]
fn refuses_what_it_would_lose_and_goes_on() {
    let run = pipe("fmt --compact", format!("{GOOD}\n{UNKNOWN}\n{BAD}\n"));
    assert_eq!(run.out, format!("{GOOD}\n{BAD}\n"));
    run.says(1, &["<stdin>:2:27", "colour"]);
}

#[test]
fn write_keeps_each_file_the_kind_that_it_is() {
    let array = format!("[\n  {}\n]\n", INDENTED.trim_end().replace('\n', "\n  "));
    let files = [
        ("one.json", MESSY.to_owned(), INDENTED.to_owned()),
        ("one.ndjson", MESSY.to_owned(), format!("{COMPACT}\n")),
        (
            "lines.json",
            format!("{COMPACT}\n{MESSY}"),
            format!("{COMPACT}\n{COMPACT}\n"),
        ),
        (
            "longer.ndjson",
            format!("{COMPACT}\n\n"),
            format!("{COMPACT}\n"),
        ),
        (
            "several.json",
            format!("{INDENTED}{MESSY}"),
            INDENTED.repeat(2),
        ),
        ("array.json", format!("[{MESSY}]"), array),
    ];
    for (name, before, after) in files {
        let folder = Folder::new().with(name, &before);
        let run = folder.run(&format!("fmt --check {name}"));
        assert_eq!(
            (run.status, run.out, folder.read(name)),
            (1, format!("{name}\n"), before)
        );
        folder
            .run("fmt --write .")
            .says(0, &["changed 1 of 1 file"]);
        assert_eq!(folder.read(name), after);
        folder.run("fmt --check .").says(0, &[]);
        folder
            .run("fmt --write .")
            .says(0, &["changed 0 of 1 file"]);
    }
}

#[test]
fn write_keeps_gzip_and_turns_utf16_into_utf8() {
    let folder = Folder::new()
        .with("a.ndjson.gz", gzip(format!("{COMPACT}\n{MESSY}")))
        .with("b.json", utf16(INDENTED, u16::to_le_bytes));
    folder
        .run("fmt --write .")
        .says(0, &["changed 2 of 2 files"]);
    let mut text = String::new();
    flate2::read::GzDecoder::new(std::fs::File::open(folder.path("a.ndjson.gz")).unwrap())
        .read_to_string(&mut text)
        .unwrap();
    assert_eq!(
        (text, folder.read("b.json")),
        (format!("{COMPACT}\n{COMPACT}\n"), INDENTED.to_owned())
    );
}

#[test]
fn write_leaves_a_file_with_one_bad_line_untouched() {
    let cut = &gzip(format!("{MESSY}\n").repeat(5000))[..300];
    for bad in [
        format!("{MESSY}\n{UNKNOWN}\n{MESSY}\n").as_bytes(),
        format!("[{MESSY},").as_bytes(),
        cut,
    ] {
        let folder = Folder::new().with("a.ndjson", bad).with("b.json", MESSY);
        folder
            .run("fmt --write .")
            .says(1, &["changed 1 of 2 files"]);
        assert_eq!(
            (
                &*std::fs::read(folder.path("a.ndjson")).unwrap(),
                &*folder.read("b.json")
            ),
            (bad, INDENTED)
        );
        assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 2);
    }
    pipe("fmt --write", MESSY).says(2, &["standard input"]);
}

#[cfg(unix)]
#[test]
fn write_keeps_permissions_and_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::new()
        .with("a.json", MESSY)
        .with("locked.json", MESSY);
    let set_mode = |name, mode| {
        std::fs::set_permissions(folder.path(name), PermissionsExt::from_mode(mode)).unwrap()
    };
    set_mode("a.json", 0o640);
    set_mode("locked.json", 0o444);
    symlink("a.json", folder.path("link.json")).unwrap();
    folder
        .run("fmt --write link.json locked.json")
        .says(2, &["cannot replace locked.json: it is read-only"]);
    assert!(folder.path("link.json").is_symlink());
    assert_eq!(
        folder
            .path("a.json")
            .metadata()
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o640
    );
    assert_eq!(
        (&*folder.read("a.json"), &*folder.read("locked.json")),
        (INDENTED, MESSY)
    );
}
