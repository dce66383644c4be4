//! Who may talk to the server, and who is talking.
//!
//! A web page can send requests to loopback. `Origin` and `Sec-Fetch-Site` give away one from
//! another site, and `Host` gives away a site whose own name has been pointed at loopback.

#[cfg(feature = "smart")]
use std::sync::Arc;
use std::time::Instant as Deadline;

use axum::extract::OriginalUri;
use axum::http::header::{AUTHORIZATION, HOST, ORIGIN};
use axum::http::request::Parts;
use axum::http::uri::Authority;
use axum::http::{StatusCode, Uri};
use fhir_core::unstable::is_loopback;
use subtle::ConstantTimeEq;

use super::cors::Cors;
use crate::access::Caller;
use crate::audit::{self, Throttle};
use crate::failure::{Failure, Result};
use crate::search::catalog::Catalog;
use crate::server::Service;
#[cfg(feature = "smart")]
use crate::smart::Issuer;
use crate::{Error, Options};

/// What a running server needs in order to tell its callers apart.
pub(crate) struct Gate {
    #[cfg(feature = "smart")]
    pub issuer: Option<Arc<Issuer>>,
    pub(super) strangers: Throttle,
}

impl Gate {
    pub fn open(options: &Options, catalog: &Catalog) -> Result<Self, Error> {
        if options.audit && catalog.served_type(audit::TYPE).is_none() {
            let reason = "the audit needs AuditEvent, which this build does not have".into();
            return Err(Error::InvalidOption { reason });
        }
        Ok(Self {
            #[cfg(feature = "smart")]
            issuer: options.smart.as_ref().map(Issuer::open).transpose()?,
            strangers: Throttle::default(),
        })
    }
}

/// Whether a client may ask this before it has a token.
pub(super) fn is_public(parts: &Parts) -> bool {
    matches!(
        parts.uri.path(),
        "/metadata" | "/metadata/" | "/health" | "/.well-known/smart-configuration"
    )
}

/// The base URL for a request that may go on.
pub(super) fn admit(options: &Options, parts: &Parts, cors: Option<&Cors>) -> Result<String> {
    let forbidden = |message: &str| Err(Failure::new(StatusCode::FORBIDDEN, "forbidden", message));
    let authority = authority(parts)
        .ok_or_else(|| Failure::invalid("The request needs one well-formed Host header"))?;
    let is_configured = || {
        let url = options
            .base_url
            .as_ref()
            .and_then(|url| url.parse::<Uri>().ok());
        url.is_some_and(|url| {
            url.host()
                .is_some_and(|host| host.eq_ignore_ascii_case(authority.host()))
        })
    };
    // A page cannot know a token, so with one any name for the server will do.
    if !options.needs_token() && !is_loopback(authority.host()) && !is_configured() {
        return forbidden(
            "Without a bearer token, Host must be localhost, a loopback address or that of the base URL",
        );
    }
    // The base says which references are to this server's patients, so no client may choose it.
    if options.has_smart() && options.base_url.is_none() && !is_loopback(authority.host()) {
        return forbidden(
            "With SMART and no base URL, Host must be localhost or a loopback address",
        );
    }
    let base = options
        .base_url
        .clone()
        .unwrap_or_else(|| ["http://", authority.as_str(), mount_point(parts)].concat());
    let own_origin = base
        .match_indices('/')
        .nth(2)
        .map_or(base.as_str(), |(end, _)| &base[..end]);
    let foreign = parts
        .headers
        .get_all(ORIGIN)
        .iter()
        .any(|origin| origin != own_origin)
        || parts
            .headers
            .get("sec-fetch-site")
            .is_some_and(|site| site != "same-origin" && site != "none");
    if foreign && cors.is_none() {
        return forbidden("Requests from the pages of other origins are refused");
    }
    Ok(base)
}

/// Who sent the request. It is a 401 unless that is known, or need not be.
#[cfg_attr(not(feature = "smart"), allow(unused_variables))]
pub(super) async fn identify(
    service: &Service,
    parts: &Parts,
    deadline: Deadline,
) -> Result<Caller> {
    let (options, sent) = (&service.options, bearer(parts));
    if !options.needs_token() {
        return Ok(Caller::Anyone);
    } else if let Some((sent, token)) = sent.zip(options.token.as_ref())
        && sent.as_bytes().ct_eq(token.as_bytes()).into()
    {
        return Ok(Caller::Operator);
    } else if is_public(parts) {
        return Ok(Caller::Unknown);
    }
    #[cfg(feature = "smart")]
    if let Some((sent, issuer)) = sent.zip(service.gate.issuer.as_ref()) {
        return issuer.verify(sent, deadline).await.map(Caller::Bearer);
    }
    let message = match options.has_smart() {
        true => {
            "This needs an access token. GET /.well-known/smart-configuration says where to get one"
        }
        false => "This needs the server's bearer token",
    };
    Err(Failure::new(StatusCode::UNAUTHORIZED, "login", message))
}

/// The URL's own, as in HTTP/2, or else the `Host` header's.
fn authority(parts: &Parts) -> Option<Authority> {
    let mut hosts = parts.headers.get_all(HOST).iter();
    let authority = match (parts.uri.authority(), hosts.next(), hosts.next()) {
        (Some(authority), _, None) => authority.clone(),
        (None, Some(host), None) => Authority::try_from(host.as_bytes()).ok()?,
        _ => return None,
    };
    let plain = |byte: u8| byte.is_ascii_alphanumeric() || b".-_:[]".contains(&byte);
    authority.as_str().bytes().all(plain).then_some(authority)
}

/// The part of the path that an outer router has taken off.
fn mount_point(parts: &Parts) -> &str {
    let whole = parts
        .extensions
        .get::<OriginalUri>()
        .map_or("", |uri| uri.path());
    let own = parts.uri.path();
    whole
        .strip_suffix(own)
        .unwrap_or(if own == "/" { whole } else { "" })
}

fn bearer(parts: &Parts) -> Option<&str> {
    let (scheme, token) = parts
        .headers
        .get(AUTHORIZATION)?
        .to_str()
        .ok()?
        .split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then(|| token.trim())
}
