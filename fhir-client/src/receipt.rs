//! What a server says of a request, besides the resource.

use std::fmt;

use fhir_core::unstable::RestfulUrl;
use reqwest::header::HeaderMap;

use crate::ServerIssue;

/// The status and the headers of an answer.
#[derive(Clone)]
pub struct Receipt {
    pub(crate) status: u16,
    pub(crate) headers: HeaderMap,
    /// The body, if it is an OperationOutcome.
    pub(crate) outcome: Option<String>,
}

/// `3`, from `W/"3"`.
pub(crate) fn version_in(etag: &str) -> &str {
    etag.trim_start_matches("W/").trim_matches('"')
}

/// The parts of a `Location`, which some servers give as an absolute path or with a query.
pub(crate) fn place_in(location: &str) -> Option<RestfulUrl<'_>> {
    let path = location.split(['?', '#']).next()?.trim_end_matches('/');
    let steps = if path.contains("/_history/") { 4 } else { 2 };
    let start = path
        .rmatch_indices('/')
        .nth(steps - 1)
        .map_or(0, |(at, _)| at + 1);
    RestfulUrl::parse(&path[start..])
}

impl Receipt {
    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// Whether a new resource was stored, which a conditional create or an update need not do.
    pub fn was_created(&self) -> bool {
        self.status == 201
    }

    /// The value of a header.
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    /// The URL of what was written.
    pub fn location(&self) -> Option<&str> {
        self.header("location").or(self.header("content-location"))
    }

    /// The id in that URL.
    pub fn id(&self) -> Option<&str> {
        Some(place_in(self.location()?)?.id)
    }

    /// The resource's version, from `ETag` or else from that URL.
    pub fn version(&self) -> Option<&str> {
        let tagged = self.header("etag").map(version_in);
        tagged.or_else(|| place_in(self.location()?)?.version)
    }

    /// The issues of the answer, if that is an OperationOutcome.
    pub fn issues(&self) -> Vec<ServerIssue> {
        ServerIssue::all(self.outcome.as_deref())
    }
}

impl fmt::Debug for Receipt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Receipt")
            .field("status", &self.status)
            .finish_non_exhaustive()
    }
}
