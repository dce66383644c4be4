//! The entries of a batch or a transaction, and of its response.
//!
//! Only the envelope is read here. Each resource stays text, so that one that is unreadable fails alone.

use fhir_core::unstable::is_http;
use fhir_core::unstable::json::{Members, string_value};

use super::Context;
use super::reply::{Content, Reply, etag, status_line};
use super::request::{Conditions, Media, Prefer, Query, Request, decode};
use super::route::Route;
use crate::failure::{Failure, Result, quoted};
use crate::json::Object;
use crate::search::date::Span;

// The keys that each part may have. Those that would change its meaning, such as `modifierExtension`, are not among them.
const BUNDLE: &str =
    "resourceType type entry id meta language identifier timestamp total link signature";
const ENTRY: &str = "fullUrl resource request id extension link search response";
const REQUEST: &str = "method url ifMatch ifNoneMatch ifNoneExist ifModifiedSince id extension";

/// An object of the envelope. An error is the cause.
struct Part<'a>(Members<'a>);

impl<'a> Part<'a> {
    fn parse(json: &'a str, known: &str) -> Result<Self, String> {
        let members = Members::parse(json).map_err(|error| error.to_string())?;
        let mut seen = Vec::new();
        for key in members.keys() {
            if !known.split(' ').any(|own| own == key) {
                return Err(format!("it has the member {}", quoted(key)));
            } else if seen.contains(&key) {
                return Err(format!("it has {key} twice"));
            }
            seen.push(key);
        }
        Ok(Self(members))
    }

    fn text(&self, key: &str) -> Result<Option<String>, String> {
        let read = |json| string_value(json).ok_or_else(|| format!("{key} must be a string"));
        self.0.raw(key).map(read).transpose()
    }

    fn required(&self, key: &str) -> Result<String, String> {
        self.text(key)?.ok_or_else(|| format!("it has no {key}"))
    }
}

pub(super) struct Envelope<'a> {
    pub kind: String,
    pub entries: Vec<&'a str>,
}

impl<'a> Envelope<'a> {
    pub fn parse(json: &'a str) -> Result<Self> {
        let read = || {
            let bundle = Part::parse(json, BUNDLE)?;
            let kind = match bundle.required("resourceType")? {
                name if name == "Bundle" => bundle.required("type")?,
                name => return Err(format!("this is {}", quoted(&name))),
            };
            if !matches!(kind.as_str(), "batch" | "transaction") {
                return Err(format!("this is {}", quoted(&kind)));
            }
            let entries = bundle.0.items("entry").map_err(|error| error.to_string())?;
            Ok(Self { kind, entries })
        };
        read().map_err(|cause| {
            Failure::invalid(format!(
                "POST / takes a Bundle of type batch or transaction: {cause}"
            ))
        })
    }
}

pub(super) struct Entry<'a> {
    pub full_url: Option<String>,
    pub method: String,
    path: String,
    pub request: Request<'a>,
}

impl<'a> Entry<'a> {
    pub fn parse(json: &'a str, base: &str, prefer: Prefer) -> Result<Self> {
        let unreadable =
            |cause: String| Failure::invalid(format!("The entry cannot be read: {cause}"));
        let entry = Part::parse(json, ENTRY).map_err(unreadable)?;
        let request = entry
            .0
            .raw("request")
            .ok_or_else(|| "it has no request".to_owned());
        let request = request
            .and_then(|json| Part::parse(json, REQUEST))
            .map_err(unreadable)?;
        let text = |key| request.text(key).map_err(unreadable);
        let (method, url) = (
            request.required("method").map_err(unreadable)?,
            request.required("url").map_err(unreadable)?,
        );
        let full_url = entry.text("fullUrl").map_err(unreadable)?;
        let resource = entry.0.raw("resource");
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
        let if_modified_since = text("ifModifiedSince")?.map(since).transpose()?;
        let request = Request {
            query: Query::parse(query.as_bytes())?.without_format(),
            conditions: Conditions {
                if_match: text("ifMatch")?,
                if_none_match: text("ifNoneMatch")?,
                if_none_exist: text("ifNoneExist")?,
                if_modified_since,
            },
            prefer,
            media: Media::default(),
            body: resource.unwrap_or_default().as_bytes(),
        };
        Ok(Self {
            full_url,
            method,
            path: decode(path.as_bytes())?.into_owned(),
            request,
        })
    }

    pub fn route(&self, cx: Context<'_>) -> Result<Route<'_>> {
        match super::admit(cx, &self.method, &self.path)? {
            Route::Methods(_)
            | Route::Bundle
            | Route::Discovery
            | Route::Health
            | Route::Metrics
            | Route::Erase(..)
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
