//! The entries of a batch or a transaction, and of its response.
//!
//! Only the envelope is read here. Each resource stays text, so that one that is unreadable fails alone.

use fhir_core::unstable::is_http;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

use super::reply::{Content, Reply, etag, status_line};
use super::request::{Conditions, Prefer, Query, Request, decode};
use super::route::Route;
use crate::failure::{Failure, Result, quoted};
use crate::json::Object;
use crate::search::date::Span;

/// Elements that change an element's meaning, such as `modifierExtension`, are refused as unknown.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
#[expect(
    dead_code,
    reason = "the ignored elements are listed so that all others are refused"
)]
pub(super) struct Envelope<'a> {
    resource_type: String,
    pub r#type: String,
    #[serde(borrow, default)]
    pub entry: Vec<&'a RawValue>,
    id: Option<IgnoredAny>,
    meta: Option<IgnoredAny>,
    language: Option<IgnoredAny>,
    identifier: Option<IgnoredAny>,
    timestamp: Option<IgnoredAny>,
    total: Option<IgnoredAny>,
    link: Option<IgnoredAny>,
    signature: Option<IgnoredAny>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
#[expect(
    dead_code,
    reason = "the ignored elements are listed so that all others are refused"
)]
struct EntryJson<'a> {
    full_url: Option<String>,
    #[serde(borrow)]
    resource: Option<&'a RawValue>,
    request: RequestJson,
    id: Option<IgnoredAny>,
    extension: Option<IgnoredAny>,
    link: Option<IgnoredAny>,
    search: Option<IgnoredAny>,
    response: Option<IgnoredAny>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
#[expect(
    dead_code,
    reason = "the ignored elements are listed so that all others are refused"
)]
struct RequestJson {
    method: String,
    url: String,
    if_match: Option<String>,
    if_none_match: Option<String>,
    if_none_exist: Option<String>,
    if_modified_since: Option<String>,
    id: Option<IgnoredAny>,
    extension: Option<IgnoredAny>,
}

impl<'a> Envelope<'a> {
    pub fn parse(body: &'a [u8]) -> Result<Self> {
        let expected = "POST / takes a Bundle of type batch or transaction";
        let envelope: Self =
            serde_json::from_slice(body.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(body))
                .map_err(|error| Failure::invalid(format!("{expected}: {}", cause(&error))))?;
        match (envelope.resource_type.as_str(), envelope.r#type.as_str()) {
            ("Bundle", "batch" | "transaction") => Ok(envelope),
            ("Bundle", found) | (found, _) => Err(Failure::invalid(format!(
                "{expected}, not {}",
                quoted(found)
            ))),
        }
    }
}

/// serde quotes the input, at any length.
fn cause(error: &serde_json::Error) -> String {
    fhir_core::unstable::printable(&error.to_string().chars().take(300).collect::<String>())
}

pub(super) struct Entry<'a> {
    pub full_url: Option<String>,
    pub method: String,
    path: String,
    pub request: Request<'a>,
}

impl<'a> Entry<'a> {
    pub fn parse(json: &'a RawValue, base: &str, prefer: Prefer) -> Result<Self> {
        let EntryJson {
            full_url,
            resource,
            request,
            ..
        } = serde_json::from_str(json.get()).map_err(|error| {
            Failure::invalid(format!("The entry cannot be read: {}", cause(&error)))
        })?;
        let RequestJson {
            method,
            url,
            if_match,
            if_none_match,
            if_none_exist,
            if_modified_since,
            ..
        } = request;
        let (path, query) = url.split_once('?').unwrap_or((&url, ""));
        let path = path
            .strip_prefix(base)
            .filter(|rest| rest.is_empty() || rest.starts_with('/'))
            .unwrap_or(path);
        if is_http(path) {
            return Err(Failure::bad_value(
                "request.url",
                &url,
                "relative, or under this server's base",
            ));
        }
        let since = |text: String| {
            let span = Span::parse(&text)
                .ok_or_else(|| Failure::bad_value("ifModifiedSince", &text, "an instant"));
            span.map(Span::at_or_after)
        };
        let if_modified_since = if_modified_since.map(since).transpose()?;
        let request = Request {
            query: Query::parse(query.as_bytes())?.without_format(),
            conditions: Conditions {
                if_match,
                if_none_match,
                if_none_exist,
                if_modified_since,
            },
            prefer,
            body: resource.map_or(&[], |json| json.get().as_bytes()),
        };
        Ok(Self {
            full_url,
            method,
            path: decode(path.as_bytes())?.into_owned(),
            request,
        })
    }

    pub fn route(&self) -> Result<Route<'_>> {
        match Route::parse(&self.method, &self.path)? {
            Route::Methods(_)
            | Route::Bundle
            | Route::Export(_)
            | Route::Reindex
            | Route::ReindexStatus => Err(Failure::unsupported(
                "This request cannot be an entry of a Bundle",
            )),
            route => Ok(route),
        }
    }

    /// The entry of the response.
    pub fn answer(method: &str, reply: Reply) -> String {
        let (resource, outcome) = match reply.content {
            Content::Resource(json) if method != "HEAD" => (Some(json), None),
            Content::Outcome(json) => (None, Some(json)),
            _ => (None, None),
        };
        let response = Object::new()
            .text("status", &status_line(reply.status))
            .optional_text("location", reply.location)
            .optional_text("etag", reply.version.map(|(number, _)| etag(number)))
            .optional_text(
                "lastModified",
                reply.version.map(|(_, updated)| updated.to_fhir()),
            )
            .optional_raw("outcome", outcome);
        Object::new()
            .optional_raw("resource", resource)
            .object("response", response)
            .finish()
    }
}
