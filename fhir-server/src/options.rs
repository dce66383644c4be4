//! A server's settings.

use std::fmt;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use axum::http::Uri;
use fhir_resources::{R5, Release, Validator};

use crate::Error;
#[cfg(feature = "smart")]
use crate::Smart;
use crate::model::Engine;

/// A server's settings. The defaults suit a server on loopback.
///
/// ```
/// use std::time::Duration;
///
/// let options = fhir_server::Options::new()
///     .base_url("https://fhir.example.org/r5")
///     .request_timeout(Duration::from_secs(10));
/// ```
#[derive(Clone)]
#[must_use = "options do nothing until a server is opened with them"]
pub struct Options {
    pub(crate) token: Option<String>,
    #[cfg(feature = "smart")]
    pub(crate) smart: Option<Smart>,
    pub(crate) audit: bool,
    pub(crate) base_url: Option<String>,
    pub(crate) validator: Option<Arc<dyn Engine>>,
    pub(crate) check_references: bool,
    pub(crate) allow_erase: bool,
    pub(crate) max_connections: usize,
    max_memory_bytes: Option<usize>,
    pub(crate) max_body_bytes: usize,
    pub(crate) max_page_size: usize,
    pub(crate) request_timeout: Duration,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self {
            token: None,
            #[cfg(feature = "smart")]
            smart: None,
            audit: false,
            base_url: None,
            validator: None,
            check_references: false,
            allow_erase: false,
            max_connections: 512,
            max_memory_bytes: None,
            max_body_bytes: 32 << 20,
            max_page_size: 1000,
            request_timeout: Duration::from_secs(60),
        }
    }

    /// Requires `Authorization: Bearer TOKEN` on every request but those for `/metadata` and `/health`.
    /// The token is printable ASCII without spaces.
    pub fn token(self, token: impl Into<String>) -> Self {
        Self {
            token: Some(token.into()),
            ..self
        }
    }

    /// Accepts SMART's access tokens, each for what its scopes grant, and requires one or the
    /// [token](Self::token). Off loopback, it needs a [base URL](Self::base_url).
    ///
    /// The keys are read, or fetched, when the server is opened.
    #[cfg(feature = "smart")]
    pub fn smart(self, settings: Smart) -> Self {
        Self {
            smart: Some(settings),
            ..self
        }
    }

    /// Whether to store AuditEvents of who read, changed or was refused what. By default, no.
    pub fn audit(self, is_on: bool) -> Self {
        Self {
            audit: is_on,
            ..self
        }
    }

    pub(crate) fn needs_token(&self) -> bool {
        self.token.is_some() || self.has_smart()
    }

    pub(crate) fn has_smart(&self) -> bool {
        #[cfg(feature = "smart")]
        return self.smart.is_some();
        #[cfg(not(feature = "smart"))]
        false
    }

    #[cfg_attr(not(feature = "smart"), allow(unused_variables))]
    pub(crate) fn allows_origin(&self, origin: &[u8]) -> bool {
        #[cfg(feature = "smart")]
        return self.smart.iter().any(|own| own.allows_origin(origin));
        #[cfg(not(feature = "smart"))]
        false
    }

    /// The URL at which clients reach the server, for use behind a proxy. Links start with it, and
    /// its host is accepted in `Host`. Without it, each request's own `Host` and path are used.
    pub fn base_url(self, url: impl Into<String>) -> Self {
        Self {
            base_url: Some(url.into().trim_end_matches('/').into()),
            ..self
        }
    }

    /// The validator of every write and of `$validate`, with the profiles that it has loaded.
    pub fn validator(self, validator: Validator<R5>) -> Self {
        self.release_validator(validator)
    }

    /// The same as [`validator`](Self::validator), for the release that is given to
    /// [`Server::open_release`](crate::Server::open_release).
    pub fn release_validator<R: Release>(self, validator: Validator<R>) -> Self {
        Self {
            validator: Some(Arc::new(validator)),
            ..self
        }
    }

    /// Whether to refuse a write with a reference to this server that leads to nothing, and the
    /// deletion of what a current resource refers to. By default, no.
    pub fn check_references(self, is_on: bool) -> Self {
        Self {
            check_references: is_on,
            ..self
        }
    }

    /// Whether `$erase` may remove a resource and its history for good. By default, no.
    pub fn allow_erase(self, is_on: bool) -> Self {
        Self {
            allow_erase: is_on,
            ..self
        }
    }

    /// The most connections that [`serve`](crate::Server::serve) keeps open. 512 by default. A new one
    /// then takes the place of the one that has been idle longest, or waits.
    pub fn max_connections(self, connections: usize) -> Self {
        Self {
            max_connections: connections,
            ..self
        }
    }

    /// The memory that all requests together may reserve. By default 1 GiB, or 32 times the
    /// [largest body](Self::max_body_bytes) if that is more. One request's work may take half.
    pub fn max_memory_bytes(self, bytes: usize) -> Self {
        Self {
            max_memory_bytes: Some(bytes),
            ..self
        }
    }

    pub(crate) fn memory_bytes(&self) -> usize {
        self.max_memory_bytes
            .unwrap_or(self.max_body_bytes.saturating_mul(32).max(1 << 30))
    }

    /// The largest request body. 32 MiB by default. A page also ends when it has grown this large.
    pub fn max_body_bytes(self, bytes: usize) -> Self {
        Self {
            max_body_bytes: bytes,
            ..self
        }
    }

    /// The most that `_count` can ask for. 1,000 by default.
    pub fn max_page_size(self, entries: usize) -> Self {
        Self {
            max_page_size: entries,
            ..self
        }
    }

    /// The time in which a request's body must arrive and its work be done. 60 seconds by default,
    /// and at most a day.
    pub fn request_timeout(self, timeout: Duration) -> Self {
        Self {
            request_timeout: timeout,
            ..self
        }
    }

    /// Whether a server with these options may listen at the address. [`serve`](crate::Server::serve)
    /// asks this too; ask it first to refuse before the port is ever open.
    ///
    /// # Errors
    /// [`Error::TokenRequired`] if the address is not loopback and neither a [token](Self::token) nor SMART is set.
    /// With SMART, [`Error::InvalidOption`] if it is not loopback and no [base URL](Self::base_url) is set.
    pub fn check_address(&self, address: SocketAddr) -> Result<(), Error> {
        if address.ip().to_canonical().is_loopback() {
            return Ok(());
        } else if !self.needs_token() {
            return Err(Error::TokenRequired { address });
        } else if self.has_smart() && self.base_url.is_none() {
            let reason = format!("{address} is not a loopback address, so SMART needs a base URL");
            return Err(Error::InvalidOption { reason });
        }
        Ok(())
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        let bad_token =
            |token: &String| token.is_empty() || !token.bytes().all(|byte| byte.is_ascii_graphic());
        let bad_url = |url: &String| {
            let plain =
                url.is_ascii() && !url.contains(['?', '#', '@']) && url.parse::<Uri>().is_ok();
            !(plain && fhir_core::unstable::is_http(url))
        };
        let reason = if self.token.as_ref().is_some_and(bad_token) {
            "the bearer token must be printable ASCII, not empty and without spaces"
        } else if self.base_url.as_ref().is_some_and(bad_url) {
            "the base URL must be an http or https URL with no user, query or fragment"
        } else if self.max_body_bytes == 0 || self.max_page_size == 0 {
            "the largest body and the largest page must be more than 0"
        } else if self.max_connections == 0 {
            "the most connections must be more than 0"
        } else if self.memory_bytes() < 4 << 20 {
            "the memory for requests must be at least 4 MiB"
        } else if self.request_timeout.is_zero()
            || self.request_timeout > Duration::from_secs(86_400)
        {
            "the request timeout must be more than 0 and at most a day"
        } else {
            return Ok(());
        };
        Err(Error::InvalidOption {
            reason: reason.into(),
        })
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

/// Never shows the token.
impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("has_token", &self.token.is_some())
            .field("has_smart", &self.has_smart())
            .field("audit", &self.audit)
            .field("base_url", &self.base_url)
            .field("max_body_bytes", &self.max_body_bytes)
            .field("max_page_size", &self.max_page_size)
            .field("max_connections", &self.max_connections)
            .field("max_memory_bytes", &self.memory_bytes())
            .field("check_references", &self.check_references)
            .field("allow_erase", &self.allow_erase)
            .field("request_timeout", &self.request_timeout)
            .finish_non_exhaustive()
    }
}
