//! A Bundle that is larger than the limit on a resource's size can only be validated by streaming.

use super::{Folder, Run, gzip, pipe, utf16};

const WHOLE: &str = "validate --output json";
const STREAMED: &str = "validate --output json --jobs 3 --limit resource_bytes=2K";

fn url(number: usize) -> String {
    format!("urn:uuid:00000000-0000-4000-8000-{number:012}")
}

fn entry(number: usize, resource: &str) -> String {
    format!(
        "{{\"fullUrl\": \"{}\",\n  \"resource\": {resource}}}",
        url(number)
    )
}

fn observation(number: usize, subject: usize) -> String {
    let subject = url(subject);
    entry(
        number,
        &format!(
            r#"{{"resourceType":"Observation","status":"final","code":{{"text":"é"}},"subject":{{"reference":"{subject}"}}}}"#
        ),
    )
}

/// Observations about the Patient in the last entry.
fn entries(count: usize) -> Vec<String> {
    (1..count)
        .map(|number| observation(number, 0))
        .chain([entry(0, r#"{"resourceType":"Patient"}"#)])
        .collect()
}

/// The Bundle with `entry` last, first, and in the middle.
fn bundles(entries: &[String], rest: &str) -> [String; 3] {
    let (entries, kind) = (
        format!("\"entry\": [\n{}\n]", entries.join(",\n")),
        "\"resourceType\": \"Bundle\"",
    );
    [
        format!("{{{kind}, {rest}, {entries}}}"),
        format!("\n {{{entries}, {rest},\n{kind}}}\n"),
        format!("{{{kind}, {entries}, {rest}}}"),
    ]
}

/// Each issue with its severity, text, path, line and column.
fn issues(run: &Run) -> Vec<String> {
    let records = run.records();
    let issues = records
        .iter()
        .flat_map(|record| record["outcome"]["issue"].as_array().unwrap());
    let mut issues: Vec<String> = issues.map(ToString::to_string).collect();
    issues.sort();
    issues
}

#[track_caller]
fn assert_same(text: &str, status: i32, rules: &[&str]) {
    let (whole, streamed) = (pipe(WHOLE, text), pipe(STREAMED, text));
    whole.says(status, rules);
    assert_eq!(
        (streamed.status, issues(&streamed)),
        (status, issues(&whole))
    );
}

#[test]
fn a_valid_bundle_is_valid_from_any_source() {
    for text in bundles(&entries(1500), r#""type": "collection""#) {
        let folder = Folder::new()
            .with("a.json", &text)
            .with("b.json.gz", gzip(&text))
            .with("c.json", utf16(&text, u16::to_le_bytes));
        folder
            .with("d.json", format!("\u{feff}[{text},{text}]"))
            .run(&format!("{STREAMED} ."))
            .says(0, &["5 resources in 4 files: all valid\n"]);
        assert_same(&text, 0, &[]);
    }
}

#[test]
fn streaming_finds_the_same_issues_at_the_same_places() {
    let mut faulty = entries(40);
    faulty[2] = observation(3, 30);
    faulty[5] = observation(4, 0);
    faulty[7] = faulty[7].replace("final", "Final");
    faulty[9] = faulty[9].replace("\"code\"", "\"cod\"");
    faulty[11] = "null".to_owned();
    faulty[13] = faulty[13].replace(
        "\"fullUrl\"",
        "\"search\": {\"mode\": \"match\"}, \"fullUrl\"",
    );
    faulty[15] = observation(16, 999);
    for text in bundles(
        &faulty,
        r#""type": "collection", "total": 3, "timestamp": "noon", "colour": 1"#,
    ) {
        assert_same(
            &text,
            1,
            &[
                "reference-target",
                "bdl-7",
                "binding",
                "bdl-1",
                "bdl-2",
                "Bundle.timestamp",
                "colour",
                "entry[11]",
            ],
        );
        let shown = |options: &str| pipe(&options.replace("json", "text"), &text).out;
        assert!(
            [shown(WHOLE), shown(STREAMED)]
                .iter()
                .all(|text| text.contains("\"status\":\"Final\",\"code\""))
        );
    }
}

#[test]
fn the_rules_of_each_type_of_bundle_are_the_same() {
    for kind in [
        "document",
        "message",
        "transaction",
        "batch-response",
        "searchset",
        "history",
        "subscription-notification",
    ] {
        for text in bundles(&entries(20), &format!("\"type\": \"{kind}\"")) {
            assert_same(&text, 1, &["bdl-"]);
        }
    }
}

#[test]
fn versions_and_ids_are_found_wherever_their_keys_stand() {
    let versioned = |version: &str| {
        let resource = format!(
            r#"{{"active":true,"m\u0065ta":{{"versionId":"{version}"}},"id":"a","resourceType":"Patient"}}"#
        );
        format!(r#"{{"resource":{resource},"fullUrl":"https://example.org/Patient/a"}}"#)
    };
    for (last, status, rules) in [("2", 0, &[][..]), ("1", 1, &["bdl-7"])] {
        let all = [entries(20), vec![versioned("1"), versioned(last)]].concat();
        for text in bundles(&all, r#""type": "collection""#) {
            assert_same(&text, status, rules);
        }
    }
}

#[test]
fn an_unreadable_part_may_be_what_ties_a_document_together() {
    let mut all = entries(20);
    all[0] = entry(1, r#"{"resourceType":"Composition"}"#);
    let rest = r#""type": "document""#;
    assert_same(&bundles(&all, rest)[0], 1, &["is not tied"]);
    all[5] = all[5].replace("subject", "about");
    let [text, ..] = bundles(&all, rest);
    assert_same(&text, 1, &["about"]);
    assert!(!pipe(STREAMED, text).out.contains("is not tied"));
}

#[test]
fn broken_json_is_reported_where_it_is() {
    let [text, ..] = bundles(&entries(30), r#""type": "collection""#);
    let replace_last = |old: &str, new: &str| {
        text.rsplit_once(old)
            .map(|(before, after)| [before, new, after].concat())
            .unwrap()
    };
    let broken = [
        replace_last("\"final\"", "final"),
        replace_last("\"final\"", "\"final"),
        replace_last("\"code\":", "\"code\""),
        replace_last("},\n", "}\n"),
        replace_last("\"code\":", "}\"code\":"),
        text.replacen(
            &observation(3, 0),
            &observation(3, 0).replace("}}}", "}}"),
            1,
        ),
        replace_last("\n]", ",\n]"),
        replace_last("]}", "],}"),
        text[..text.len() - 1].to_owned(),
        text[..text.len() - 30].to_owned(),
    ];
    for text in broken {
        let place = |options| {
            let issue = pipe(options, &text).records()[0]["outcome"]["issue"][0].clone();
            (
                issue["details"]["coding"][0]["code"].clone(),
                issue["diagnostics"].clone(),
            )
        };
        assert_eq!(
            place(STREAMED),
            place(WHOLE),
            "{}",
            &text[text.len() - 400..]
        );
        assert_eq!(place(STREAMED).0, "syntax");
    }
}

#[test]
fn the_size_limit_applies_to_each_entry_and_to_what_only_looks_like_a_bundle() {
    let mut long = entries(20);
    long[10] = long[10].replace('é', &"é".repeat(2000));
    let [text, ..] = bundles(&long, r#""type": "collection""#);
    pipe(STREAMED, text).says(1, &["resource_bytes", "line 22, column 1"]);
    for text in bundles(&entries(20), r#""status": "current""#) {
        pipe(STREAMED, text.replace("Bundle", "List")).says(1, &["resource_bytes"]);
    }
}

#[test]
fn fmt_streams_a_bundle_to_the_same_text_or_refuses_it_whole() {
    let rest = r#""type": "collection", "id": "entry", "signature": {"data": "AAAA"}"#;
    for text in bundles(&entries(1500), rest) {
        for command in ["fmt", "fmt --compact"] {
            let whole = pipe(command, &text);
            assert_eq!(
                (
                    whole.status,
                    &pipe(&format!("{command} --limit resource_bytes=2K"), &text)
                ),
                (0, &whole)
            );
        }
        let array = format!("[{text},{text}]");
        let folder = Folder::new().with("a.json", &array).with("b.json", &array);
        folder.run("fmt --write a.json").says(0, &[]);
        folder
            .run("fmt --write --limit resource_bytes=2K b.json")
            .says(0, &[]);
        assert!(folder.read("a.json") == folder.read("b.json") && folder.read("a.json") != array);

        for (old, new) in [
            ("\"Patient\"", "\"Patient\",\"colour\":1"),
            ("\"type\"", "\"colour\""),
        ] {
            let text = text.replace(old, new);
            let (whole, streamed) = (
                pipe("fmt", &text),
                pipe("fmt --limit resource_bytes=2K", &text),
            );
            let heading = |run: &Run| run.err.lines().take(2).collect::<String>();
            assert_eq!(
                (streamed.status, &*streamed.out, heading(&streamed)),
                (1, "", heading(&whole))
            );
        }
    }
}
