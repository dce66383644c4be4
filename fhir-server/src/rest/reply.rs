//! What an interaction answers.

use axum::http::StatusCode;

use super::Context;
use crate::failure::Failure;
use crate::instant::Instant;
use crate::operation::export::File;
use crate::store::Version;

pub(crate) struct Reply {
    pub status: StatusCode,
    pub content: Content,
    /// The number and time of the version that was read or written.
    pub version: Option<(i64, Instant)>,
    /// The version that was written, relative to the base.
    pub location: Option<String>,
    /// Headers that have no place in a Bundle.
    pub headers: Vec<(&'static str, String)>,
}

pub(crate) enum Content {
    Nothing,
    Resource(String),
    /// An OperationOutcome about the request, which a Bundle keeps apart from resources.
    Outcome(String),
    /// JSON that is not FHIR.
    Json(String),
    /// A media type, and content of that type.
    Bytes(String, Vec<u8>),
    File(Box<File>),
}

impl Reply {
    pub fn new(status: StatusCode, content: Content) -> Self {
        Self {
            status,
            content,
            version: None,
            location: None,
            headers: Vec::new(),
        }
    }

    pub fn resource(json: String) -> Self {
        Self::new(StatusCode::OK, Content::Resource(json))
    }

    pub fn about(mut self, version: &Version) -> Self {
        self.version = Some((version.number, version.updated));
        self
    }

    /// An answer that says only that something was done.
    pub fn success(cx: Context<'_>, status: StatusCode, message: &str) -> Self {
        let engine = cx.engine();
        Self::new(
            status,
            Content::Outcome(engine.outcome_of([engine.success(message)])),
        )
    }

    pub fn refusal(cx: Context<'_>, failure: Failure) -> Self {
        let is_in_doubt = failure.is_in_doubt();
        let reply = Self::new(
            failure.status,
            Content::Outcome(cx.engine().outcome_of(failure.issues)),
        );
        match (failure.status, failure.allow) {
            _ if failure.challenge.is_some() => {
                reply.header("www-authenticate", failure.challenge.unwrap_or_default())
            }
            (_, Some(methods)) => reply.allow(methods),
            (StatusCode::UNAUTHORIZED, _) => reply.header("www-authenticate", "Bearer"),
            // A client that took the invitation could store its write twice.
            _ if is_in_doubt => reply,
            (StatusCode::SERVICE_UNAVAILABLE, _) => reply.header("retry-after", "1"),
            _ => reply,
        }
    }

    pub fn allow(self, methods: &str) -> Self {
        self.header("allow", format!("{methods}, OPTIONS"))
    }

    pub fn header(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }
}

pub(crate) fn etag(number: i64) -> String {
    format!("W/\"{number}\"")
}

/// `201 Created`.
pub(crate) fn status_line(status: StatusCode) -> String {
    format!(
        "{} {}",
        status.as_str(),
        status.canonical_reason().unwrap_or_default()
    )
}
