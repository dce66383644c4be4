//! Who may talk to the server.
//!
//! A web page can send requests to loopback. `Origin` and `Sec-Fetch-Site` give away one from
//! another site, and `Host` gives away a site whose own name has been pointed at loopback.

use std::net::IpAddr;

use axum::extract::OriginalUri;
use axum::http::header::{AUTHORIZATION, HOST, ORIGIN};
use axum::http::request::Parts;
use axum::http::uri::Authority;
use axum::http::{StatusCode, Uri};
use subtle::ConstantTimeEq;

use crate::Options;
use crate::failure::{Failure, Result};

/// The base URL for a request that may go on.
pub(super) fn admit(options: &Options, parts: &Parts) -> Result<String> {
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
    // A page cannot know the token, so with one any name for the server will do.
    if options.token.is_none() && !is_loopback(authority.host()) && !is_configured() {
        return forbidden(
            "Without a bearer token, Host must be localhost, a loopback address or that of the base URL",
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
    if foreign {
        return forbidden("Requests from the pages of other origins are refused");
    }
    if let Some(token) = &options.token
        && !matches!(parts.uri.path(), "/metadata" | "/metadata/" | "/health")
        && !bearer(parts).is_some_and(|sent| sent.as_bytes().ct_eq(token.as_bytes()).into())
    {
        return Err(Failure::new(
            StatusCode::UNAUTHORIZED,
            "login",
            "This needs the server's bearer token",
        ));
    }
    Ok(base)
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

fn is_loopback(host: &str) -> bool {
    let address = || host.trim_matches(['[', ']']).parse::<IpAddr>();
    host.eq_ignore_ascii_case("localhost")
        || address().is_ok_and(|address| address.to_canonical().is_loopback())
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
