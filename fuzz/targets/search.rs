//! A search's syntax survives being written and read again, and the server answers or refuses any search.
#![no_main]

use std::sync::LazyLock;

use fhir_resources::search::{Name, Query, Token, alternatives, components, escape, unescape};
use fhir_server::axum::Router;
use fhir_server::axum::body::Body;
use fhir_server::axum::http::{Request, StatusCode};
use fhir_server::{Options, Server};
use tokio::runtime::{Builder, Runtime};
use tower_service::Service;

const STORED: [(&str, &str); 2] = [
    (
        "/Patient/a",
        r#"{"resourceType":"Patient","id":"a","name":[{"family":"Ash"}],"birthDate":"1974"}"#,
    ),
    (
        "/Observation/o",
        r#"{"resourceType":"Observation","id":"o","status":"final","code":{"text":"Mass"},"subject":{"reference":"Patient/a"},
        "valueQuantity":{"value":72.5,"system":"http://unitsofmeasure.org","code":"kg"}}"#,
    ),
];

struct Running {
    runtime: Runtime,
    router: Router,
    _folder: tempfile::TempDir,
}

impl Running {
    fn send(&self, method: &str, path: &str, body: &str) -> StatusCode {
        let request = Request::builder()
            .method(method)
            .uri(path)
            .header("host", "localhost");
        let request = request.body(Body::from(body.to_owned())).unwrap();
        self.runtime
            .block_on(async { self.router.clone().call(request).await })
            .unwrap()
            .status()
    }
}

static SERVER: LazyLock<Running> = LazyLock::new(|| {
    let folder = tempfile::tempdir().unwrap();
    let running = Running {
        runtime: Builder::new_current_thread().enable_time().build().unwrap(),
        router: Server::open(folder.path().join("db"), Options::new())
            .unwrap()
            .router(),
        _folder: folder,
    };
    for (path, json) in STORED {
        assert_eq!(running.send("PUT", path, json), StatusCode::CREATED);
    }
    running
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    assert_eq!(unescape(&escape(text)).as_deref(), Ok(text));
    if let Ok(query) = text.parse::<Query>() {
        assert_eq!(query.to_string().parse(), Ok(query.clone()));
        for (name, value) in query.iter() {
            Name::parse(name).ok();
            for one in alternatives(value).into_iter().flat_map(components) {
                if let Ok(token) = one.parse::<Token>() {
                    assert_eq!(token.to_string().parse(), Ok(token));
                }
            }
        }
    }
    for path in ["/Observation/_search", "/Patient/_search"] {
        let status = SERVER.send("POST", path, text);
        assert!(!status.is_server_error(), "{path} answers {status}");
    }
});
