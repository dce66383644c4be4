//! A server on a port of its own, and a client that checks every answer for valid FHIR.

use std::io::{Read, Write};
use std::net::{SocketAddr, TcpStream};
use std::path::Path;
use std::thread::JoinHandle;

use fhir_resources::{R4, R5, Release, Report, Validator};
use fhir_server::Options;
use serde_json::{Value, json};
use tokio::net::TcpListener;
use tokio::sync::oneshot;
use ureq::http::{HeaderMap, Request};

use crate::stores::Database;

pub struct Running {
    pub address: SocketAddr,
    pub base: String,
    pub database: Database,
    agent: ureq::Agent,
    judge: Judge,
    stop: Option<(oneshot::Sender<()>, JoinHandle<()>)>,
}

#[derive(Debug)]
pub struct Answer {
    pub status: u16,
    headers: HeaderMap,
    pub text: String,
    /// `Null` unless the body is one JSON value.
    pub json: Value,
}

/// Validates an answer in the server's release.
type Judge = fn(&str) -> Report;

fn judge<R: Release>(json: &str) -> Report {
    Validator::<R>::new().validate_json(json)
}

pub type Headers<'a> = &'a [(&'a str, &'a str)];

impl Running {
    pub fn new() -> Self {
        Self::with(Options::new())
    }

    pub fn with(options: Options) -> Self {
        Self::start::<R5>(&Database::new(), options, "")
    }

    pub fn r4(options: Options) -> Self {
        Self::start::<R4>(&Database::new(), options, "")
    }

    /// With its router under `prefix` in another application.
    pub fn mounted(prefix: &'static str) -> Self {
        Self::start::<R5>(&Database::new(), Options::new(), prefix)
    }

    pub fn on(file: &Path) -> Self {
        Self::at(&Database::at(file), Options::new())
    }

    pub fn at(database: &Database, options: Options) -> Self {
        Self::start::<R5>(database, options, "")
    }

    fn start<R: Release>(database: &Database, options: Options, prefix: &'static str) -> Self {
        let server = database.open::<R>(options).unwrap();
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .worker_threads(2)
            .enable_all()
            .build()
            .unwrap();
        let listener = runtime.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
        let address = listener.local_addr().unwrap();
        let (stop, stopped) = oneshot::channel();
        let stopped = async { stopped.await.unwrap_or(()) };
        let thread = std::thread::spawn(move || {
            runtime.block_on(async {
                if prefix.is_empty() {
                    return server.serve(listener, stopped).await.unwrap();
                }
                let application = axum::Router::new().nest_service(prefix, server.router());
                axum::serve(listener, application)
                    .with_graceful_shutdown(stopped)
                    .await
                    .unwrap();
            });
        });
        let agent = ureq::Agent::config_builder()
            .http_status_as_error(false)
            .proxy(None)
            .build()
            .into();
        let base = format!("http://{address}{prefix}");
        Self {
            address,
            base,
            database: database.clone(),
            agent,
            judge: judge::<R>,
            stop: Some((stop, thread)),
        }
    }

    /// Asks the server to stop, and gives the thread that ends when it has.
    pub fn begin_stop(&mut self) -> Option<JoinHandle<()>> {
        self.stop.take().map(|(_stop, thread)| thread)
    }

    /// `target` is a path, or a URL under the base.
    pub fn send(&self, method: &str, target: &str, headers: Headers<'_>, body: &str) -> Answer {
        let target = target.strip_prefix(&self.base).unwrap_or(target);
        assert!(
            target.is_empty() || target.starts_with(['/', '?']),
            "{target} is not under the base"
        );
        let escape = |byte: u8| match byte {
            b'!' | b'$'..=b';' | b'=' | b'?'..=b'Z' | b'_' | b'a'..=b'z' => {
                char::from(byte).to_string()
            }
            _ => format!("%{byte:02X}"),
        };
        let url = self.base.clone() + &target.bytes().map(escape).collect::<String>();
        let request = Request::builder().method(method).uri(url);
        let request = headers.iter().fold(request, |request, (name, value)| {
            request.header(*name, *value)
        });
        let response = match method {
            "POST" | "PUT" | "PATCH" => self.agent.run(request.body(body).unwrap()),
            _ => self.agent.run(request.body(()).unwrap()),
        };
        let (parts, mut body) = response.unwrap().into_parts();
        Answer::new(
            self.judge,
            parts.status.as_u16(),
            parts.headers,
            body.read_to_string().unwrap(),
        )
    }

    pub fn get(&self, target: &str) -> Answer {
        self.send("GET", target, &[], "")
    }

    pub fn post(&self, target: &str, body: &Value) -> Answer {
        self.send("POST", target, &[], &body.to_string())
    }

    pub fn put(&self, target: &str, body: &Value) -> Answer {
        self.send("PUT", target, &[], &body.to_string())
    }

    pub fn patch(&self, target: &str, body: &Value) -> Answer {
        self.send("PATCH", target, &[], &body.to_string())
    }

    pub fn delete(&self, target: &str) -> Answer {
        self.send("DELETE", target, &[], "")
    }

    /// Stores a resource under its own id.
    #[track_caller]
    pub fn store(&self, resource: Value) -> Answer {
        let answer = self.put(&format!("/{}", reference(&resource)), &resource);
        assert!(matches!(answer.status, 200 | 201), "{}", answer.text);
        answer
    }

    /// Stores them in one transaction.
    #[track_caller]
    pub fn store_all(&self, resources: impl IntoIterator<Item = Value>) {
        let entries = resources
            .into_iter()
            .map(|resource| entry("PUT", &reference(&resource), resource));
        self.post("/", &bundle("transaction", entries)).is(200);
    }

    /// The ids on all pages of a search, in order.
    #[track_caller]
    pub fn all_ids(&self, target: &str) -> Vec<String> {
        let mut page = self.get(target).is(200);
        let mut ids = page.ids();
        while let Some(next) = page.link("next") {
            page = self.get(&next).is(200);
            ids.extend(page.ids());
        }
        ids
    }

    /// The value of a metric without labels, or of one whose labels are part of `name`.
    pub fn metric(&self, name: &str) -> u64 {
        let text = self.get("/metrics").is(200).text;
        let value = text
            .lines()
            .find_map(|line| line.strip_prefix(name)?.strip_prefix(' '));
        value.unwrap().parse().unwrap()
    }

    /// Each search must find exactly the ids that stand beside it, in any order.
    #[track_caller]
    pub fn finds(&self, cases: &[(&str, &str)]) {
        let mut wrong = Vec::new();
        for (target, expected) in cases {
            let answer = self.get(target);
            let (mut found, mut expected) =
                (answer.ids(), Vec::from_iter(expected.split_whitespace()));
            found.sort();
            expected.sort_unstable();
            if answer.status != 200 || found != expected {
                wrong.push(format!(
                    "{target}: expected {expected:?}, found {found:?} {}",
                    answer.messages()
                ));
            }
        }
        assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    }

    /// Opens a connection and sends the start of a request.
    pub fn begin(&self, text: &str) -> TcpStream {
        let mut stream = TcpStream::connect(self.address).unwrap();
        stream.write_all(text.as_bytes()).unwrap();
        stream
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        if let Some(thread) = self.begin_stop() {
            thread.join().unwrap();
        }
    }
}

impl Answer {
    fn new(judge: Judge, status: u16, headers: HeaderMap, text: String) -> Self {
        let json = serde_json::from_str(&text).unwrap_or_default();
        let answer = Self {
            status,
            headers,
            text,
            json,
        };
        if answer
            .header("content-type")
            .starts_with("application/fhir+json")
            && !answer.text.is_empty()
        {
            let report = judge(&answer.text);
            // An invariant may ask for an element that a view leaves out.
            let is_view = answer.text.contains("SUBSETTED");
            assert!(
                report
                    .errors()
                    .all(|issue| is_view && issue.code() == "invariant"),
                "{report}\n{:.2000}",
                answer.text
            );
        }
        if status >= 400 && !answer.header("content-type").contains("xml") {
            assert_eq!(
                answer.json["resourceType"], "OperationOutcome",
                "{answer:?}"
            );
            assert_eq!(answer.json["issue"][0]["severity"], "error", "{answer:?}");
        }
        answer
    }

    /// Reads until the server closes the connection.
    pub fn from_stream(mut stream: TcpStream) -> Self {
        let mut text = String::new();
        stream.read_to_string(&mut text).unwrap();
        let (head, body) = text.split_once("\r\n\r\n").unwrap();
        Self::new(
            judge::<R5>,
            head[9..12].parse().unwrap(),
            HeaderMap::new(),
            body.into(),
        )
    }

    #[track_caller]
    pub fn is(self, status: u16) -> Self {
        assert_eq!(self.status, status, "{:.2000}", self.text);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(
            self.messages().contains(words),
            "{words} is not in {}",
            self.text
        );
        self
    }

    pub fn messages(&self) -> String {
        items(&self.json["issue"])
            .iter()
            .map(|issue| text(&issue["details"]["text"]))
            .collect()
    }

    pub fn header(&self, name: &str) -> &str {
        self.headers
            .get(name)
            .map_or("", |value| value.to_str().unwrap())
    }

    pub fn link(&self, relation: &str) -> Option<String> {
        let link = items(&self.json["link"])
            .iter()
            .find(|link| link["relation"] == relation)?;
        Some(text(&link["url"]).into())
    }

    /// The text at a JSON pointer in each entry.
    pub fn each(&self, pointer: &str) -> Vec<String> {
        let at = |entry: &Value| entry.pointer(pointer).map_or("", text).to_owned();
        items(&self.json["entry"]).iter().map(at).collect()
    }

    pub fn ids(&self) -> Vec<String> {
        self.each("/resource/id")
    }
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn reference(resource: &Value) -> String {
    format!(
        "{}/{}",
        text(&resource["resourceType"]),
        text(&resource["id"])
    )
}

/// `base` with the members of `more`.
pub fn with(mut base: Value, more: Value) -> Value {
    base.as_object_mut()
        .unwrap()
        .extend(more.as_object().unwrap().clone());
    base
}

pub fn patient(id: &str, more: Value) -> Value {
    with(json!({"resourceType": "Patient", "id": id}), more)
}

pub fn observation(id: &str, more: Value) -> Value {
    with(
        json!({"resourceType": "Observation", "id": id, "status": "final", "code": {"text": "Test"}}),
        more,
    )
}

pub fn family(name: &str) -> Value {
    json!({"name": [{"family": name}]})
}

pub fn subject(reference: &str) -> Value {
    json!({"subject": {"reference": reference}})
}

pub fn entry(method: &str, url: &str, resource: Value) -> Value {
    let entry = json!({"request": {"method": method, "url": url}});
    if resource.is_null() {
        entry
    } else {
        with(entry, json!({"resource": resource}))
    }
}

pub fn bundle(kind: &str, entries: impl IntoIterator<Item = Value>) -> Value {
    json!({"resourceType": "Bundle", "type": kind, "entry": Vec::from_iter(entries)})
}

pub fn parameters(list: Value) -> Value {
    json!({"resourceType": "Parameters", "parameter": list})
}

pub fn resource(resource_type: &str, id: &str, more: Value) -> Value {
    with(json!({"resourceType": resource_type, "id": id}), more)
}

pub fn to(reference: &str) -> Value {
    json!({"reference": reference})
}

pub fn coded(system: &str, code: &str) -> Value {
    json!({"coding": [{"system": system, "code": code}]})
}

/// Waits for something that is sure to happen.
#[track_caller]
pub fn eventually(mut holds: impl FnMut() -> bool) {
    for _ in 0..6000 {
        if holds() {
            return;
        }
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    panic!("it did not happen");
}
