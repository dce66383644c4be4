//! The requests of pages from other origins, which SMART's applications in a browser are.

use axum::http::header::{
    ACCESS_CONTROL_ALLOW_HEADERS, ACCESS_CONTROL_ALLOW_METHODS, ACCESS_CONTROL_ALLOW_ORIGIN,
    ACCESS_CONTROL_EXPOSE_HEADERS, ACCESS_CONTROL_MAX_AGE, ACCESS_CONTROL_REQUEST_HEADERS,
    ACCESS_CONTROL_REQUEST_METHOD, ALLOW, ORIGIN, VARY,
};
use axum::http::request::Parts;
use axum::http::{HeaderMap, HeaderValue, Method};

use super::guard::is_public;
use crate::Options;

const EXPOSED: &str = "Content-Location, ETag, Expires, Location, Retry-After, WWW-Authenticate, X-Request-Id, X-Security-Context";

/// A request from an origin that may send it.
pub(super) struct Cors {
    origin: HeaderValue,
    /// It only asks whether another request may be sent, and so has no token.
    pub is_preflight: bool,
    requested_headers: Option<HeaderValue>,
}

impl Cors {
    /// With SMART, any origin may find out how to get a token.
    pub fn of(options: &Options, parts: &Parts) -> Option<Self> {
        let headers = &parts.headers;
        let origin = headers.get(ORIGIN).filter(|_| options.has_smart())?;
        (is_public(parts) || options.allows_origin(origin.as_bytes())).then(|| Self {
            origin: origin.clone(),
            is_preflight: parts.method == Method::OPTIONS
                && headers.contains_key(ACCESS_CONTROL_REQUEST_METHOD),
            requested_headers: headers.get(ACCESS_CONTROL_REQUEST_HEADERS).cloned(),
        })
    }

    pub fn add_to(self, headers: &mut HeaderMap) {
        headers.insert(ACCESS_CONTROL_ALLOW_ORIGIN, self.origin);
        headers.insert(VARY, HeaderValue::from_static("Origin"));
        if !self.is_preflight {
            headers.insert(
                ACCESS_CONTROL_EXPOSE_HEADERS,
                HeaderValue::from_static(EXPOSED),
            );
            return;
        }
        let methods = headers.get(ALLOW).cloned();
        headers.extend(methods.map(|all| (ACCESS_CONTROL_ALLOW_METHODS, all)));
        headers.extend(
            self.requested_headers
                .map(|all| (ACCESS_CONTROL_ALLOW_HEADERS, all)),
        );
        headers.insert(ACCESS_CONTROL_MAX_AGE, HeaderValue::from_static("600"));
    }
}
