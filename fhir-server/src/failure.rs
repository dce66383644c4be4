//! A request that failed: a status, and the issues of its OperationOutcome.

use axum::http::StatusCode;
use fhir_core::unstable::{printable, shortened};
use fhir_resources::{Issue, Path, Report, Segment, Severity};

use crate::store::StoreError;

pub(crate) type Result<T, E = Failure> = std::result::Result<T, E>;

/// The issue code of a 503 after which something may have been changed.
const IN_DOUBT: &str = "incomplete";

#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub status: StatusCode,
    pub issues: Vec<Issue>,
    /// For a 405, the methods that the route has.
    pub allow: Option<&'static str>,
    /// Its `WWW-Authenticate`, if that says more than that a token is needed.
    pub challenge: Option<&'static str>,
    /// What the write was worked out from has changed since, so it has to be worked out again.
    pub is_stale: bool,
}

/// A client's text, made fit for a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", printable(&shortened(text)))
}

impl Failure {
    /// `code` is from FHIR's IssueType.
    pub fn new(status: StatusCode, code: &'static str, message: impl Into<String>) -> Self {
        let issue = Issue::new(Severity::Error, code, "", Path::default(), message.into());
        Self {
            status,
            issues: vec![issue],
            allow: None,
            challenge: None,
            is_stale: false,
        }
    }

    pub fn report(status: StatusCode, report: &Report) -> Self {
        let mut issues = report.issues().to_vec();
        issues.sort_by_key(|issue| issue.severity() != Severity::Error);
        Self {
            status,
            issues,
            allow: None,
            challenge: None,
            is_stale: false,
        }
    }

    pub fn invalid(message: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "invalid", message)
    }

    pub fn unsupported(message: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "not-supported", message)
    }

    pub fn too_costly(message: impl Into<String>) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "too-costly", message)
    }

    pub fn bad_value(name: &str, value: &str, expected: &str) -> Self {
        let message = format!(
            "{} has the value {}, and must be {expected}",
            quoted(name),
            quoted(value)
        );
        Self::new(StatusCode::BAD_REQUEST, "value", message)
    }

    pub fn not_found(message: impl Into<String>) -> Self {
        Self::new(StatusCode::NOT_FOUND, "not-found", message)
    }

    #[cfg(feature = "smart")]
    pub fn invalid_token(code: &'static str, message: String) -> Self {
        Self {
            challenge: Some(r#"Bearer error="invalid_token""#),
            ..Self::new(StatusCode::UNAUTHORIZED, code, message)
        }
    }

    pub fn insufficient_scope(message: String) -> Self {
        Self {
            challenge: Some(r#"Bearer error="insufficient_scope""#),
            ..Self::new(StatusCode::FORBIDDEN, "forbidden", message)
        }
    }

    /// `cause` goes to the log and not to the client. It must hold nothing from a resource or a search.
    pub fn internal(cause: &str) -> Self {
        log::error!("{cause}");
        Self::new(
            StatusCode::INTERNAL_SERVER_ERROR,
            "exception",
            "The server failed. Its log has the cause",
        )
    }

    /// The same failure, for the entry of a Bundle that caused it.
    pub fn in_entry(mut self, index: usize) -> Self {
        let entry = Segment::new("entry", "", Some(index));
        let resource = Path::new(
            "Bundle",
            vec![entry.clone(), Segment::new("resource", "", None)],
        );
        let entry = Path::new("Bundle", vec![entry]);
        for issue in &mut self.issues {
            let path = if issue.path().root().is_empty() {
                entry.clone()
            } else {
                issue.path().under(&resource)
            };
            // A line and column would count from the entry's resource, so they are left behind.
            *issue = Issue::new(
                issue.severity(),
                issue.code(),
                issue.rule().to_owned(),
                path,
                issue.details(),
            );
        }
        self
    }

    pub fn unprocessable(code: &'static str, message: impl Into<String>) -> Self {
        Self::new(StatusCode::UNPROCESSABLE_ENTITY, code, message)
    }

    pub fn stale() -> Self {
        let message = "The resource changed while it was being patched";
        Self {
            is_stale: true,
            ..Self::new(StatusCode::CONFLICT, "conflict", message)
        }
    }

    /// Whether the write that failed may have been kept.
    pub fn is_in_doubt(&self) -> bool {
        self.status == StatusCode::SERVICE_UNAVAILABLE
            && self.issues.iter().any(|issue| issue.code() == IN_DOUBT)
    }

    /// For a request whose answer cannot be given, although it may have written.
    pub fn unrecorded() -> Self {
        let message = "The answer is withheld, since the audit could not record it. The changes may have been kept: find out before you repeat them";
        Self::new(StatusCode::SERVICE_UNAVAILABLE, IN_DOUBT, message)
    }

    pub fn out_of_memory() -> Self {
        let message = "Other requests hold the memory that this one needs. Nothing was changed";
        Self::new(StatusCode::SERVICE_UNAVAILABLE, "throttled", message)
    }
}

impl From<StoreError> for Failure {
    fn from(error: StoreError) -> Self {
        let unavailable = StatusCode::SERVICE_UNAVAILABLE;
        match error {
            StoreError::Timeout => Self::new(
                unavailable,
                "timeout",
                "The time limit passed. Nothing was changed",
            ),
            StoreError::Busy => Self::new(
                unavailable,
                "lock-error",
                "Another process holds the database",
            ),
            StoreError::Away(_) => Self::new(
                unavailable,
                "transient",
                "The database cannot be reached. Nothing was changed",
            ),
            StoreError::InDoubt => Self::new(
                unavailable,
                IN_DOUBT,
                "The database went away while this was being committed. All of it or none of it is stored: find out which before you repeat it",
            ),
            // The store discards this answer, and runs the write again.
            StoreError::Conflict => Self::stale(),
            StoreError::Full => Self::new(
                StatusCode::INSUFFICIENT_STORAGE,
                "no-store",
                "The disk is full",
            ),
            error => Self::internal(&format!("database: {error}")),
        }
    }
}
