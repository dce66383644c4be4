//! Why a request failed, in words that are safe to log.

use std::fmt;
use std::time::Duration;

use fhir_core::{FhirType, Release, Report};
use fhir_resources::search::SearchError;
use reqwest::StatusCode;

use crate::ServerIssue;

pub(crate) type Cause = Box<dyn std::error::Error + Send + Sync>;

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The request or a setting is wrong, as with an empty search value or a bad id. Nothing was sent.
    Request,
    /// No connection could be made.
    Connect,
    /// The connection broke before the answer was whole.
    Interrupted,
    /// A time limit passed.
    Timeout,
    /// The server refused or failed: see [`Error::status`] and [`Error::issues`].
    Server,
    /// No access token could be had.
    Token,
    /// The answer is not FHIR, or cannot be read without loss: see [`Error::report`].
    Unreadable,
    /// The answer does not conform to the profile that was asked for: see [`Error::report`].
    Profile,
    /// The answer is not to what was asked: it has another type or id, or a criterion was ignored.
    Mismatch,
    /// One resource was wanted, and several match.
    Ambiguous,
    /// A link or a redirect leads to an origin that is not [allowed](crate::ClientBuilder::allow_origin).
    ForeignOrigin,
    /// Links or redirects lead in a circle, or never end.
    Loop,
    /// The answer is [too large](crate::ClientBuilder::max_response_bytes).
    TooLarge,
    /// A download could not be written.
    Io,
}

/// What a request that failed has done to the server's data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Effect {
    /// Nothing: it only reads, or was never sent, or was refused.
    NotApplied,
    /// It may have been carried out. Look before sending it again.
    Unknown,
    /// It was carried out, and only its answer could not be used. See [`Error::location`].
    Applied,
}

/// A request that failed.
///
/// `Display` and `Debug` have no token, URL, id or value, and so none of the server's own words, which often quote
/// them. [`issues`](Self::issues), [`outcome`](Self::outcome) and [`report`](Self::report) give those.
pub struct Error(Box<Details>);

pub(crate) struct Details {
    pub kind: ErrorKind,
    /// `read Patient`.
    pub action: String,
    pub message: String,
    pub effect: Effect,
    pub status: Option<u16>,
    /// An OperationOutcome, as JSON.
    pub outcome: Option<String>,
    pub report: Option<Report>,
    pub retry_after: Option<Duration>,
    pub location: Option<String>,
    pub concerns_one_entry: bool,
    /// Whether trying again would only fail in the same way, as with a bad certificate.
    pub is_lasting: bool,
    pub cause: Option<Cause>,
}

impl Error {
    /// `message` must quote nothing of the request or the answer.
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            action: String::new(),
            message: message.into(),
            effect: Effect::NotApplied,
            status: None,
            outcome: None,
            report: None,
            retry_after: None,
            location: None,
            concerns_one_entry: false,
            is_lasting: false,
            cause: None,
        }))
    }

    pub(crate) fn request(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Request, message)
    }

    pub(crate) fn mismatch(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Mismatch, message)
    }

    pub(crate) fn unreadable(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Unreadable, message)
    }

    pub(crate) fn flawed(report: impl Into<Report>) -> Self {
        let error = Self::unreadable("the answer cannot be read without loss");
        error.with(|details| details.report = Some(report.into()))
    }

    pub(crate) fn refusal(status: u16, outcome: Option<String>) -> Self {
        let known = StatusCode::from_u16(status).ok();
        let reason = known.and_then(|status| status.canonical_reason());
        let message = format!("the server answered {status} {}", reason.unwrap_or(""));
        Self::new(ErrorKind::Server, message.trim_end())
            .with(|details| (details.status, details.outcome) = (Some(status), outcome))
    }

    pub(crate) fn with(mut self, change: impl FnOnce(&mut Details)) -> Self {
        change(&mut self.0);
        self
    }

    pub(crate) fn during(mut self, action: &str) -> Self {
        if self.0.action.is_empty() {
            action.clone_into(&mut self.0.action);
        }
        self
    }

    pub(crate) fn of_entry(self) -> Self {
        self.with(|details| details.concerns_one_entry = true)
    }

    pub(crate) fn details(&self) -> &Details {
        &self.0
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The HTTP status, if there was an answer.
    pub fn status(&self) -> Option<u16> {
        self.0.status
    }

    /// Whether the server has no such resource (404), or has deleted it (410).
    pub fn is_not_found(&self) -> bool {
        self.kind() == ErrorKind::Server && matches!(self.status(), Some(404 | 410))
    }

    /// Whether someone else has changed the resource, or several meet the criteria (409 or 412).
    pub fn is_conflict(&self) -> bool {
        self.kind() == ErrorKind::Server && matches!(self.status(), Some(409 | 412))
    }

    /// Whether the server's data has changed.
    pub fn effect(&self) -> Effect {
        self.0.effect
    }

    /// Where the server stored the resource, if the write was [applied](Effect::Applied).
    pub fn location(&self) -> Option<&str> {
        self.0.location.as_deref()
    }

    /// The server's OperationOutcome, as far as the release `R` can read it.
    pub fn outcome<R: Release>(&self) -> Option<R::OperationOutcome> {
        let read = R::OperationOutcome::from_json_lenient(self.0.outcome.as_ref()?);
        read.ok().map(|(outcome, _)| outcome)
    }

    /// The issues of the server's OperationOutcome, in its own words.
    pub fn issues(&self) -> Vec<ServerIssue> {
        ServerIssue::all(self.0.outcome.as_deref())
    }

    /// What could not be read of the answer, or why it does not conform to the profile.
    pub fn report(&self) -> Option<&Report> {
        self.0.report.as_ref()
    }

    /// How long the server asked to be left alone.
    pub fn retry_after(&self) -> Option<Duration> {
        self.0.retry_after
    }

    /// Whether only one of the [`Results`](crate::Results) is lost, and the others follow. After any other error they end early.
    pub fn concerns_one_entry(&self) -> bool {
        self.0.concerns_one_entry
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 3;
        let details = &self.0;
        if !details.action.is_empty() {
            write!(f, "cannot {}: ", details.action)?;
        }
        f.write_str(&details.message)?;
        let issues = self.issues();
        let theirs = issues.iter().filter(|issue| issue.is_error());
        let ours = details.report.iter().flat_map(Report::errors);
        let all: Vec<String> = (theirs.filter_map(ServerIssue::without_values))
            .chain(ours.map(|issue| issue.redacted().to_string()))
            .take(SHOWN + 1)
            .collect();
        if !all.is_empty() {
            let more = if all.len() > SHOWN { "; …" } else { "" };
            write!(f, " ({}{more})", all[..all.len().min(SHOWN)].join("; "))?;
        }
        f.write_str(match details.effect {
            Effect::NotApplied => "",
            Effect::Unknown => ". The request may have been carried out",
            Effect::Applied => ". The request was carried out",
        })
    }
}

/// `?` in `main` and `unwrap` print with `Debug`, so it shows the message.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The source is the error of a token provider, or of the writer of a download.
impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(self.0.cause.as_deref()?)
    }
}

impl From<SearchError> for Error {
    fn from(error: SearchError) -> Self {
        Self::request(error.to_string())
    }
}
