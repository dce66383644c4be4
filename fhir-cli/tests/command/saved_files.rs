//! Files as people save them.

use super::{BAD, Folder, GOOD, finish, gzip, package, pipe, utf16};

#[test]
fn every_way_to_save_gives_the_same_result() {
    let clean = format!("{GOOD}\n{BAD}\n");
    let shuffled = r#"{"g\u0065nder":"m\u0061le","name":[{"family":"M\u00fcller"}],"id":"a","resourceType":"Patient"}"#;
    let indented = pipe("fmt", &clean).out;
    let files: [(&str, Vec<u8>); 15] = [
        ("mark.ndjson", format!("\u{feff}{clean}").into()),
        (
            "joined.ndjson",
            format!("\u{feff}{GOOD}\n\u{feff}{BAD}\n").into(),
        ),
        (
            "powershell.ndjson",
            utf16(&clean.replace('\n', "\r\n"), u16::to_le_bytes),
        ),
        ("big-endian.ndjson", utf16(&clean, u16::to_be_bytes)),
        (
            "blank-lines.ndjson",
            format!("\r\n{GOOD}\r\n \r\n\r\n{BAD}").into(),
        ),
        ("shuffled.ndjson", format!("{shuffled}\n{BAD}").into()),
        ("UPPER.NDJSON", clean.clone().into()),
        ("lines.jsonl", clean.clone().into()),
        ("lines.json", clean.clone().into()),
        ("Résumé of 2024.json", indented.into()),
        ("run-on.json", format!("{GOOD}{BAD}").into()),
        ("array.json", format!("[\n  {GOOD},\n  {BAD}\n]").into()),
        ("packed.NDJSON.GZ", gzip(&clean)),
        (
            "packed-in-parts.json",
            [gzip(format!("{GOOD}\n")), gzip(BAD)].concat(),
        ),
        (
            "packed-utf16.json.gz",
            gzip(utf16(&clean, u16::to_le_bytes)),
        ),
    ];
    for (name, content) in files {
        let folder = Folder::new().with(name, &content);
        for path in [name, ".", "-"] {
            let run = finish(folder.command(&["fmt", "--compact", path]), &content);
            assert_eq!(
                (run.status, &run.out, &*run.err),
                (0, &clean, ""),
                "{name} as {path}"
            );
        }
        folder.run("validate .").says(
            1,
            &["2 resources in 1 file: 1 invalid (1 error, 0 warnings)"],
        );
    }
}

#[test]
fn what_fhir_forbids_is_named_with_its_fix() {
    let patient = |rest: &str| format!("{{\"resourceType\":\"Patient\",{rest}}}").into_bytes();
    let quantity = |value: &str| {
        format!(r#"{{"resourceType":"Observation","status":"final","code":{{"text":"a"}},"valueQuantity":{{"value":{value}}}}}"#).into_bytes()
    };
    let cases: [(Vec<u8>, &[&str]); 17] = [
        (
            b"<?xml version=\"1.0\"?>\n<Patient/>".into(),
            &["has no namespace", "xmlns="],
        ),
        (
            b"{\"resourceType\":\"Patient\",\n\"id\":\"Jos\xE9\"}".into(),
            &["Latin-1", "UTF-8", ":2:10"],
        ),
        (b"PK\x03\x04".into(), &["ZIP", "unpack"]),
        (package(), &["tar archive", "unpack"]),
        (b"".into(), &["empty", "export it again"]),
        (b"[]".into(), &["no resource"]),
        (GOOD.as_bytes()[..40].into(), &["cut off"]),
        (gzip(GOOD.repeat(50))[..60].into(), &["gzip", "cut off"]),
        (patient("\n// a note\n\"id\":\"a\""), &["comment", ":2:1"]),
        (format!("/* a note */\n{GOOD}").into(), &["comment", ":1:1"]),
        (patient("\"id\":\"a\","), &["comma"]),
        (format!("[{GOOD},]").into(), &["comma", "remove"]),
        (
            patient("\"gender\":\"Male\""),
            &["help: did you mean \"male\"?"],
        ),
        (
            patient("\"birthdate\":\"1974\""),
            &["help: did you mean \"birthDate\"?"],
        ),
        (patient("\"birthDate\":\"12/25/1974\""), &["YYYY-MM-DD"]),
        (quantity("\"1,5\""), &["point", "quotes"]),
        (quantity("\"1.5\""), &["quotes"]),
    ];
    for (content, words) in cases {
        pipe("validate", content).says(1, words);
    }
}

#[test]
fn a_bad_line_is_reported_with_its_number_and_the_rest_goes_on() {
    let lines: [&[u8]; 7] = [
        &GOOD.as_bytes()[..44],
        GOOD.as_bytes(),
        b"oops",
        b"{\"a\":\"\xFC\"}",
        BAD.as_bytes(),
        &GOOD.as_bytes()[..30],
        GOOD.as_bytes(),
    ];
    let run = pipe("validate --output json", lines.join(&b'\n'));
    assert_eq!(
        run.verdicts(),
        [
            "1 syntax",
            "2",
            "3 syntax",
            "4 encoding",
            "5 binding",
            "6 syntax",
            "7"
        ]
    );
}

#[test]
fn zeros_after_gzip_are_padding_and_anything_else_is_damage() {
    let line = gzip(format!("{GOOD}\n"));
    let padded = [&line[..], &[0; 700], &line, &[0; 100_000]].concat();
    pipe("validate", &padded).says(0, &["2 resources"]);
    pipe("validate", [&padded[..], b"more"].concat()).says(1, &["damaged"]);
}

#[test]
fn a_run_that_could_not_read_everything_gives_no_verdict() {
    let folder = Folder::new().with("a.ndjson", format!("{GOOD}\n{GOOD}"));
    let run = folder.run("validate a.ndjson absent.json");
    run.says(2, &["no verdict"]);
    assert!(!run.out.contains("valid"));
}
