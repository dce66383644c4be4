//! Answers that are not to what was asked, or that leave things out.

use fhir_client::r5::{prelude::*, *};
use fhir_client::{Effect, ErrorKind};

use crate::scripted::{Scripted, reply};
use crate::{outcome, patient};

#[test]
fn another_type_id_or_version_is_an_error() {
    let versioned = r#"{"resourceType":"Patient","id":"1","meta":{"versionId":"3"}}"#.to_owned();
    let group = r#"{"resourceType":"Group","id":"1"}"#.to_owned();
    for body in [
        patient("2"),
        Patient::default().to_json(),
        group,
        outcome("not-found", "x"),
        versioned,
    ] {
        let client = Scripted::replying([reply(200, &body)]).client();
        assert_eq!(
            client
                .read_version::<Patient>("1", "2")
                .wait()
                .unwrap_err()
                .kind(),
            ErrorKind::Mismatch,
            "{body}"
        );
        let any = client.read_reference::<Resource>("Patient/1/_history/2");
        assert_eq!(
            any.wait().unwrap_err().kind(),
            ErrorKind::Mismatch,
            "{body}"
        );
    }
    let server =
        Scripted::replying([reply(200, "").header("Location", "/fhir/Patient/2/_history/1")]);
    let error = server
        .client()
        .update(&fhir!(Patient { id: "1" }))
        .minimal()
        .wait()
        .unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Mismatch);
}

#[test]
fn an_entry_that_reads_one_version_gives_no_other() {
    let asked = r#"{"resourceType":"Bundle","type":"batch","entry":[{"request":{"method":"GET","url":"Patient/1/_history/2"}}]}"#;
    let body = r#"{"resourceType":"Bundle","type":"batch-response","entry":[{"response":{"status":"200"},
        "resource":{"resourceType":"Patient","id":"1","meta":{"versionId":"3"}}}]}"#;
    let client = Scripted::replying([reply(200, body)]).client();
    let answers = client.submit_json(asked).wait().unwrap();
    let error = answers[0].resource::<Patient>().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Mismatch);
}

#[test]
fn a_write_that_is_answered_with_no_resource_is_read_back() {
    for body in [String::new(), outcome("informational", "Stored")] {
        let created = reply(201, body).header(
            "Location",
            "https://inner.example/fhir/Patient/7/_history/1",
        );
        let server = Scripted::replying([
            created.clone(),
            reply(200, patient("7")),
            created,
            reply(403, ""),
        ]);
        assert_eq!(
            server
                .client()
                .create(&Patient::default())
                .wait()
                .unwrap()
                .to_json(),
            patient("7")
        );
        assert_eq!(server.lines(), ["POST /Patient", "GET /Patient/7"]);
        let error = server
            .client()
            .create(&Patient::default())
            .wait()
            .unwrap_err();
        assert_eq!(
            (error.effect(), error.location().is_some()),
            (Effect::Applied, true)
        );
    }
}

#[test]
fn lenient_reading_reports_what_strict_reading_refuses() {
    let client = Scripted::replying([reply(
        200,
        r#"{"resourceType":"Patient","id":"1","colour":"red"}"#,
    )])
    .client();
    let error = client.read::<Patient>("1").wait().unwrap_err();
    assert_eq!(
        (error.kind(), error.report().unwrap().len()),
        (ErrorKind::Unreadable, 1)
    );
    let (read, dropped) = client.read::<Patient>("1").lenient().wait().unwrap();
    assert_eq!(
        (read.to_json(), dropped.issues()[0].rule()),
        (patient("1"), "unknown-element")
    );
}

#[test]
fn a_bundles_answers_must_be_as_many_as_its_requests_and_about_them() {
    let mut bundle = Bundle::new(BundleType::Batch);
    for id in ["a", "b"] {
        bundle.push_update(id, Patient::default());
    }
    let stored = |id: &str| {
        format!(r#"{{"response":{{"status":"200 OK","location":"Patient/{id}/_history/1"}}}}"#)
    };
    let send = |kind: &str, entries: &[String]| {
        let body = format!(
            r#"{{"resourceType":"Bundle","type":"{kind}","entry":[{}]}}"#,
            entries.join(",")
        );
        Scripted::replying([reply(200, body)])
            .client()
            .batch(&bundle)
            .wait()
    };
    for (kind, ids) in [
        ("batch-response", &["a"][..]),
        ("batch-response", &["b", "a"]),
        ("batch-response", &["a", "b", "c"]),
        ("batch", &["a", "b"]),
    ] {
        let error = send(kind, &ids.iter().map(|id| stored(id)).collect::<Vec<_>>()).unwrap_err();
        assert_eq!(
            (error.kind(), error.effect()),
            (ErrorKind::Mismatch, Effect::Unknown),
            "{error}"
        );
    }
    assert_eq!(
        send("batch-response", &[stored("a"), "{}".to_owned()])
            .unwrap_err()
            .kind(),
        ErrorKind::Unreadable
    );

    let flawed = r#"{"resource":{"resourceType":"Patient","id":"a","colour":1},"response":{"status":"201"}}"#;
    let failed = format!(
        r#"{{"resource":{},"response":{{"status":"409 Conflict"}}}}"#,
        outcome("conflict", "Taken")
    );
    let answers = send("batch-response", &[flawed.to_owned(), failed]).unwrap();
    assert!(answers[0].is_success() && answers[0].resource::<Patient>().is_err());
    assert_eq!(
        (answers[1].url(), answers[1].issues()[0].message()),
        ("Patient/b", "Taken")
    );
}
