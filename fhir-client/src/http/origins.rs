//! Where requests, and tokens, may go.

use std::net::IpAddr;

use reqwest::Url;
use reqwest::header::{AUTHORIZATION, HeaderMap};

use super::Access;
use crate::{Error, ErrorKind, Result};

/// Whether it is `http` or `https`, with no name or password.
pub(super) fn is_plain(url: &Url) -> bool {
    matches!(url.scheme(), "http" | "https")
        && url.username().is_empty()
        && url.password().is_none()
}

pub(crate) fn parse_url(text: &str) -> Result<Url> {
    let url = Url::parse(text).ok().filter(is_plain);
    url.ok_or_else(|| {
        Error::request("a URL must start with https:// or http://, and have no name or password")
    })
}

pub(super) fn is_loopback(url: &Url) -> bool {
    let host = url.host_str().unwrap_or_default();
    let address = host.trim_matches(['[', ']']).parse::<IpAddr>();
    // A connection to 0.0.0.0 also stays on this machine.
    fhir_core::unstable::is_loopback(host)
        || address.is_ok_and(|it| it.to_canonical().is_unspecified())
}

/// The server's own origin, and those that the user allows.
pub(crate) struct Origins {
    pub base: Url,
    pub allowed: Vec<Url>,
    pub allows_plain_http: bool,
}

impl Origins {
    pub fn all(&self) -> impl Iterator<Item = &Url> {
        [&self.base].into_iter().chain(&self.allowed)
    }

    pub fn is_trusted(&self, url: &Url) -> bool {
        self.all().any(|own| own.origin() == url.origin())
    }

    /// Refuses to let a secret cross a network in the clear.
    pub fn check_privacy(&self, url: &Url) -> Result<()> {
        if url.scheme() == "https" || is_loopback(url) || self.allows_plain_http {
            return Ok(());
        }
        let origin = url.origin().ascii_serialization();
        Err(Error::request(format!(
            "a token would go to {origin} unencrypted: use https, or allow plain http"
        )))
    }

    /// The same for a token that the user has put among the headers of one call.
    pub fn check_headers(&self, url: &Url, headers: &HeaderMap) -> Result<()> {
        match headers.contains_key(AUTHORIZATION) {
            true => self.check_privacy(url),
            false => Ok(()),
        }
    }

    /// A file that needs no token may be anywhere, as long as that is no less safe than the server itself.
    pub fn admit(&self, url: &Url, access: Access) -> Result<()> {
        let is_no_worse = (url.scheme() == "https" || self.base.scheme() == "http")
            && (!is_loopback(url) || is_loopback(&self.base));
        match access {
            Access::TokenEndpoint => self.check_privacy(url),
            Access::File { token: false } if is_no_worse => Ok(()),
            _ if self.is_trusted(url) => Ok(()),
            _ => Err(Error::new(
                ErrorKind::ForeignOrigin,
                format!(
                    "the server points to {}, which is another origin: allow that origin if you trust it",
                    url.origin().ascii_serialization()
                ),
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_token_among_a_calls_headers_is_not_sent_in_the_clear() {
        let origins = Origins {
            base: parse_url("http://a.example").unwrap(),
            allowed: Vec::new(),
            allows_plain_http: false,
        };
        let token = HeaderMap::from_iter([(AUTHORIZATION, "Bearer t".try_into().unwrap())]);
        assert!(origins.check_headers(&origins.base, &token).is_err());
        assert!(
            origins
                .check_headers(&origins.base, &HeaderMap::new())
                .is_ok()
        );
    }

    #[test]
    fn a_file_may_be_elsewhere_but_not_on_a_weaker_or_a_local_link() {
        let url = |text| parse_url(text).unwrap();
        let origins = Origins {
            base: url("https://a.example/fhir"),
            allowed: vec![url("https://b.example")],
            allows_plain_http: false,
        };
        for (text, api, file) in [
            ("https://A.example:443/other", true, true),
            ("https://b.example/x", true, true),
            ("https://a.example:444/fhir", false, true),
            ("https://a.example.c.example/fhir", false, true),
            ("http://a.example/fhir", false, false),
            ("https://127.1/x", false, false),
            ("https://[::1]/x", false, false),
            ("https://[::ffff:127.0.0.1]/x", false, false),
            ("https://0.0.0.0/x", false, false),
        ] {
            let admits = |access| origins.admit(&url(text), access).is_ok();
            assert_eq!(admits(Access::Api), api, "{text}");
            assert_eq!(admits(Access::File { token: true }), api, "{text}");
            assert_eq!(admits(Access::File { token: false }), file, "{text}");
        }
    }
}
