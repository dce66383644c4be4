//! Pages as other servers send them.

use std::sync::mpsc;

use fhir_client::r5::params::patient::{BIRTHDATE, FAMILY, GENDER};
use fhir_client::r5::{prelude::*, *};
use fhir_client::{ErrorKind, Match, Results};

use crate::scripted::{Scripted, reply};
use crate::{outcome, page, patient};

/// Each id, or the kind of each error.
fn told(results: Results<Match<Patient>>) -> String {
    let each = results.blocking().map(|result| match result {
        Ok(found) => found.id.as_str().unwrap().to_owned(),
        Err(error) => format!("{:?}", error.kind()),
    });
    each.collect::<Vec<_>>().join(" ")
}

fn stream(server: &Scripted) -> Results<Match<Patient>> {
    server.client().search().stream()
}

#[test]
fn pages_are_fetched_as_they_are_needed_and_past_an_empty_one() {
    let server = Scripted::replying([
        reply(200, page(&[patient("a")], &[("next", "Patient?page=2")])),
        reply(200, page(&[], &[("next", "/?page=3")])),
        reply(200, page(&[patient("b")], &[])),
    ]);
    let mut results = server
        .client()
        .search::<Patient>()
        .filter(FAMILY.matches("x"))
        .by_post()
        .stream();
    results.next().wait().unwrap().unwrap();
    assert_eq!(server.requests().len(), 1);
    assert_eq!(told(results), "b");
    assert_eq!(
        server.lines(),
        [
            "POST /Patient/_search",
            "GET /Patient?page=2",
            "GET /?page=3"
        ]
    );
    assert!(
        server
            .requests()
            .iter()
            .all(|it| it.header("prefer") == Some("handling=strict"))
    );
}

#[test]
fn links_that_never_end_are_an_error() {
    let circle = Scripted::replying([
        reply(200, page(&[patient("a")], &[("next", "?page=2")])),
        reply(200, page(&[patient("b")], &[("next", "?page=3")])),
        reply(200, page(&[patient("c")], &[("next", "?page=2")])),
    ]);
    assert_eq!(told(stream(&circle)), "a b c Loop");
    let empty = Scripted::new(|request| {
        reply(
            200,
            page(&[], &[("next", &format!("?page={}", request.number))]),
        )
    });
    assert_eq!(told(stream(&empty)), "Loop");
}

#[test]
fn results_never_end_early_in_silence() {
    let first =
        |link: &str| format!(r#"{{"resourceType":"Bundle","type":"searchset","link":{link}}}"#);
    for (second, wanted) in [
        (reply(410, ""), "a Server"),
        (reply(200, outcome("exception", "x")), "a Mismatch"),
        (
            reply(200, page(&[], &[]).replace("searchset", "collection")),
            "a Mismatch",
        ),
        (
            reply(200, &page(&[patient("b")], &[])[..70]),
            "a Unreadable",
        ),
        (
            reply(200, page(&[outcome("incomplete", "x"), patient("b")], &[])),
            "a Server",
        ),
        (
            reply(200, first(r#"[{"relation":"next"}]"#)),
            "a Unreadable",
        ),
        (
            reply(200, first(r#"{"relation":"next","url":"?page=3"}"#)),
            "a Unreadable",
        ),
    ] {
        let server = Scripted::replying([
            reply(200, page(&[patient("a")], &[("next", "?page=2")])),
            second,
        ]);
        assert_eq!(told(stream(&server).lenient(|_| {})), wanted);
    }
}

#[test]
fn one_bad_entry_does_not_cost_the_page() {
    let flawed = r#"{"resourceType":"Patient","id":"b","active":"yes"}"#.to_owned();
    let warning = outcome("informational", "Some records are withheld").replace("error", "warning");
    let entries = [
        patient("a"),
        flawed,
        r#"{"id":"c"}"#.to_owned(),
        warning,
        patient("d"),
    ];
    let server = Scripted::replying([reply(200, page(&entries, &[]))]);
    assert_eq!(told(stream(&server)), "a Unreadable Unreadable d");

    let (sender, reports) = mpsc::channel();
    let results = stream(&server).lenient(move |report| sender.send(report.clone()).unwrap());
    let mut results = results.blocking();
    assert_eq!(results.by_ref().map(Result::unwrap).count(), 3);
    assert_eq!(
        results.results().warnings()[0].message(),
        "Some records are withheld"
    );
    let issues: Vec<_> = reports
        .try_iter()
        .flatten()
        .map(|it| (it.rule().to_owned(), it.path().to_string()))
        .collect();
    assert_eq!(
        issues[0],
        (
            "json-type".to_owned(),
            "Bundle.entry[1].resource.active".to_owned()
        )
    );
    assert_eq!(
        (issues[1].1.as_str(), issues.last().unwrap().0.as_str()),
        ("Bundle.entry[2].resource", "entry-left-out")
    );

    let one = Scripted::replying([reply(200, page(&entries[..2], &[]))])
        .client()
        .search::<Patient>()
        .one();
    assert_eq!(one.wait().unwrap_err().kind(), ErrorKind::Unreadable);
}

#[test]
fn a_self_link_that_lacks_a_criterion_shows_that_it_was_ignored() {
    for (link, wanted) in [
        ("/Patient?family=x&_count=5", "Mismatch"),
        ("https://inner.example/fhir/Patient", "Mismatch"),
        ("/Patient?gender=male&family:exact=x", "a"),
        ("/Patient?search-id=7", "a"),
        ("/saved/7", "a"),
    ] {
        let client =
            Scripted::replying([reply(200, page(&[patient("a")], &[("self", link)]))]).client();
        let search = || {
            client
                .search::<Patient>()
                .filter(FAMILY.exactly("x"))
                .filter(GENDER.is("male"))
        };
        assert_eq!(told(search().stream()), wanted, "{link}");
        assert_eq!(told(search().allow_ignored_parameters().stream()), "a");
    }
}

#[test]
fn one_of_two_criteria_with_the_same_code_cannot_be_ignored() {
    for (link, wanted) in [
        ("/Patient?birthdate=ge1980", "Mismatch"),
        ("/Patient?birthdate=le1990&birthdate=ge1980", "a"),
    ] {
        let body = page(&[patient("a")], &[("self", link)]);
        let search = (Scripted::replying([reply(200, body)]).client().search())
            .filter(BIRTHDATE.at_least("1980"))
            .filter(BIRTHDATE.at_least("1980"))
            .filter(BIRTHDATE.at_most("1990"));
        assert_eq!(told(search.stream()), wanted, "{link}");
    }
}

#[test]
fn no_match_comes_from_a_page_that_ends_with_an_error() {
    let entries = [patient("a"), outcome("not-supported", "family is ignored")];
    let client = Scripted::replying([reply(200, page(&entries, &[]))]).client();
    let first = client.search::<Patient>().first().wait();
    assert_eq!(first.unwrap_err().kind(), ErrorKind::Server);
}

#[test]
fn an_entry_with_a_flawed_mode_never_passes_for_a_match() {
    for (search, wanted) in [
        (r#"{"mode":"Include"}"#, ""),
        (r#"{"mode":"outcome"}"#, ""),
        (r#"{"mode":["include"]}"#, ""),
        (r#""include""#, ""),
        (r#"{"mode":"match","score":"high"}"#, "a"),
    ] {
        let body = page(&[format!(r#"{},"search":{search}"#, patient("a"))], &[]);
        let server = Scripted::replying([reply(200, body)]);
        assert_eq!(told(stream(&server)), "Unreadable", "{search}");
        assert_eq!(told(stream(&server).lenient(|_| {})), wanted, "{search}");
    }
}

#[test]
fn an_included_resource_is_no_match_and_is_found_only_on_its_own_server() {
    let entry = |base: &str, id: &str, mode: &str, rest: &str| {
        let resource = format!(r#"{{"resourceType":"Patient","id":"{id}"{rest}}}"#);
        format!(
            r#"{{"fullUrl":"https://{base}/Patient/{id}","resource":{resource},"search":{{"mode":"{mode}"}}}}"#
        )
    };
    let entries = [
        entry("b.example", "2", "include", ""),
        entry(
            "a.example",
            "1",
            "match",
            r#","contained":[{"resourceType":"Organization","id":"o"}]"#,
        ),
        entry("a.example", "3", "include", ""),
    ];
    let body = format!(
        r#"{{"resourceType":"Bundle","type":"searchset","entry":[{}]}}"#,
        entries.join(",")
    );
    let found = stream(&Scripted::replying([reply(200, body)]))
        .all()
        .wait()
        .unwrap();
    let reaches = |reference: &str| found[0].resolve::<Resource>(reference).unwrap().is_some();
    assert_eq!(found.len(), 1);
    assert_eq!(
        [
            "Patient/3",
            "Patient/2",
            "https://b.example/Patient/2",
            "#o"
        ]
        .map(reaches),
        [true, false, true, true]
    );
}

#[test]
fn a_match_is_not_the_only_one_if_the_server_counts_more() {
    let counted = page(&[patient("a")], &[]).replace(r#""entry""#, r#""total":2,"entry""#);
    let client = Scripted::replying([reply(200, counted)]).client();
    assert_eq!(
        client.search::<Patient>().one().wait().unwrap_err().kind(),
        ErrorKind::Ambiguous
    );
}
