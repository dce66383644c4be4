//! A database that goes away.

use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering};
use std::time::Duration;

use fhir_server::Options;
use serde_json::json;

use super::cluster::Session;
use crate::client::{Running, bundle, entry, eventually, patient};
use crate::stores::Database;

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn requests_get_503_until_the_database_is_back() {
    let server = Running::at(&Database::postgres(), Options::new());
    server.store(patient("a", json!({})));
    let Database::Postgres { created, .. } = &server.database else {
        unreachable!()
    };
    let (name, admin) = (&created.name, Session::new(None));
    let cut = format!(
        "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'"
    );
    // Connections that broke while they were idle cost no request.
    admin.execute(&cut);
    server.store(patient("b", json!({})));
    server.get("/Patient/b").is(200);

    admin.execute(&format!("ALTER DATABASE {name} ALLOW_CONNECTIONS false"));
    admin.execute(&cut);
    for answer in [
        server.get("/health"),
        server.get("/Patient"),
        server.put("/Patient/c", &patient("c", json!({}))),
    ] {
        assert_eq!(
            answer
                .is(503)
                .says("Nothing was changed")
                .header("retry-after"),
            "1"
        );
    }
    server.get("/metadata").is(200);
    admin.execute(&format!("ALTER DATABASE {name} ALLOW_CONNECTIONS true"));
    eventually(|| server.get("/health").status == 200);
    eventually(|| server.put("/Patient/d", &patient("d", json!({}))).status == 201);
    server.finds(&[("/Patient", "a b d")]);
}

const PASS: u8 = 0;
const LOSE_COMMIT: u8 = 1;
const LOSE_ANSWER: u8 = 2;
const LOSE_ANSWER_AND_STAY_SILENT: u8 = 3;
const SILENT: u8 = 4;

/// Passes on what a server sends, but for the next commit, to which it does what `fault` says.
fn relay(mut near: TcpStream, mut far: TcpStream, fault: &AtomicU8) -> std::io::Result<()> {
    let (mut answers, mut back) = (far.try_clone()?, near.try_clone()?);
    near.set_nodelay(true).and(far.set_nodelay(true))?;
    std::thread::spawn(move || std::io::copy(&mut answers, &mut back));
    let mut buffer = [0; 1 << 16];
    while let count @ 1.. = near.read(&mut buffer)? {
        let is_commit = buffer[5..].starts_with(b"COMMIT; SELECT");
        match fault.load(Ordering::SeqCst) {
            SILENT => {}
            kind if kind != PASS && is_commit => {
                fault.store(
                    if kind == LOSE_ANSWER_AND_STAY_SILENT {
                        SILENT
                    } else {
                        PASS
                    },
                    Ordering::SeqCst,
                );
                near.shutdown(Shutdown::Both)?;
                far.write_all(&buffer[..if kind == LOSE_COMMIT { 0 } else { count }])?;
                break;
            }
            _ => far.write_all(&buffer[..count])?,
        }
    }
    far.shutdown(Shutdown::Write)
}

fn behind_relay(fault: &Arc<AtomicU8>) -> Database {
    let Database::Postgres { url, created } = Database::postgres() else {
        unreachable!()
    };
    let real = url
        .split(['@', '/', '?'])
        .rfind(|part| part.contains(':'))
        .unwrap()
        .to_owned();
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = url.replace(&real, &listener.local_addr().unwrap().to_string()) + "&sslmode=disable";
    let fault = Arc::clone(fault);
    std::thread::spawn(move || {
        for near in listener.incoming().flatten() {
            let (far, fault) = (TcpStream::connect(&real).unwrap(), Arc::clone(&fault));
            std::thread::spawn(move || relay(near, far, &fault));
        }
    });
    Database::Postgres { url, created }
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn a_commit_whose_answer_is_lost_is_looked_up() {
    let fault = Arc::new(AtomicU8::new(PASS));
    let server = Running::at(
        &behind_relay(&fault),
        Options::new().request_timeout(Duration::from_secs(3)),
    );
    let put = |id: &str, kind| {
        fault.store(kind, Ordering::SeqCst);
        server.put(&format!("/Patient/{id}"), &patient(id, json!({})))
    };
    put("kept", LOSE_ANSWER).is(201);
    assert_eq!(fault.load(Ordering::SeqCst), PASS);
    put("lost", LOSE_COMMIT).is(503).says("Nothing was changed");
    let unknown = put("unknown", LOSE_ANSWER_AND_STAY_SILENT).is(503);
    assert_eq!(unknown.says("find out which").header("retry-after"), "");
    server.get("/health").is(503);
    fault.store(PASS, Ordering::SeqCst);
    eventually(|| server.get("/health").status == 200);
    server.finds(&[("/Patient", "kept unknown")]);
}

#[test]
#[ignore = "needs PostgreSQL: see scripts/with-postgres"]
fn an_audited_batch_whose_commit_is_in_doubt_does_not_say_that_nothing_was_changed() {
    let fault = Arc::new(AtomicU8::new(PASS));
    let options = Options::new().request_timeout(Duration::from_secs(3));
    let server = Running::at(&behind_relay(&fault), options.audit(true));
    fault.store(LOSE_ANSWER_AND_STAY_SILENT, Ordering::SeqCst);
    let batch = bundle(
        "batch",
        [entry("PUT", "Patient/a", patient("a", json!({})))],
    );
    let answer = server.post("/", &batch).is(503).says("may have been kept");
    assert_eq!(answer.json["issue"][0]["code"], "incomplete");
    fault.store(PASS, Ordering::SeqCst);
    eventually(|| server.get("/Patient/a").status == 200);
}
