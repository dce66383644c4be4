use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use super::{BAD, Folder, GOOD, finish, pipe};

const BACKWARDS: &str =
    r#"{"resourceType":"Patient","name":[{"text":"A","period":{"start":"2021","end":"2020"}}]}"#;

pub const NAMED: &str = r#"{"resourceType":"StructureDefinition","url":"https://example.org/named","name":"Named",
  "status":"draft","kind":"resource","abstract":false,"type":"Patient","derivation":"constraint",
  "baseDefinition":"http://hl7.org/fhir/StructureDefinition/Patient",
  "differential":{"element":[{"id":"Patient.name","path":"Patient.name","min":1}]}}"#;

#[test]
fn prints_an_issue_as_a_compiler_does() {
    let folder = Folder::new().with(
        "p.json",
        "{\n  \"resourceType\": \"Patient\",\n  \"gender\": \"Male\"\n}\n",
    );
    let expected = r#"error[binding]: Patient.gender: "Male" must be one of: male | female | other | unknown
 --> p.json:3:13
  |
3 |   "gender": "Male"
  |             ^^^^^^
  = help: did you mean "male"?

  1  error       binding
1 resource in 1 file: invalid (1 error, 0 warnings)
"#;
    let run = folder.run("validate p.json");
    assert_eq!((run.status, &*run.out, &*run.err), (1, expected, ""));
}

#[test]
fn the_status_tells_valid_from_invalid_from_undone() {
    let warned = r#"{"resourceType":"Patient","name":[{"use":"usual"}]}"#;
    let folder = Folder::new()
        .with("good.json", GOOD)
        .with("bad.json", BAD)
        .with("warned.json", warned)
        .with("broken.json", "{");
    folder
        .run("validate good.json")
        .says(0, &["1 resource in 1 file: valid"]);
    folder
        .run("validate warned.json")
        .says(0, &["warning[empty-name]"]);
    folder
        .run("validate good.json bad.json")
        .says(1, &["2 resources in 2 files: 1 invalid"]);
    folder
        .run("validate broken.json")
        .says(1, &["error[syntax]"]);
    folder
        .run("validate absent.json bad.json")
        .says(2, &["cannot read absent.json", "Patient.gender"]);
    folder
        .run("validate --load absent good.json")
        .says(2, &["absent"]);
    folder
        .run("validate --release r3 good.json")
        .says(2, &["r5", "r4"]);
    folder.run("validate").says(2, &["PATH"]);
}

#[test]
fn json_output_has_a_record_for_each_resource() {
    let run = Folder::new()
        .with("a.ndjson", format!("{GOOD}\n\n{BAD}\n"))
        .run("validate --output json a.ndjson");
    let [good, bad] = &run.records()[..] else {
        panic!("{run:?}")
    };
    assert_eq!(
        (&good["source"], &good["line"], &bad["line"]),
        (&json!("a.ndjson"), &json!(1), &json!(3))
    );
    assert_eq!(good["outcome"]["issue"][0]["severity"], "information");
    let issue = &bad["outcome"]["issue"][0];
    assert_eq!(
        (&issue["expression"], &issue["diagnostics"]),
        (&json!(["Patient.gender"]), &json!("line 3, column 45"))
    );
    assert!(
        issue["details"]["text"]
            .as_str()
            .unwrap()
            .contains("must be one of")
    );
    assert_eq!(pipe("validate", bad["outcome"].to_string()).status, 0);
}

#[test]
fn threads_keep_the_order_of_the_input() {
    let lines: Vec<&str> = (0..6000)
        .map(|number| if number % 7 == 0 { BAD } else { GOOD })
        .collect();
    let expected = (1..)
        .zip(&lines)
        .map(|(line, text)| format!("{line}{}", if *text == BAD { " binding" } else { "" }));
    assert_eq!(
        pipe("validate --jobs 4 --output json", lines.join("\n")).verdicts(),
        expected.collect::<Vec<_>>()
    );
}

#[test]
fn sarif_is_one_document_with_a_place_for_each_issue() {
    let folder = Folder::new()
        .with("é 1.ndjson", format!("{GOOD}\n{BAD}\n{BACKWARDS}"))
        .with("good.json", GOOD);
    let run = finish(
        folder.command(&["validate", "--output", "sarif", "é 1.ndjson"]),
        b"",
    );
    let log: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((run.status, &log["version"]), (1, &json!("2.1.0")));
    assert_eq!(
        log["runs"][0]["tool"]["driver"]["rules"],
        json!([{"id": "binding"}, {"id": "per-1"}])
    );
    let result = &log["runs"][0]["results"][0];
    assert_eq!(
        (&result["ruleId"], &result["level"]),
        (&json!("binding"), &json!("error"))
    );
    let place = json!({"artifactLocation": {"uri": "%C3%A9%201.ndjson"}, "region": {"startLine": 2, "startColumn": 45}});
    assert_eq!(result["locations"][0]["physicalLocation"], place);

    let log: Value =
        serde_json::from_str(&folder.run("validate --output sarif good.json absent").out).unwrap();
    assert_eq!(
        (
            &log["runs"][0]["results"],
            &log["runs"][0]["invocations"][0]["executionSuccessful"]
        ),
        (&json!([]), &json!(false))
    );
}

#[test]
fn a_rule_can_be_silenced_or_given_another_severity() {
    pipe("validate", BACKWARDS).says(1, &["error[per-1]"]);
    pipe("validate --severity per-1=warning", BACKWARDS).says(0, &["warning[per-1]"]);
    assert_eq!(
        pipe(
            "validate --quiet --silence binding,per-1",
            format!("{BACKWARDS}\n{BAD}")
        )
        .out,
        ""
    );
    pipe("validate --best-practice", GOOD).says(0, &["warning[dom-6]"]);
    pipe("validate --severity per-1=loud", GOOD).says(2, &["error, warning or information"]);
    pipe("validate --silence syntax", "{").says(1, &["error[syntax]"]);
}

#[test]
fn a_profile_is_chosen_by_file_or_url() {
    let folder = Folder::new()
        .with("named.json", NAMED)
        .with("good.json", GOOD)
        .with("nameless.json", r#"{"resourceType":"Patient"}"#);
    for options in [
        "--profile named.json",
        "--load named.json --profile https://example.org/named",
    ] {
        folder
            .run(&format!("validate {options} good.json"))
            .says(0, &[]);
        folder
            .run(&format!("validate {options} nameless.json"))
            .says(1, &["Patient.name"]);
    }
    folder
        .run("validate --profile https://example.org/named good.json")
        .says(2, &["not loaded"]);
    folder
        .run("validate --profile named good.json")
        .says(2, &["canonical URL"]);
}

#[test]
fn input_of_the_other_release_gets_a_hint() {
    let r5 = r#"{"resourceType":"Observation","status":"final","code":{"text":"a"},"instantiatesCanonical":"urn:a"}"#;
    pipe("validate --release r4", r5).says(1, &["--release r5"]);
    pipe("fmt --release r4", r5).says(1, &["--release r5"]);
    pipe("validate", r#"{"resourceType":"Media"}"#).says(1, &["--release r4"]);
}

#[test]
fn a_code_or_cardinality_of_the_other_release_gets_a_hint_and_a_plain_mistake_none() {
    let r4 = r#"{"resourceType":"Observation","status":"final","code":{"text":"a"},"extension":[{"url":"urn:a","valueDataRequirement":{"type":"Media"}}]}"#;
    for form in ["text", "json", "sarif"] {
        pipe(&format!("validate --output {form}"), r4).says(1, &["binding", "`--release r4`"]);
    }
    pipe("validate --release r4", r4).says(0, &[]);
    assert!(!pipe("validate", BAD).out.contains("--release"));
}

#[test]
fn r4b_and_the_r6_draft_have_every_command_and_the_hint() {
    let r4b = r#"{"resourceType":"Citation","status":"draft","relatesTo":[{"relationshipType":{"text":"a"},"targetUri":"urn:a"}]}"#;
    let r6 =
        r#"{"resourceType":"Observation","status":"final","code":{"text":"a"},"organizer":true}"#;
    for (release, text, key) in [("r4b", r4b, "relatesTo"), ("r6-ballot3", r6, "organizer")] {
        pipe("validate", text).says(1, &[&format!("`--release {release}`")]);
        pipe(&format!("validate --release {release}"), text).says(0, &[]);
        pipe(&format!("fmt --release {release}"), text).says(0, &[key]);
        pipe(&format!("path --release {release} {key}.exists()"), text).says(0, &["true"]);
    }
}

#[test]
fn an_unknown_type_is_underlined() {
    pipe("validate", r#"{"id":"a","resourceType":"Patiant"}"#).says(
        1,
        &["<stdin>:1:26", " ^^^^^^^^^\n", "did you mean \"Patient\"?"],
    );
}

#[test]
fn control_characters_in_the_input_never_reach_the_terminal() {
    let folder = Folder::new().with("a.json", "{\"resourceType\":\"Patient\",\"gender\":\"\\u001b[2J\u{9b}\u{202e}\",\"\\u0007\":1}\n\u{1b}]0;x\u{7}\n");
    for line in ["validate a.json \u{1b}[1m", "fmt a.json", "path id a.json"] {
        let run = folder.run(line);
        let unsafe_character = |character: char| {
            (character.is_control() && character != '\n') || character == '\u{202e}'
        };
        assert!(
            run.status > 0
                && !run.out.contains(unsafe_character)
                && !run.err.contains(unsafe_character),
            "{run:?}"
        );
    }
}

#[test]
fn a_redacted_report_quotes_no_value() {
    for form in ["text", "json", "sarif"] {
        let run = pipe(
            &format!("validate --redact --output {form}"),
            r#"{"resourceType":"Patient","birthDate":"12/25/1974"}"#,
        );
        assert!(
            run.out.contains("Patient.birthDate") && !run.out.contains("1974"),
            "{run:?}"
        );
    }
}

#[test]
fn colour_follows_the_option_and_the_environment() {
    let folder = Folder::new();
    let coloured = |option: &str, variables: &[&str]| {
        let mut command = folder.command(&["validate", "--color", option, "-"]);
        command.envs(variables.iter().map(|name| (name, "1")));
        finish(command, BAD.as_bytes()).out.contains('\u{1b}')
    };
    assert!(coloured("always", &[]) && coloured("auto", &["CLICOLOR_FORCE"]));
    assert!(!coloured("auto", &[]) && !coloured("never", &["CLICOLOR_FORCE"]));
    assert!(!coloured("auto", &["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_closed_pipe_ends_it_quietly_and_never_passes_a_check() {
    let folder = Folder::new().with("many.ndjson", format!("{GOOD}\n").repeat(20_000));
    for (words, status) in [
        (&["fmt"][..], 0),
        (&["path", "name"], 0),
        (&["validate", "--output", "json"], 141),
    ] {
        let mut child = folder
            .command(&[words, &["many.ndjson"]].concat())
            .spawn()
            .unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_eq!(
            (output.status.code(), output.stderr),
            (Some(status), Vec::new()),
            "{words:?}"
        );
    }
}

#[test]
fn a_line_is_answered_before_the_next_arrives() {
    let folder = Folder::new();
    let mut child = folder
        .command(&["validate", "--output", "json", "-"])
        .spawn()
        .unwrap();
    let (mut stdin, mut answers) = (
        child.stdin.take().unwrap(),
        BufReader::new(child.stdout.take().unwrap()).lines(),
    );
    for line in 1..=3 {
        stdin.write_all(format!("{GOOD}\n").as_bytes()).unwrap();
        assert!(
            answers
                .next()
                .unwrap()
                .unwrap()
                .contains(&format!("\"line\":{line},"))
        );
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn help_has_examples_and_shells_have_completions() {
    let folder = Folder::new();
    for command in ["validate", "fmt", "path", "schema"] {
        folder
            .run(&format!("{command} --help"))
            .says(0, &[&format!("Examples:\n  fhir {command} ")]);
    }
    for shell in ["bash", "zsh", "fish", "powershell"] {
        folder
            .run(&format!("completions {shell}"))
            .says(0, &["best-practice"]);
    }
}
