//! The client over real HTTP: against our server, and against scripted ones that do what others do.

#![allow(clippy::duplicate_mod, reason = "one source serves both releases")]

mod answers;
mod exports;
mod failures;
mod own_types;
mod pages;
mod queries;
mod scripted;
mod tokens;

#[path = "."]
mod r4 {
    use fhir_client::{R4 as R, r4 as model};
    mod interactions;
}

#[path = "."]
mod r5 {
    use fhir_client::{R5 as R, r5 as model};
    mod interactions;
}

use std::time::Duration;

use fhir_client::{Client, ClientBuilder, R5, Release};
use fhir_server::{Options, Server};
use scripted::Scripted;

/// Our server, with an empty database.
struct Running {
    base: String,
    _runtime: tokio::runtime::Runtime,
    _folder: tempfile::TempDir,
}

fn serve<R: Release>() -> Running {
    let folder = tempfile::tempdir().unwrap();
    let options = Options::new().token("a-token-for-the-tests");
    let server = Server::open_release::<R>(folder.path().join("db"), options).unwrap();
    let runtime = tokio::runtime::Builder::new_multi_thread()
        .worker_threads(1)
        .enable_all()
        .build()
        .unwrap();
    let listener = runtime
        .block_on(tokio::net::TcpListener::bind("127.0.0.1:0"))
        .unwrap();
    let base = format!("http://{}", listener.local_addr().unwrap());
    runtime.spawn(async move { server.serve(listener, std::future::pending()).await });
    Running {
        base,
        _runtime: runtime,
        _folder: folder,
    }
}

impl Running {
    fn builder<R: Release>(&self) -> ClientBuilder<R> {
        Client::builder(&self.base).bearer_token("a-token-for-the-tests")
    }
}

impl Scripted {
    /// A client that hardly pauses between its retries.
    fn builder(&self) -> ClientBuilder<R5> {
        Client::builder(&self.base).back_off(Duration::from_millis(1), Duration::from_secs(5))
    }

    fn client(&self) -> Client<R5> {
        self.builder().build().unwrap()
    }
}

fn patient(id: &str) -> String {
    format!(r#"{{"resourceType":"Patient","id":"{id}"}}"#)
}

fn outcome(code: &str, text: &str) -> String {
    let issue = format!(r#"{{"severity":"error","code":"{code}","diagnostics":"{text}"}}"#);
    format!(r#"{{"resourceType":"OperationOutcome","issue":[{issue}]}}"#)
}

/// A page of matches, with links as `(relation, url)`.
fn page(resources: &[String], links: &[(&str, &str)]) -> String {
    let entries: Vec<String> = resources
        .iter()
        .map(|it| format!(r#"{{"resource":{it}}}"#))
        .collect();
    let links: Vec<String> = links
        .iter()
        .map(|(relation, url)| format!(r#"{{"relation":"{relation}","url":"{url}"}}"#))
        .collect();
    let links = if links.is_empty() {
        String::new()
    } else {
        format!(r#""link":[{}],"#, links.join(","))
    };
    format!(
        r#"{{"resourceType":"Bundle","type":"searchset",{links}"entry":[{}]}}"#,
        entries.join(",")
    )
}
