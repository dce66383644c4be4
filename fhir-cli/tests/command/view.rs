//! `fhir view`: its views, its text formats and its errors.

use super::{Folder, Run, finish, gzip, utf16};

pub const NAMES: &str = r#"{
  "resource": "Patient",
  "select": [
    {"column": [{"name": "id", "path": "id"}]},
    {"forEachOrNull": "name", "column": [
      {"name": "family", "path": "family"},
      {"name": "given", "path": "given", "collection": true}
    ]}
  ]
}"#;
pub const TWO: &str = r#"{"resourceType":"Patient","id":"a","name":[{"family":"Müller","given":["A","B"]},{"family":"X"}]}
{"resourceType":"Device","id":"d"}
{"resourceType":"Patient","id":"b"}
"#;
pub const TWO_AS_CSV: &str =
    "id,family,given\r\na,Müller,\"[\"\"A\"\",\"\"B\"\"]\"\r\na,X,[]\r\nb,,\r\n";

/// Runs `fhir view` with these words on standard input.
pub fn view(words: &[&str], input: impl AsRef<[u8]>) -> Run {
    let folder = Folder::new().with("names.json", NAMES);
    finish(
        folder.command(&[&["view"], words, &["-"]].concat()),
        input.as_ref(),
    )
}

fn patient(family: &str) -> String {
    serde_json::json!({"resourceType": "Patient", "id": "a", "name": [{"family": family}]})
        .to_string()
        + "\n"
}

#[test]
fn a_pipe_gets_csv_and_ndjson_has_every_column() {
    assert_eq!(
        view(&["names.json"], TWO),
        Run {
            status: 0,
            out: TWO_AS_CSV.into(),
            err: "".into()
        }
    );
    assert_eq!(
        view(&["--to", "ndjson", "names.json"], TWO).out,
        r#"{"id":"a","family":"Müller","given":["A","B"]}
{"id":"a","family":"X","given":[]}
{"id":"b","family":null,"given":null}
"#
    );
}

#[test]
fn csv_quotes_what_needs_it_and_tells_null_from_empty() {
    let input = ["a,b", "say \"hi\"", "two\nlines", "a;b", ""]
        .map(patient)
        .concat()
        + r#"{"resourceType":"Patient","id":"a"}"#;
    assert_eq!(
        view(&["Patient", "-c", "id", "-c", "name.family"], input).out,
        "id,name_family\r\na,\"a,b\"\r\na,\"say \"\"hi\"\"\"\r\na,\"two\nlines\"\r\na,\"a;b\"\r\na,\"\"\r\na,\r\n"
    );
}

#[test]
fn a_row_with_one_empty_cell_is_no_blank_line() {
    assert_eq!(
        view(&["Patient", "-c", "gender"], TWO).out,
        "gender\r\n\"\"\r\n\"\"\r\n"
    );
}

#[test]
fn text_is_never_a_formula_and_a_negative_number_stays_one() {
    let line = |family: &str, more: &[&str]| {
        let run = view(
            &[&["Patient", "-c", "name.family"], more].concat(),
            patient(family),
        );
        run.out
            .strip_prefix("name_family\r\n")
            .unwrap()
            .trim_end()
            .to_owned()
    };
    for formula in [
        "=1+1",
        "+15550100",
        "-1+1",
        "@SUM(A1)",
        "\t1",
        " =1",
        "＝1",
        "-",
    ] {
        assert_eq!(line(formula, &[]), format!("\"'{formula}\""));
    }
    for plain in ["-4.50", "-1e3", "a=b", "Øre"] {
        assert_eq!(line(plain, &[]), plain);
    }
    assert_eq!(line("=1+1", &["--no-escape"]), "=1+1");
    view(&["--no-escape", "--to", "ndjson", "names.json"], TWO)
        .says(2, &["--no-escape is for CSV"]);
}

#[test]
fn decimals_and_dates_keep_their_text() {
    let input = r#"{"resourceType":"Observation","effectiveDateTime":"2020-01-02T03:04:05.100-00:00","valueQuantity":{"value":-4.500}}
{"resourceType":"Observation","effectiveDateTime":"2020-01","valueQuantity":{"value":1.00000000000000000000000000000000000000001e-22}}"#;
    let run = view(
        &[
            "Observation",
            "-c",
            "at=effective.ofType(dateTime)",
            "-c",
            "v=value.ofType(Quantity).value",
        ],
        input,
    );
    assert_eq!(
        run.out,
        "at,v\r\n2020-01-02T03:04:05.100-00:00,-4.500\r\n2020-01,1.00000000000000000000000000000000000000001e-22\r\n"
    );
}

#[test]
fn a_table_is_aligned_by_width_and_cannot_steer_a_terminal() {
    let input = patient("山田") + &patient("a\u{1b}[2J") + &patient(&"x".repeat(99));
    let run = view(
        &[
            "--to",
            "table",
            "Patient",
            "-c",
            "name.family",
            "-c",
            "size=name.family.length()",
        ],
        input,
    );
    let pad = |text: &str, width: usize| format!("{text}{}  ", " ".repeat(60 - width));
    let expected = [
        pad("name_family", 11) + "size",
        "-".repeat(60) + "  ----",
        pad("山田", 4) + "   2",
        pad("a\\u001b[2J", 10) + "   5",
        "x".repeat(59) + "…    99",
    ];
    assert_eq!(Vec::from_iter(run.out.lines()), expected);
}

#[test]
fn columns_on_the_command_line_need_no_file() {
    let words = [
        "Patient",
        "-c",
        "id",
        "-c",
        "name.given[]",
        "-c",
        "first=name.first()",
        "--where",
        "name.exists()",
        "--to",
        "ndjson",
    ];
    assert_eq!(
        view(&words, TWO).out,
        "{\"id\":\"a\",\"name_given\":[\"A\",\"B\"],\"first\":{\"family\":\"Müller\",\"given\":[\"A\",\"B\"]}}\n"
    );
    view(&["Patient", "-c", "nmae"], TWO).says(2, &["the column `nmae`", "did you mean `name`?"]);
    view(&["Patient", "-c", "gender='male'"], TWO).says(2, &["`gender = 'male'` with spaces"]);
    view(&["Pateint", "-c", "id"], TWO).says(2, &["did you mean \"Patient\"?"]);
    view(&["Patient"], TWO).says(2, &["name them with --column"]);
}

#[test]
fn a_mistake_in_a_view_is_shown_at_its_line_before_any_data_is_read() {
    let wrong = NAMES
        .replace("\"path\": \"family\"", "\"path\": \"famly\"")
        .replace("collection", "colection");
    let run = Folder::new()
        .with("v.json", wrong)
        .run("view v.json missing.ndjson");
    run.says(
        2,
        &[
            "v.json:6:34",
            "in the column `family`",
            "did you mean `family`?",
            "v.json:7:",
            "did you mean \"collection\"?",
        ],
    );
    assert!(
        run.out.is_empty() && !run.err.contains("missing.ndjson"),
        "{run:#?}"
    );
}

#[test]
fn a_view_or_data_of_another_release_gets_a_hint() {
    view(&["Encounter", "-c", "period.start"], TWO).says(2, &["try `--release r4`"]);
    let encounter = r#"{"resourceType":"Encounter","status":"finished","class":{"code":"AMB"}}"#;
    view(&["encounters"], encounter).says(1, &["try `--release r4`"]);
}

#[test]
fn a_resource_that_fails_is_reported_with_its_line_and_gives_no_rows() {
    let input = TWO.to_owned()
        + r#"{"resourceType":"Patient","id":"c","birthDate":"01/02/2020"}
{"resourceType":"Patient","id":"d","birthdate":"2020"}
{"resourceType":"patient","id":"e"}
{"resourceType":"Device","id":"f",}
{"resourceType":"Patient","id":"g","birthDate":"2020"}"#;
    let run = view(
        &[
            "Patient",
            "-c",
            "id",
            "-c",
            "name.family",
            "-c",
            "birthDate",
        ],
        input,
    );
    run.says(
        1,
        &[
            "<stdin>:1:",
            "the column `name_family` has several values",
            "<stdin>:4:",
            "\"01/02/2020\" does not fit the column `birthDate`",
        ],
    );
    run.says(
        1,
        &[
            "<stdin>:5:",
            "did you mean \"birthDate\"?",
            "<stdin>:6:",
            "did you mean \"Patient\"?",
            "<stdin>:7:",
        ],
    );
    assert_eq!(run.out, "id,name_family,birthDate\r\nb,,\r\ng,,2020\r\n");
}

#[test]
fn an_entry_that_fails_takes_no_other_with_it() {
    let bundle = r#"{"entry":[
{"resource":{"resourceType":"Patient","id":"a"}},
{"resource":{"resourceType":"Patient","id":"b","name":{"family":"X"}}},
{"resource":{"resourceType":"Patient","id":"c","name":[{"family":"X"},{"family":"Y"}]}},
{"resource":{"resourceType":"Bundle","entry":[{"resource":{"resourceType":"Patient","id":"d"}}]}}
],"resourceType":"Bundle"}"#;
    let run = view(&["Patient", "-c", "id", "-c", "name.family"], bundle);
    run.says(
        1,
        &[
            "Bundle.entry[1].resource.name",
            "<stdin>:3:",
            "Bundle.entry[2].resource",
            "<stdin>:4:",
        ],
    );
    assert_eq!(run.out, "id,name_family\r\na,\r\nd,\r\n");
    let misspelt = bundle.replacen("entry", "entries", 1);
    view(&["Patient", "-c", "id"], misspelt).says(1, &["Bundle.entries"]);
}

#[test]
fn a_list_is_not_taken_for_a_bundle() {
    let list = r#"{"entry":[{"item":{"reference":"Patient/1"}}],"resourceType":"List"}"#;
    let run = view(&["List", "-c", "key=entry.item.getReferenceKey()"], list);
    assert_eq!((run.status, run.out.as_str()), (0, "key\r\nPatient/1\r\n"));
}

#[test]
fn xml_gzip_and_utf16_give_the_same_rows() {
    let xml = r#"<Bundle xmlns="http://hl7.org/fhir"><type value="collection"/>
      <entry><resource><Patient><id value="a"/>
        <name><family value="Müller"/><given value="A"/><given value="B"/></name><name><family value="X"/></name>
      </Patient></resource></entry>
      <entry><resource><Patient><id value="b"/></Patient></resource></entry></Bundle>"#;
    for input in [xml.into(), gzip(TWO), utf16(TWO, u16::to_le_bytes)] {
        let folder = Folder::new()
            .with("v.json", utf16(NAMES, u16::to_be_bytes))
            .with("data", input);
        assert_eq!(folder.run("view v.json data").out, TWO_AS_CSV);
    }
}

#[test]
fn rows_keep_the_order_of_the_input_on_many_threads() {
    let line = |number: usize| {
        // Every hundredth has too many rows to wait for its turn.
        let given = vec![r#""g""#; if number.is_multiple_of(100) { 60 } else { 1 }].join(",");
        format!(r#"{{"resourceType":"Patient","id":"{number}","name":[{{"given":[{given}]}}]}}"#)
    };
    let square = r#"{"resource":"Patient","select":[{"column":[{"name":"id","path":"id"}]},
        {"forEach":"name.given","column":[{"name":"a","path":"%rowIndex"}]},
        {"forEach":"name.given","column":[{"name":"b","path":"%rowIndex"}]}]}"#;
    let lines = Vec::from_iter((0..3000).map(line));
    let entries = Vec::from_iter(lines.iter().map(|line| format!("{{\"resource\":{line}}}")));
    let bundle = format!(
        r#"{{"resourceType":"Bundle","entry":[{}]}}"#,
        entries.join(",")
    );
    let mut expected = "id,a,b\r\n".to_owned();
    for number in 0..3000_usize {
        let count = if number.is_multiple_of(100) { 60 } else { 1 };
        expected.extend(
            (0..count * count).map(|at| format!("{number},{},{}\r\n", at / count, at % count)),
        );
    }
    let folder = Folder::new()
        .with("v.json", square)
        .with("lines", lines.join("\n"))
        .with("bundle", bundle);
    // A Bundle that is past the limit on one resource can only have been streamed.
    for input in ["lines", "bundle", "--limit resource_bytes=1K bundle"] {
        assert!(
            folder.run(&format!("view -j4 v.json {input}")).out == expected,
            "{input}"
        );
    }
    let run = folder.run("view --limit view_bytes=10K v.json lines");
    run.says(1, &["error[limit]", "`view_bytes`", "lines:101:"]);
    assert_eq!(run.out.lines().count(), 1 + 3000 - 30);
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = Folder::new()
        .with("v.json", NAMES)
        .with("data", TWO.repeat(20_000));
    let mut child = folder.command(&["view", "v.json", "data"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn the_ready_views_have_the_same_columns_in_every_release() {
    let headers = |release: &str| {
        let folder = Folder::new().with("data", TWO);
        folder
            .run(&format!("view --release {release} --out t all data"))
            .says(0, &["wrote t"]);
        let names = [
            "patients",
            "encounters",
            "conditions",
            "observations",
            "medications",
        ];
        names.map(|name| {
            folder
                .read(&format!("t/{name}.csv"))
                .lines()
                .next()
                .unwrap()
                .to_owned()
        })
    };
    for release in ["r4", "r4b", "r6-ballot3"] {
        assert_eq!(headers(release), headers("r5"));
    }
}

#[test]
fn the_ready_view_of_observations_has_a_row_for_each_component() {
    let input = r#"{"resourceType":"Observation","id":"o","code":{"text":"BP"},"effectivePeriod":{"start":"2020"},"component":[
        {"code":{"coding":[{"code":"8480-6"}]},"valueQuantity":{"value":120.0,"comparator":">"}},{"valueBoolean":false}]}"#;
    let rows = view(&["observations", "--to", "ndjson"], input).records();
    let columns = [
        "effective",
        "is_component",
        "code",
        "comparator",
        "value",
        "value_text",
    ];
    let shown = rows
        .iter()
        .map(|row| columns.map(|name| row[name].to_string()).join(" "));
    assert_eq!(
        Vec::from_iter(shown),
        [
            r#""2020" false null null null null"#,
            r#""2020" true "8480-6" ">" 120.0 null"#,
            r#""2020" true null null null "false""#
        ]
    );
}

#[test]
fn a_printed_definition_gives_the_same_table() {
    let folder = Folder::new().with("data", TWO);
    let printed = folder.run("view --definition patients").out;
    let folder = folder.with("copy.json", printed);
    assert_eq!(
        folder.run("view copy.json data"),
        folder.run("view patients data")
    );
    folder
        .run("view patient data")
        .says(2, &["did you mean the ready view `patients`?"]);
}
