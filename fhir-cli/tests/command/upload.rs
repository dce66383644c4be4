//! `fhir upload`.

use serde_json::{Value, json};

use crate::transfer::Served;
use crate::transfer::scripted::{Reply, Request, Scripted, reply};
use crate::{BAD, Folder, GOOD};

fn result(rest: &str) -> String {
    format!(r#"{{"resourceType":"Observation","status":"final","code":{{"text":"Hb"}},{rest}}}"#)
}

fn bundle(kind: &str, entries: &[String]) -> String {
    format!(
        "{{\"resourceType\":\"Bundle\",\"type\":\"{kind}\",\"entry\":[\n{}]}}",
        entries.join(",\n")
    )
}

fn create(full_url: &str, resource: &str, more: &str) -> String {
    let name = serde_json::from_str::<Value>(resource).unwrap()["resourceType"].clone();
    format!(
        r#"{{"fullUrl":"{full_url}","resource":{resource},"request":{{"method":"POST","url":{name}{more}}}}}"#
    )
}

#[test]
fn a_second_run_adds_nothing_and_no_digit_is_lost() {
    let nameless = result(r#""valueQuantity":{"value":14.50}"#);
    let folder = Folder::new()
        .with("in/a.ndjson", format!("{GOOD}\n{nameless}\n{nameless}\n"))
        .with(
            "in/b.xml",
            r#"<Patient xmlns="http://hl7.org/fhir"><id value="x"/></Patient>"#,
        )
        .with("in/log.ndjson", r#"{"event":"done"}"#);
    let server = Served::new(&[]);
    let upload = |options: &str| folder.transfer(&format!("upload {options}{} in", server.base));
    assert_eq!(
        upload("").out,
        "4 resources: 4 written, 0 unchanged, 0 failed\n"
    );
    assert_eq!(
        upload("--batch-size 1 ").out,
        "4 resources: 0 written, 4 unchanged, 0 failed\n"
    );
    let held = server.texts("Observation");
    assert_eq!(held.len(), 2);
    assert!(
        held.iter()
            .all(|it| it.contains(r#""value":14.50}"#) && it.contains(r#""versionId":"1""#))
    );
    assert_eq!(
        upload("--force ").out,
        "4 resources: 4 written, 0 unchanged, 0 failed\n"
    );
    assert_eq!(server.texts("Observation").len(), 2);

    for value in ["1.0", "1.00"] {
        std::fs::write(
            folder.path("one.json"),
            result(&format!(r#""id":"o","valueQuantity":{{"value":{value}}}"#)),
        )
        .unwrap();
        assert!(
            folder
                .transfer(&format!("upload {} one.json", server.base))
                .out
                .contains("1 written")
        );
    }
}

/// Other ids in a later release would double all that an earlier one uploaded.
#[test]
fn an_id_that_is_made_from_a_text_never_changes() {
    let server = Served::new(&[]);
    for (patient, tally) in [
        (
            r#"{"resourceType":"Patient","name":[{"family":"Müller"}]}"#,
            "2 written",
        ),
        (
            r#"{ "name": [{"family": "M\u00fcller"}], "resourceType": "Patient" }"#,
            "2 unchanged",
        ),
    ] {
        let entry =
            format!(r#"{{"resource":{patient},"request":{{"method":"POST","url":"Patient"}}}}"#);
        let run = Folder::new()
            .with("in/1.json", patient)
            .with("in/2.json", bundle("transaction", &[entry]))
            .transfer(&format!("upload --jobs 1 {} in", server.base));
        assert!(run.out.contains(tally), "{run:?}");
    }
    let ids: Vec<Value> = server
        .held("Patient")
        .iter()
        .map(|it| it["id"].clone())
        .collect();
    assert_eq!(
        ids,
        [
            "c8674eeb-7b05-8da8-9dec-fea8f4648a45",
            "2fa432db-fef7-8b2c-9cc9-70f063cf5545"
        ]
    );
}

#[test]
fn each_failure_has_its_file_and_line_and_the_rest_is_stored() {
    let lines = [
        BAD,
        r#"{"resourceType":"Patient","id":"../Patient/a"}"#,
        GOOD,
        r#"{"resourceType":"Patient","id":"c""#,
        r#"{"resourceType":"Patient","id":"d","id":"a"}"#,
        r#"{"resourceType":"Bundle","type":"batch","entries":[]}"#,
        r#"{"resourceType":"Bundle","type":"transaction","entry":[{"request":{"method":"delete","url":"Patient/a"}}]}"#,
    ];
    let server = Served::new(&[]);
    let run = Folder::new()
        .with("a.ndjson", lines.join("\n"))
        .transfer(&format!("upload {} a.ndjson", server.base));
    assert_eq!(
        (run.status, run.out.as_str()),
        (1, "7 resources: 1 written, 0 unchanged, 6 failed\n")
    );
    for line in [1, 2, 4, 5, 6, 7] {
        assert!(
            run.err.contains(&format!("--> a.ndjson:{line}")),
            "{}",
            run.err
        );
    }
    assert!(
        run.err
            .contains("error[400]: Patient/b.gender: \"Male\" must be one of"),
        "{}",
        run.err
    );
    assert!(run.err.contains("the method \"delete\" must be one of"));
    assert_eq!(server.held("Patient").len(), 1);
}

#[test]
fn the_last_of_several_versions_stays() {
    let versions: String = (0..20)
        .map(|n| {
            format!(
                "{}\n",
                json!({"resourceType": "Patient", "id": "a", "multipleBirthInteger": n})
            )
        })
        .collect();
    let (folder, server) = (Folder::new().with("a.ndjson", versions), Served::new(&[]));
    for _ in 0..2 {
        assert_eq!(
            folder
                .transfer(&format!("upload --batch-size 3 {} a.ndjson", server.base))
                .status,
            0
        );
        assert_eq!(server.held("Patient")[0]["multipleBirthInteger"], 19);
    }
}

#[test]
fn a_transaction_creates_once_and_its_placeholder_ids_overwrite_nobody() {
    let (urn, uuid) = (
        "urn:uuid:00000000-0000-4000-8000-00000000000",
        "00000000-0000-4000-8000-000000000002",
    );
    let measured = result(&format!(
        r#""id":"{uuid}","subject":{{"reference":"{urn}1"}},"performer":[{{"reference":"Practitioner?identifier=s:s|7"}}]"#
    ));
    let record = [
        create(
            &format!("{urn}1"),
            r#"{"resourceType":"Patient","id":"a"}"#,
            "",
        ),
        create(&format!("{urn}2"), &measured, ""),
    ];
    let doctor = r#"{"resourceType":"Practitioner","identifier":[{"system":"s:s","value":"7"}]}"#;
    let folder = Folder::new()
        .with("in/1.json", GOOD)
        .with("in/2.json", bundle("transaction", &record))
        .with(
            "in/3.json",
            bundle(
                "batch",
                &[create(
                    &format!("{urn}3"),
                    doctor,
                    r#","ifNoneExist":"identifier=s:s|7""#,
                )],
            ),
        )
        .with(
            "bad.json",
            bundle(
                "transaction",
                &[record[0].clone(), create(&format!("{urn}4"), BAD, "")],
            ),
        )
        .with("tied.json", bundle("batch", &record));
    let server = Served::new(&[]);
    let upload = |path: &str| folder.transfer(&format!("upload --jobs 1 {} {path}", server.base));
    assert_eq!(
        upload("in").out,
        "4 resources: 4 written, 0 unchanged, 0 failed\n"
    );
    assert_eq!(
        upload("in").out,
        "4 resources: 0 written, 4 unchanged, 0 failed\n"
    );
    let (patients, results) = (server.held("Patient"), server.held("Observation"));
    assert_eq!(
        (patients.len(), &patients[0]["gender"], results.len()),
        (2, &json!("male"), 1)
    );
    assert_eq!(
        results[0]["subject"]["reference"],
        format!("Patient/{}", patients[1]["id"].as_str().unwrap())
    );

    let run = upload("bad.json");
    assert!(
        run.status == 1 && run.out.contains("2 failed") && run.err.contains("--> bad.json:3"),
        "{run:?}"
    );
    assert!(
        upload("tied.json")
            .err
            .contains("only a transaction can resolve\n --> tied.json:3")
    );
}

/// A transaction that creates a patient, and a result whose note is that patient's name.
fn record(family: &str, id: &str, full_urls: [&str; 2], reference: &str) -> String {
    let patient = json!({"resourceType": "Patient", "id": id, "name": [{"family": family}]});
    let measured = result(&format!(
        r#""subject":{{"reference":"{reference}"}},"valueQuantity":{{"value":14.50}},"note":[{{"text":"{family}"}}]"#
    ));
    let entries = [
        create(full_urls[0], &patient.to_string(), ""),
        create(full_urls[1], &measured, ""),
    ];
    bundle("transaction", &entries)
}

const UUID: &str = "00000000-0000-4000-8000-000000000001";
const URNS: [&str; 2] = [
    "urn:uuid:00000000-0000-4000-8000-000000000001",
    "urn:uuid:00000000-0000-4000-8000-000000000002",
];

#[test]
fn bundles_from_one_template_keep_each_result_with_its_own_patient() {
    let urls = [
        "https://a.example/Patient/a",
        "https://a.example/Observation/1",
    ];
    let folder = Folder::new()
        .with("in/0.json", GOOD)
        .with("in/1.json", record("One", UUID, URNS, URNS[0]))
        .with("in/2.json", record("Two", UUID, URNS, URNS[0]))
        .with(
            "in/3.json",
            record("Three", UUID, URNS, &format!("Patient/{UUID}")),
        )
        .with("in/4.json", record("Four", "a", urls, "Patient/a"))
        .with("in/5.json", record("Five", "a", urls, urls[0]));
    let server = Served::new(&[]);
    for tally in ["11 written, 0 unchanged", "0 written, 11 unchanged"] {
        let run = folder.transfer(&format!("upload {} in", server.base));
        assert_eq!(
            run.out,
            format!("11 resources: {tally}, 0 failed\n"),
            "{}",
            run.err
        );
    }
    let (patients, results) = (server.held("Patient"), server.texts("Observation"));
    assert_eq!((patients.len(), results.len()), (6, 5));
    for text in results {
        let result: Value = serde_json::from_str(&text).unwrap();
        let reference = result["subject"]["reference"].as_str().unwrap();
        let subject = patients
            .iter()
            .find(|it| it["id"] == reference["Patient/".len()..]);
        assert_eq!(
            subject.unwrap()["name"][0]["family"],
            result["note"][0]["text"]
        );
        assert!(text.contains(r#""value":14.50}"#), "{text}");
    }
}

#[test]
fn what_could_reach_another_patient_or_erase_data_is_not_sent() {
    let by_id = record("New", "a", URNS, "Patient/a");
    let subset = r#"{"resourceType":"Patient","id":"a","meta":{"tag":[{"code":"SUBSETTED"}]}}"#;
    let update =
        format!(r#"{{"resource":{subset},"request":{{"method":"PUT","url":"Patient/a"}}}}"#);
    for (text, cause) in [
        (
            by_id.clone(),
            "Bundle.entry[1]: the reference \"Patient/a\" may mean",
        ),
        (
            by_id.replace("transaction", "batch"),
            "whose id a server ignores",
        ),
        (subset.to_owned(), "SUBSETTED"),
        (bundle("batch", std::slice::from_ref(&update)), "SUBSETTED"),
        (bundle("transaction", &[update]), "SUBSETTED"),
    ] {
        let server = Scripted::new(|request| answering(request, |_| "200"));
        let run = Folder::new()
            .with("a.json", text)
            .transfer(&format!("upload {} a.json", server.base));
        assert!(run.status == 1 && run.err.contains(cause), "{run:?}");
        assert!(
            server
                .requests()
                .iter()
                .all(|it| !it.body.contains("Patient/a\""))
        );
    }
    let server = Scripted::new(|request| answering(request, |_| "200"));
    let run = Folder::new()
        .with("a.json", subset)
        .transfer(&format!("upload --force {} a.json", server.base));
    assert_eq!(run.out, "1 resource: 1 written, 0 unchanged, 0 failed\n");
}

#[test]
fn a_write_by_criteria_waits_for_the_earlier_writes_of_its_type() {
    let numbered =
        r#"{"resourceType":"Patient","id":"a","identifier":[{"system":"s:s","value":"7"}]}"#;
    let ensure = create(URNS[0], numbered, r#","ifNoneExist":"identifier=s:s|7""#);
    let server = Served::new(&[]);
    let run = Folder::new()
        .with("in/1.json", numbered)
        .with("in/2.json", bundle("batch", &[ensure]))
        .transfer(&format!("upload {} in", server.base));
    assert_eq!(run.out, "2 resources: 1 written, 1 unchanged, 0 failed\n");
    assert_eq!(server.held("Patient").len(), 1);
}

#[test]
fn a_forbidden_transaction_is_reported_and_the_rest_is_sent() {
    let issue = json!({"resourceType": "OperationOutcome", "issue": [{"severity": "error", "diagnostics": "No scope"}]});
    let server = Scripted::new(move |request| match request.body.contains("transaction") {
        true => reply(403, issue.to_string()),
        false => answering(request, |_| "201"),
    });
    let run = Folder::new()
        .with("in/1.json", record("One", UUID, URNS, URNS[0]))
        .with("in/2.json", GOOD)
        .transfer(&format!("upload --jobs 1 {} in", server.base));
    assert_eq!(
        (run.status, run.out.as_str()),
        (1, "3 resources: 1 written, 0 unchanged, 2 failed\n")
    );
    assert!(
        run.err.contains("No scope") && run.err.contains("1.json:1"),
        "{}",
        run.err
    );
}

#[test]
fn a_server_that_checks_references_gets_forward_ones_and_circles() {
    let member = |id: &str, other: &str| {
        result(&format!(
            r#""id":"{id}","hasMember":[{{"reference":"{other}"}}]"#
        )) + "\n"
    };
    let links = [
        ("1", "2"),
        ("2", "3"),
        ("3", "4"),
        ("4", "3"),
        ("lost", "nowhere"),
        ("5", "6"),
    ];
    let lines: String = links
        .iter()
        .map(|(id, other)| member(id, &format!("Observation/{other}")))
        .collect();
    let overtaken =
        member("6", "Observation/7") + &result("\"id\":\"6\"") + "\n" + &result("\"id\":\"7\"");
    let server = Served::new(&["--check-references"]);
    let run = Folder::new()
        .with("a.ndjson", lines + &overtaken)
        .transfer(&format!("upload {} a.ndjson", server.base));
    assert_eq!(
        (run.status, run.out.as_str()),
        (1, "9 resources: 7 written, 0 unchanged, 2 failed\n"),
        "{}",
        run.err
    );
    assert!(run.err.contains("Observation/nowhere"), "{}", run.err);
    assert!(
        run.err.contains("--> a.ndjson:5") && run.err.contains("--> a.ndjson:7"),
        "{}",
        run.err
    );
    assert!(
        server
            .held("Observation")
            .iter()
            .any(|it| it["id"] == "6" && it["hasMember"].is_null())
    );
}

/// Answers each entry of a batch with the status that `status` gives it.
fn answering(request: &Request, status: impl Fn(&Value) -> &'static str) -> Reply {
    let sent: Value = serde_json::from_str(&request.body).unwrap();
    let entries = sent["entry"]
        .as_array()
        .unwrap()
        .iter()
        .map(|entry| json!({"response": {"status": status(entry)}}));
    reply(200, json!({"resourceType": "Bundle", "type": "batch-response", "entry": entries.collect::<Vec<_>>()}).to_string())
}

#[test]
fn a_batch_that_is_refused_whole_is_halved_and_a_busy_entry_is_sent_again() {
    let server = Scripted::new(|request| match request.body.contains("Male") {
        true => reply(400, ""),
        false => answering(request, |_| if request.number < 3 { "429" } else { "201" }),
    });
    let folder = Folder::new()
        .with("a.ndjson", format!("{GOOD}\n{BAD}"))
        .with("token", "\u{feff}t\r\n");
    let run = folder.transfer(&format!(
        "upload --force --token-file token {} a.ndjson",
        server.base
    ));
    assert_eq!(
        (run.status, run.out.as_str()),
        (1, "2 resources: 1 written, 0 unchanged, 1 failed\n")
    );
    assert!(run.err.contains("--> a.ndjson:2"), "{}", run.err);
    assert!(
        server
            .requests()
            .iter()
            .all(|it| it.header("authorization") == Some("Bearer t"))
    );
    assert!(server.requests()[3].body.contains(GOOD));
}

#[test]
fn a_server_that_fails_or_answers_too_little_stops_the_run() {
    let short = reply(200, r#"{"resourceType":"Bundle","type":"batch-response"}"#);
    for (answer, cause) in [
        (reply(401, ""), "--token-file"),
        (reply(500, ""), "the request starts at a.json:1"),
        (short, "0 entries for the 1"),
        (reply(200, "<html>"), "web page"),
    ] {
        let server = Scripted::replying([answer]);
        let run = Folder::new()
            .with("a.json", GOOD)
            .transfer(&format!("upload {} a.json", server.base));
        assert!(
            run.status == 2 && run.err.contains(cause) && run.err.contains("not complete"),
            "{run:?}"
        );
        assert!(run.out.contains("0 written"));
    }
}
