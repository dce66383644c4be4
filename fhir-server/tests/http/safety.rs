//! Who is let in, the limits, the log and the shutdown.

use std::io::{Read, Write};
use std::sync::Mutex;
use std::time::Duration;

use fhir_server::{Error, Options, Server};
use serde_json::json;

use crate::client::{Answer, Running, bundle, entry, family, patient};

const PATIENT: &str = r#"{"resourceType":"Patient"}"#;

fn post(headers: &str) -> String {
    format!("POST /Patient HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n{headers}\r\n\r\n")
}

#[test]
fn a_token_guards_all_but_the_metadata() {
    let server = Running::with(Options::new().token("s3cret"));
    server.get("/metadata?_summary=text").is(200);
    for target in [
        "/",
        "/Patient/a",
        "/_history",
        "/$export",
        "/$export/x/Patient.ndjson",
        "/Nothing",
        "/metadata/../Patient",
    ] {
        assert_eq!(
            server.get(target).is(401).header("www-authenticate"),
            "Bearer"
        );
    }
    for wrong in ["Bearer s3cre", "Bearer s3crets", "Basic s3cret", "s3cret"] {
        server
            .send("POST", "/Patient", &[("authorization", wrong)], PATIENT)
            .is(401);
    }
    let headers = [
        ("authorization", "bearer s3cret"),
        ("host", "fhir.example.org"),
    ];
    assert_eq!(
        server.send("GET", "/Patient", &headers, "").is(200).json["total"],
        0
    );
}

#[test]
fn an_address_other_than_loopback_needs_a_token() {
    let check = |options: Options, address: &str| options.check_address(address.parse().unwrap());
    for address in ["0.0.0.0:9234", "[::]:9234", "192.0.2.1:9234"] {
        assert!(matches!(
            check(Options::new(), address),
            Err(Error::TokenRequired { .. })
        ));
        assert!(check(Options::new().token("s3cret"), address).is_ok());
    }
    for address in ["127.0.0.1:9234", "[::1]:9234", "[::ffff:127.0.0.1]:9234"] {
        assert!(check(Options::new(), address).is_ok());
    }
}

#[test]
fn unusable_options_are_refused_and_the_token_is_never_shown() {
    let folder = tempfile::tempdir().unwrap();
    let new = Options::new;
    for options in [
        new().token(""),
        new().base_url("example.org"),
        new().max_page_size(0),
        new().request_timeout(Duration::MAX),
    ] {
        assert!(matches!(
            Server::open(folder.path().join("db"), options),
            Err(Error::InvalidOption { .. })
        ));
    }
    assert!(!format!("{:?}", new().token("s3cret")).contains("s3cret"));
}

#[test]
fn a_page_of_another_origin_can_neither_read_nor_write() {
    let server = Running::new();
    for header in [
        ("origin", "https://example.org"),
        ("origin", "null"),
        ("origin", "http://127.0.0.1:1"),
        ("sec-fetch-site", "cross-site"),
        ("sec-fetch-site", "same-site"),
        ("host", "example.org"),
        ("host", "localhost.example.org"),
        ("host", "127.0.0.1.example.org"),
    ] {
        server.send("POST", "/Patient", &[header], PATIENT).is(403);
        server.send("GET", "/Patient", &[header], "").is(403);
        assert_eq!(
            server
                .send("OPTIONS", "/Patient", &[header], "")
                .is(403)
                .header("access-control-allow-origin"),
            ""
        );
    }
    for header in [
        ("origin", server.base.as_str()),
        ("sec-fetch-site", "none"),
        ("host", "localhost:9234"),
        ("host", "[::1]"),
    ] {
        assert_eq!(
            server.send("GET", "/Patient", &[header], "").is(200).json["total"],
            0
        );
    }
}

#[test]
fn a_base_url_starts_each_link_and_admits_its_host() {
    let server = Running::with(Options::new().base_url("https://fhir.example.org/r5/"));
    let created = server
        .send("POST", "/Patient", &[("host", "fhir.example.org")], PATIENT)
        .is(201);
    assert!(
        created
            .header("location")
            .starts_with("https://fhir.example.org/r5/Patient/")
    );
    server
        .send("GET", "/Patient", &[("host", "example.org")], "")
        .is(403);
}

#[test]
fn a_body_past_the_limit_is_413() {
    let server = Running::with(Options::new().max_body_bytes(PATIENT.len()));
    server.send("POST", "/Patient", &[], PATIENT).is(201);
    // More than a socket's buffers hold, so the client is still sending when it is refused.
    server
        .send("POST", "/Patient", &[], &" ".repeat(16 << 20))
        .is(413);
    Answer::from_stream(server.begin(&post("Content-Length: 999999999999"))).is(413);
    let chunked = post("Transfer-Encoding: chunked")
        + &format!("{:x}\r\n{PATIENT} \r\n0\r\n\r\n", PATIENT.len() + 1);
    Answer::from_stream(server.begin(&chunked)).is(413);
}

#[test]
fn a_body_that_never_comes_is_408() {
    let server = Running::with(Options::new().request_timeout(Duration::from_secs(2)));
    Answer::from_stream(server.begin(&post("Content-Length: 10"))).is(408);
}

#[test]
fn a_write_that_runs_out_of_time_is_undone() {
    let limit = Duration::from_secs(2);
    let slow = fhir_resources::r5::Validator::builder().terminology(move |query| {
        if query.code() == "slow" {
            std::thread::sleep(limit);
        }
        None
    });
    let server = Running::with(
        Options::new()
            .request_timeout(limit)
            .validator(slow.build()),
    );
    let slow = patient(
        "b",
        json!({"maritalStatus": {"coding": [{"system": "urn:x:a", "code": "slow"}]}}),
    );
    let entries = [
        entry("DELETE", "Patient/a", json!(null)),
        entry("PUT", "Patient/b", slow),
    ];
    server
        .post("/", &bundle("transaction", entries))
        .is(503)
        .says("Nothing was changed");
    assert_eq!(server.database.number("SELECT count(*) FROM version"), 0);
}

#[test]
fn nesting_is_served_up_to_its_limit_and_refused_past_it() {
    let server = Running::new();
    let nested = |depth| {
        let (open, close) = (
            r#"{"url":"urn:x:a","extension":["#.repeat(depth),
            "]}".repeat(depth),
        );
        format!(
            r#"{{"resourceType":"Patient","id":"a","extension":[{open}{{"url":"urn:x:a","valueCode":"a"}}{close}]}}"#
        )
    };
    server.send("PUT", "/Patient/a", &[], &nested(62)).is(201);
    server
        .send("POST", "/Patient/$validate", &[], &nested(62))
        .is(200);
    server.get("/Patient/a?_summary=data").is(200);
    for (method, target) in [
        ("PUT", "/Patient/a"),
        ("POST", "/Patient/$validate"),
        ("POST", "/$diff"),
        ("POST", "/"),
    ] {
        assert!(
            server
                .send(method, target, &[], &nested(20_000))
                .text
                .contains("\"error\""),
            "{target}"
        );
    }
}

#[test]
fn the_log_holds_no_content_id_or_search_value() {
    struct Memory(Mutex<String>);
    impl log::Log for Memory {
        fn enabled(&self, _: &log::Metadata<'_>) -> bool {
            true
        }
        fn log(&self, record: &log::Record<'_>) {
            if record.target().starts_with("fhir_") {
                self.0
                    .lock()
                    .unwrap()
                    .push_str(&format!("{}\n", record.args()));
            }
        }
        fn flush(&self) {}
    }
    static LOG: Memory = Memory(Mutex::new(String::new()));
    log::set_logger(&LOG).unwrap();
    log::set_max_level(log::LevelFilter::Trace);

    let server = Running::new();
    server.store(patient("private", family("private")));
    server
        .put(
            "/Patient/private",
            &patient("private", json!({"gender": "private"})),
        )
        .is(400);
    for target in [
        "/Patient?name=private",
        "/Patient?private=1",
        "/Patient?birthdate=private",
        "/private",
        "/Patient/private/*",
    ] {
        server.get(target);
    }
    let log = LOG.0.lock().unwrap();
    assert!(
        log.contains("201 update Patient") && log.contains("400 search Patient"),
        "{log}"
    );
    assert!(!log.contains("private"), "{log}");
}

#[test]
fn a_shutdown_lets_a_request_under_way_finish() {
    let mut server = Running::new();
    let mut stream = server.begin(&post(&format!(
        "Expect: 100-continue\r\nContent-Length: {}",
        PATIENT.len()
    )));
    let mut go_on = [0; 25];
    stream.read_exact(&mut go_on).unwrap();
    assert_eq!(&go_on, b"HTTP/1.1 100 Continue\r\n\r\n");
    let stopping = server.begin_stop().unwrap();
    std::thread::sleep(Duration::from_millis(50));
    assert!(!stopping.is_finished());
    stream.write_all(PATIENT.as_bytes()).unwrap();
    Answer::from_stream(stream).is(201);
    stopping.join().unwrap();
    assert!(
        server
            .database
            .file()
            .is_none_or(|file| !file.with_extension("sqlite-wal").exists())
    );
    assert_eq!(
        Running::at(&server.database, Options::new())
            .get("/Patient")
            .json["total"],
        1
    );
}
