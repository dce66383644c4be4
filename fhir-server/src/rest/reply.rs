//! What an interaction answers.

use axum::http::StatusCode;
use fhir_core::unstable::json::indent;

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
    File(File),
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

    pub fn indented_if(mut self, pretty: bool) -> Self {
        if let Content::Resource(json) | Content::Outcome(json) | Content::Json(json) =
            &mut self.content
            && pretty
        {
            *json = indent(json);
        }
        self
    }

    pub fn allow(self, methods: &str) -> Self {
        self.header("allow", format!("{methods}, OPTIONS"))
    }

    pub fn header(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }
}

impl From<Failure> for Reply {
    fn from(failure: Failure) -> Self {
        let (status, allow) = (failure.status, failure.allow);
        let reply = Self::new(status, Content::Outcome(failure.outcome()));
        match (status, allow) {
            (_, Some(methods)) => reply.allow(methods),
            (StatusCode::UNAUTHORIZED, _) => reply.header("www-authenticate", "Bearer"),
            _ => reply,
        }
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
