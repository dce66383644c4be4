//! Busy servers, broken connections and answers that are not FHIR: what is tried again, and what an error says.

use std::io::Write;
use std::time::Duration;

use fhir_client::r5::params::patient::FAMILY;
use fhir_client::r5::{prelude::*, *};
use fhir_client::search::Search;
use fhir_client::{Client, Effect, Error, ErrorKind, JsonPatch, ServerIssue};

use crate::scripted::{Scripted, hang_up, reply};
use crate::{outcome, patient};

#[test]
fn a_429_is_retried_after_the_time_that_it_names_even_for_a_create() {
    let server = Scripted::replying([
        reply(429, "").header("Retry-After", "1"),
        reply(429, "")
            .header("Date", "Sun, 06 Nov 1994 08:49:37 GMT")
            .header("Retry-After", "Sun, 06 Nov 1994 08:49:38 GMT"),
        reply(201, patient("1")),
    ]);
    server.client().create(&Patient::default()).wait().unwrap();
    let times: Vec<_> = server
        .requests()
        .iter()
        .map(|request| request.time)
        .collect();
    assert_eq!(times.len(), 3);
    assert!(
        times
            .windows(2)
            .all(|pair| pair[1] - pair[0] >= Duration::from_secs(1))
    );
}

#[test]
fn retries_end_at_their_number_or_at_a_pause_that_is_too_long() {
    for (answer, requests, pause) in [
        (reply(503, ""), 4, None),
        (
            reply(429, "").header("Retry-After", "3600"),
            1,
            Some(Duration::from_secs(3600)),
        ),
        (reply(500, ""), 1, None),
        (reply(404, ""), 1, None),
    ] {
        let server = Scripted::replying([answer]);
        let error = server.client().read::<Patient>("1").wait().unwrap_err();
        assert_eq!(
            (error.kind(), error.retry_after(), server.requests().len()),
            (ErrorKind::Server, pause, requests)
        );
    }
}

#[test]
fn after_a_cut_or_a_gateways_failure_only_what_is_safe_is_sent_again() {
    fn bundle(push: fn(&mut Bundle)) -> Bundle {
        let mut bundle = Bundle::transaction();
        push(&mut bundle);
        bundle
    }
    fn named() -> Search<Patient> {
        Search::new().filter(FAMILY.exactly("a"))
    }
    type Send = fn(&Client<R5>, Patient) -> Option<Error>;
    let cases: [(Send, usize, Effect); 13] = [
        (
            |c, _| c.read::<Patient>("1").wait().err(),
            4,
            Effect::NotApplied,
        ),
        (
            |c, _| c.search::<Patient>().by_post().all().wait().err(),
            4,
            Effect::NotApplied,
        ),
        (|c, p| c.update(&p).wait().err(), 4, Effect::Unknown),
        (
            |c, _| c.delete::<Patient>("1").wait().err(),
            4,
            Effect::Unknown,
        ),
        (
            |c, _| {
                c.transaction(&bundle(|b| b.push_delete("Patient", "1")))
                    .wait()
                    .err()
            },
            4,
            Effect::Unknown,
        ),
        (
            |c, p| c.create(&p).repeatable().wait().err(),
            4,
            Effect::Unknown,
        ),
        (|c, p| c.create(&p).wait().err(), 1, Effect::Unknown),
        (
            |c, p| c.update(&p).if_match("1").wait().err(),
            1,
            Effect::Unknown,
        ),
        (
            |c, _| c.delete_where(&named()).wait().err(),
            1,
            Effect::Unknown,
        ),
        (
            |c, _| {
                c.patch::<Patient>("1", &JsonPatch::parse("[]").unwrap())
                    .wait()
                    .err()
            },
            1,
            Effect::Unknown,
        ),
        (
            |c, _| {
                c.transaction(&bundle(|b| drop(b.push_create(Patient::default()))))
                    .wait()
                    .err()
            },
            1,
            Effect::Unknown,
        ),
        (
            |c, p| c.operation("merge").post::<Parameters>(&p).wait().err(),
            1,
            Effect::Unknown,
        ),
        (
            |c, _| {
                c.export(&fhir_client::export::Export::system())
                    .wait()
                    .err()
            },
            1,
            Effect::Unknown,
        ),
    ];
    for failure in [
        hang_up(),
        reply(200, patient("1")).cut_after(10),
        reply(504, ""),
    ] {
        for (index, (send, requests, effect)) in cases.iter().enumerate() {
            let server = Scripted::replying([failure.clone()]);
            let error = send(&server.client(), fhir!(Patient { id: "1" })).unwrap();
            assert_eq!(
                (server.requests().len(), error.effect()),
                (*requests, *effect),
                "{index}: {error}"
            );
        }
    }
    let server = Scripted::replying([
        reply(200, patient("1")).cut_after(10),
        reply(200, patient("1")),
    ]);
    assert_eq!(
        server
            .client()
            .read::<Patient>("1")
            .wait()
            .unwrap()
            .to_json(),
        patient("1")
    );
}

#[test]
fn a_silent_server_meets_the_time_limit() {
    for answer in [hang_up(), reply(200, patient("1")).cut_after(10)] {
        let server = Scripted::replying([answer.then_stall()]);
        let call = server
            .client()
            .create(&Patient::default())
            .timeout(Duration::from_millis(200));
        let error = call.wait().unwrap_err();
        assert_eq!(
            (error.kind(), error.effect()),
            (ErrorKind::Timeout, Effect::Unknown)
        );
    }
}

#[test]
fn a_web_page_is_named_as_one_whatever_its_status() {
    let page = "<!DOCTYPE html><html><body>Sign in</body></html>";
    let server = Scripted::replying([
        reply(403, page),
        reply(200, page),
        reply(200, "Sign in").header("Content-Type", "text/html"),
    ]);
    let error = server.client().read::<Patient>("1").wait().unwrap_err();
    assert_eq!(
        error.to_string(),
        "cannot read Patient: the server answered 403 Forbidden, with a web page"
    );
    assert!(error.outcome::<R5>().is_none());
    for _ in 0..2 {
        let error = server.client().delete::<Patient>("1").wait().unwrap_err();
        assert_eq!(
            (error.kind(), error.status()),
            (ErrorKind::Unreadable, Some(200))
        );
    }
}

#[test]
fn no_error_or_debug_output_has_a_token_or_a_value() {
    let flawed = r#"{"resourceType":"Patient","id":"secret","active":"secret"}"#;
    for answer in [
        reply(
            400,
            outcome("secret", "family=secret is wrong for the token secret"),
        ),
        reply(401, r#"{"error":"secret","error_description":"secret"}"#),
        reply(200, crate::page(&[flawed.to_owned()], &[])),
        reply(200, flawed),
        reply(302, "").header("Location", "/secret?family=secret"),
        reply(302, "").header("Location", "ftp://secret/"),
        hang_up(),
    ] {
        let server = Scripted::replying([answer]);
        let builder = server
            .builder()
            .bearer_token("secret")
            .header("X-Key", "secret");
        let mut shown = format!("{builder:?}");
        let client = builder.build().unwrap();
        let (search, read) = (
            client.search::<Patient>().filter(FAMILY.matches("secret")),
            client.read::<Patient>("secret"),
        );
        shown += &format!("{client:?} {search:?} {read:?}");
        for error in [search.all().wait().unwrap_err(), read.wait().unwrap_err()] {
            shown += &format!("{error} {error:?} {:?}", std::error::Error::source(&error));
        }
        assert!(!shown.contains("secret"), "{shown}");
    }
    let server = Scripted::replying([reply(422, outcome("business-rule", "No\\u001b[2J"))]);
    let error = server
        .client()
        .create(&Patient::default())
        .wait()
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "cannot create Patient: the server answered 422 Unprocessable Entity (business-rule)"
    );
    assert!(
        error.issues()[0].to_string().starts_with("No")
            && !error.issues()[0].to_string().contains('\x1b')
    );
}

#[test]
fn an_issue_has_the_servers_words_wherever_they_stand() {
    for (words, wanted) in [
        (r#""details":{"text":"a"}"#, "a"),
        (r#""details":{"coding":[{"display":"b"}]}"#, "b"),
        (r#""details":{"text":"a","coding":[{"display":"b"}]}"#, "a"),
        (r#""details":{"text":"a"},"diagnostics":"c""#, "a: c"),
        (r#""diagnostics":"c""#, "c"),
    ] {
        let issues = ServerIssue::from_json(&format!(r#"{{"issue":[{{{words}}}]}}"#));
        assert_eq!(issues[0].message(), wanted);
    }
}

pub fn gzip(text: &str) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(text.as_bytes()).unwrap();
    packer.finish().unwrap()
}

#[test]
fn an_answer_is_unpacked_and_bounded() {
    let large = patient("1") + &" ".repeat(1 << 20);
    let packed = |text: &str| reply(200, gzip(text)).header("Content-Encoding", "gzip");
    let server = Scripted::replying([
        packed(&format!("\u{feff}{}", patient("1"))),
        packed(&large),
        reply(200, &large),
    ]);
    let client = server.builder().max_response_bytes(1000).build().unwrap();
    client.read::<Patient>("1").wait().unwrap();
    for _ in 0..2 {
        assert_eq!(
            client.read::<Patient>("1").wait().unwrap_err().kind(),
            ErrorKind::TooLarge
        );
    }
}
