//! A reply as an HTTP response.

use std::sync::Arc;

use axum::body::{Body, Bytes};
use axum::http::header::{
    CACHE_CONTROL, CONTENT_LOCATION, CONTENT_TYPE, ETAG, LAST_MODIFIED, LOCATION,
    X_CONTENT_TYPE_OPTIONS,
};
use axum::http::{HeaderName, HeaderValue};
use axum::response::Response;

use crate::memory::Share;
use crate::operation::export::File;
use crate::rest::reply::{Content, Reply, etag};
use crate::server::Service;

/// An answer's bytes, which count against the server's memory until they have been sent.
struct Counted(
    Vec<u8>,
    #[expect(dead_code, reason = "it is held to be dropped")] Arc<Share>,
);

impl AsRef<[u8]> for Counted {
    fn as_ref(&self) -> &[u8] {
        &self.0
    }
}

pub(super) fn response(
    service: Arc<Service>,
    reply: Reply,
    base: &str,
    memory: Arc<Share>,
) -> Response {
    let has_resource = !matches!(reply.content, Content::Nothing | Content::Outcome(_));
    let whole = |mut bytes: Vec<u8>| {
        bytes.shrink_to_fit();
        // The work is done and may have been a write, so its answer goes out even if it does not fit.
        memory.resize(|_| bytes.len()).ok();
        Body::from(Bytes::from_owner(Counted(bytes, memory)))
    };
    let named = |name| Some(HeaderValue::from_static(name));
    let (body, content_type) = match reply.content {
        Content::Nothing => (Body::empty(), None),
        Content::Resource(json) | Content::Outcome(json) => (
            whole(json.into()),
            named("application/fhir+json; charset=utf-8"),
        ),
        Content::Json(json) => (whole(json.into()), named("application/json")),
        Content::Bytes(name, bytes) => (
            whole(bytes),
            name.parse().ok().or(named("application/octet-stream")),
        ),
        Content::File(file) => (stream(service, file), named("application/fhir+ndjson")),
    };
    let mut response = Response::new(body);
    *response.status_mut() = reply.status;
    let headers = response.headers_mut();
    headers.extend(content_type.map(|name| (CONTENT_TYPE, name)));
    headers.insert(CACHE_CONTROL, HeaderValue::from_static("no-store"));
    headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    let mut set = |name: HeaderName, value: String| {
        headers.extend(HeaderValue::try_from(value).map(|value| (name, value)))
    };
    if let Some((number, updated)) = reply.version {
        set(ETAG, etag(number));
        set(LAST_MODIFIED, updated.to_http());
    }
    if let Some(location) = reply.location {
        set(LOCATION, format!("{base}/{location}"));
        if has_resource {
            set(CONTENT_LOCATION, format!("{base}/{location}"));
        }
    }
    for (name, value) in reply.headers {
        set(HeaderName::from_static(name), value);
    }
    response
}

/// Reads a piece at a time, as the client takes them. An error breaks the connection, so that a
/// part of a file never looks like the whole.
fn stream(service: Arc<Service>, file: Box<File>) -> Body {
    Body::from_stream(futures_util::stream::try_unfold(
        (service, file),
        |(service, mut file)| async {
            let permit = Arc::clone(&service.readers).acquire_owned().await?;
            let next = tokio::task::spawn_blocking(move || {
                let _permit = permit;
                let lines = file.next_lines(&service).map_err(|failure| {
                    log::warn!("an export's file was cut off: {}", failure.status);
                    "the file cannot be read"
                })?;
                Ok::<_, axum::BoxError>(lines.map(|lines| (Bytes::from(lines), (service, file))))
            });
            next.await?
        },
    ))
}
