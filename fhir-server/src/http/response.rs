//! A reply as an HTTP response.

use std::sync::Arc;

use axum::body::{Body, Bytes};
use axum::http::header::{
    CACHE_CONTROL, CONTENT_LOCATION, CONTENT_TYPE, ETAG, LAST_MODIFIED, LOCATION,
    X_CONTENT_TYPE_OPTIONS,
};
use axum::http::{HeaderName, HeaderValue};
use axum::response::Response;

use crate::operation::export::File;
use crate::rest::reply::{Content, Reply, etag};
use crate::server::Service;

pub(super) fn response(service: Arc<Service>, reply: Reply, base: &str) -> Response {
    let has_resource = matches!(reply.content, Content::Resource(_));
    let (body, content_type) = match reply.content {
        Content::Nothing => (Body::empty(), None),
        Content::Resource(json) | Content::Outcome(json) => (
            Body::from(json),
            Some("application/fhir+json; charset=utf-8"),
        ),
        Content::Json(json) => (Body::from(json), Some("application/json")),
        Content::File(file) => (stream(service, file), Some("application/fhir+ndjson")),
    };
    let mut response = Response::new(body);
    *response.status_mut() = reply.status;
    let headers = response.headers_mut();
    headers.extend(content_type.map(|name| (CONTENT_TYPE, HeaderValue::from_static(name))));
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
fn stream(service: Arc<Service>, file: File) -> Body {
    Body::from_stream(futures_util::stream::try_unfold(
        (service, file),
        |(service, mut file)| async {
            let next = tokio::task::spawn_blocking(move || {
                let lines = file
                    .next_lines(&service.store)
                    .inspect_err(|error| log::error!("export: {error}"))?;
                Ok::<_, axum::BoxError>(lines.map(|lines| (Bytes::from(lines), (service, file))))
            });
            next.await?
        },
    ))
}
