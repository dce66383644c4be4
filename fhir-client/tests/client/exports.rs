//! Exports as other servers run them.

use std::time::Duration;

use fhir_client::export::{Export, File};
use fhir_client::r5::Patient;
use fhir_client::r5::params::patient::GENDER;
use fhir_client::search::Search;
use fhir_client::{ClientBuilder, ErrorKind, R5};

use crate::failures::gzip;
use crate::scripted::{Reply, Scripted, reply};
use crate::{outcome, patient};

fn manifest(rest: &str) -> Reply {
    reply(
        200,
        format!(r#"{{"transactionTime":"2026-03-14T09:30:00Z",{rest}}}"#),
    )
}

/// The one file of the manifest that the server gives next.
fn only_file(server: &Scripted, builder: ClientBuilder<R5>) -> File {
    let job = builder
        .build()
        .unwrap()
        .resume_export(&format!("{}/status", server.base))
        .unwrap();
    job.manifest().wait().unwrap().output()[0].clone()
}

#[test]
fn a_slow_export_is_polled_until_all_of_its_manifest_is_there() {
    let server = Scripted::replying([
        reply(202, "").header("Content-Location", "/status"),
        reply(202, "")
            .header("X-Progress", "10%")
            .header("Retry-After", "1"),
        reply(429, ""),
        reply(500, outcome("transient", "Later")),
        reply(202, "").header("X-Progress", "90%"),
        manifest(
            r#""output":[{"type":"Patient","url":"/a"}],"link":[{"relation":"next","url":"/more"}]"#,
        ),
        manifest(r#""output":[{"url":"/a"},{"url":"/b","count":2}],"error":[{"url":"/e"}]"#),
    ]);
    let export = Export::group("g")
        .of_type::<Patient>()
        .since("2026-01-01T00:00:00+01:00");
    let job = server.client().export(&export).wait().unwrap();
    let mut told = Vec::new();
    let done = job
        .manifest_within(Duration::from_secs(600), |text| told.push(text.to_owned()))
        .wait()
        .unwrap();
    assert_eq!(told, ["10%", "90%"]);
    assert_eq!(
        (
            done.output().len(),
            done.output()[1].count(),
            done.errors().len()
        ),
        (2, Some(2), 1)
    );
    let requests = server.requests();
    assert_eq!(
        requests[0].line(),
        "GET /Group/g/$export?_since=2026-01-01T00:00:00%2B01:00&_type=Patient"
    );
    assert_eq!(requests[0].header("prefer"), Some("respond-async"));
    assert!(requests[2].time - requests[1].time >= Duration::from_secs(1));
}

#[test]
fn a_comma_in_a_filter_starts_no_second_search() {
    let search = Search::<Patient>::new().filter(GENDER.any_of(["male", "other"]));
    assert_eq!(
        Export::system().filter(&search).url().unwrap(),
        "$export?_typeFilter=Patient%3Fgender%3Dmale%252Cother"
    );
    let two = Export::system().filter_text("Patient?active=true,Group?type=person");
    assert_eq!(two.url().unwrap_err().kind(), ErrorKind::Request);
}

#[test]
fn an_export_that_fails_or_takes_too_long_is_an_error() {
    for (answer, kind) in [
        (
            reply(202, "").header("Retry-After", "3600"),
            ErrorKind::Timeout,
        ),
        (
            reply(500, outcome("exception", "Failed")),
            ErrorKind::Server,
        ),
        (
            reply(200, outcome("exception", "Failed")),
            ErrorKind::Unreadable,
        ),
        (manifest(r#""output":{"url":"/a"}"#), ErrorKind::Unreadable),
        (
            manifest(r#""output":[{"url":"file:///a"}]"#),
            ErrorKind::Unreadable,
        ),
        (
            manifest(r#""link":[{"relation":"next","url":"/status"}]"#),
            ErrorKind::Loop,
        ),
    ] {
        let server = Scripted::replying([answer]);
        let job = server
            .client()
            .resume_export(&format!("{}/status", server.base))
            .unwrap();
        assert_eq!(
            job.manifest_within(Duration::from_secs(60), |_| {})
                .wait()
                .unwrap_err()
                .kind(),
            kind
        );
    }
}

#[test]
fn a_file_elsewhere_gets_the_token_only_if_it_needs_it_and_its_origin_is_allowed() {
    let host = Scripted::replying([reply(200, patient("1"))]);
    let url = format!("{}/file", host.base);
    for (needs_token, is_direct, is_allowed, wanted) in [
        (false, true, false, Some(None)),
        (false, true, true, Some(None)),
        (true, true, false, None),
        (true, true, true, Some(Some("Bearer t"))),
        (true, false, false, Some(None)),
    ] {
        let listed = if is_direct { url.as_str() } else { "/file" };
        let listing = manifest(&format!(
            r#""requiresAccessToken":{needs_token},"output":[{{"url":"{listed}"}}]"#
        ));
        let server = Scripted::replying([listing, reply(302, "").header("Location", &url)]);
        let builder = server.builder().bearer_token("t").header("X-Key", "k");
        let builder = if is_allowed {
            builder.allow_origin(&host.base)
        } else {
            builder
        };
        let before = host.requests().len();
        let read = only_file(&server, builder)
            .resources::<Patient>()
            .all()
            .wait();
        assert_eq!(
            read.err().map(|error| error.kind()),
            wanted.is_none().then_some(ErrorKind::ForeignOrigin)
        );
        let request = host.requests().into_iter().nth(before);
        assert_eq!(
            request.as_ref().map(|it| it.header("authorization")),
            wanted
        );
        assert_eq!(
            request.is_some_and(|it| it.header("x-key").is_some()),
            is_allowed
        );
    }
    let server = Scripted::replying([reply(202, "").header("Content-Location", &url)]);
    assert_eq!(
        server
            .client()
            .export(&Export::system())
            .wait()
            .unwrap_err()
            .kind(),
        ErrorKind::ForeignOrigin
    );
}

#[test]
fn a_file_is_read_line_by_line_and_is_never_short_in_silence() {
    let (a, b) = (patient("a") + "\r\n\n", patient("b"));
    let both = format!("\u{feff}{a}{b}");
    let packed = |bytes: &[u8]| reply(200, bytes).header("Content-Encoding", "gzip");
    let members = [gzip(&a), gzip(&b)].concat();
    for (answer, wanted) in [
        (reply(200, &both), "a b"),
        (packed(&members), "a b"),
        (
            reply(200, format!("{a}{{\"resourceType\":\"Group\"}}\n{b}\n")),
            "a Mismatch b",
        ),
        (packed(&members[..members.len() - 4]), "a Interrupted"),
        (reply(200, &both).cut_after(both.len() - 5), "a Interrupted"),
        (
            reply(200, &both).cut_after(both.len() - 5).then_stall(),
            "a Timeout",
        ),
        (reply(200, &both[..both.len() - 5]), "a Interrupted"),
        (reply(200, &a), "a Interrupted"),
        (reply(200, "<html>Sign in</html>"), "Unreadable"),
    ] {
        let server =
            Scripted::replying([manifest(r#""output":[{"url":"/file","count":2}]"#), answer]);
        let file = only_file(&server, server.builder().timeout(Duration::from_secs(2)));
        let each = file
            .resources::<Patient>()
            .blocking()
            .map(|result| match result {
                Ok(patient) => patient.id.unwrap().to_string(),
                Err(error) => format!("{:?}", error.kind()),
            });
        assert_eq!(each.collect::<Vec<_>>().join(" "), wanted);
    }
}
