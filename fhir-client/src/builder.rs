//! The settings of a client.

use std::fmt;
use std::marker::PhantomData;
use std::time::Duration;

use fhir_core::unstable::Format;
use fhir_core::unstable::model::ReleaseTable;
use fhir_core::{Limits, Release};
use reqwest::header::{AUTHORIZATION, HeaderMap};

use crate::http::{Connections, Origins, Retries, Tls, Transport, header, parse_url};
use crate::smart::BackendServices;
use crate::token::{TokenSource, Tokens};
use crate::{AccessToken, Client, Error, Pending, Result};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);

/// The settings of a [`Client`]. A wrong one is reported by [`build`](Self::build).
#[must_use]
pub struct ClientBuilder<R>(Settings, PhantomData<R>);

struct Settings {
    base: String,
    format: Format,
    limits: Limits,
    allowed: Vec<String>,
    allows_plain_http: bool,
    tls: Tls,
    token: Option<TokenSource>,
    headers: HeaderMap,
    timeout: Duration,
    retries: Retries,
    max_response_bytes: usize,
    fault: Option<Error>,
}

impl<R: Release> ClientBuilder<R> {
    pub(crate) fn new(base: &str) -> Self {
        Self(Settings::new(base), PhantomData)
    }

    fn with(mut self, change: impl FnOnce(&mut Settings)) -> Self {
        change(&mut self.0);
        self
    }

    fn trying(mut self, change: impl FnOnce(&mut Settings) -> Result<()>) -> Self {
        let fault = change(&mut self.0).err();
        self.0.fault = self.0.fault.or(fault);
        self
    }

    /// Sends and asks for XML, where the default is JSON.
    pub fn xml(self) -> Self {
        self.with(|it| it.format = Format::Xml)
    }

    /// Sends this token with every request.
    pub fn bearer_token(self, token: impl Into<String>) -> Self {
        self.with(|it| it.token = Some(TokenSource::Fixed(AccessToken::new(token))))
    }

    /// Calls `provide` for the first request, shortly before a token expires, and once after a 401.
    /// Concurrent requests share one call.
    pub fn token_provider<F>(self, provide: impl Fn() -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = Result<AccessToken, Box<dyn std::error::Error + Send + Sync>>>
            + Send
            + 'static,
    {
        let provider = Box::new(move || Pending::new(provide()));
        self.with(|it| it.token = Some(TokenSource::Provider(provider)))
    }

    /// Gets and renews tokens by [SMART Backend Services](crate::smart).
    pub fn backend_services(self, services: BackendServices) -> Self {
        self.with(|it| it.token = Some(TokenSource::Smart(Box::new(services))))
    }

    /// Trusts another origin, such as `https://files.example.org`, as the server's own: links and redirects to it are
    /// followed, with the token and the headers.
    pub fn allow_origin(self, origin: &str) -> Self {
        self.with(|it| it.allowed.push(origin.to_owned()))
    }

    /// Lets a token go by `http` to another machine, where anyone on the way can read it.
    pub fn allow_plain_http(self) -> Self {
        self.with(|it| it.allows_plain_http = true)
    }

    /// Adds a header to every request. Like the token, it goes to no other origin.
    pub fn header(self, name: &str, value: &str) -> Self {
        self.trying(|it| header(name, value).map(|pair| it.headers.extend([pair])))
    }

    /// Trusts the certificate authorities in this PEM text, besides the system's.
    pub fn root_certificates(self, pem: &[u8]) -> Self {
        self.trying(|it| it.tls.add_roots(pem))
    }

    /// Gives a server that asks for one this client certificate. The PEM text has the chain and its private key.
    pub fn client_certificate(self, pem: &[u8]) -> Self {
        self.trying(|it| it.tls.set_identity(pem))
    }

    /// The limit on each attempt at a request, from connecting to the answer's last byte: 60 seconds by default.
    /// For a file of an export, it limits each silence.
    pub fn timeout(self, limit: Duration) -> Self {
        self.with(|it| it.timeout = limit)
    }

    /// How many times a request that is safe to repeat is tried again: 3 by default.
    pub fn retries(self, most: u32) -> Self {
        self.with(|it| it.retries.most = most)
    }

    /// The pause before a retry doubles from `first` up to `longest`: from half a second up to two minutes by default.
    /// A `Retry-After` is obeyed, but one beyond `longest` ends the request.
    pub fn back_off(self, first: Duration, longest: Duration) -> Self {
        self.with(|it| (it.retries.first_pause, it.retries.longest_pause) = (first, longest))
    }

    /// The size of one answer, once unpacked, and of one line of an export: 128 MiB by default.
    pub fn max_response_bytes(self, bytes: usize) -> Self {
        self.with(|it| it.max_response_bytes = bytes)
    }

    /// The limits within which resources are read.
    pub fn limits(self, limits: Limits) -> Self {
        self.with(|it| it.limits = limits)
    }

    /// Makes the client, and sends nothing.
    ///
    /// # Errors
    /// If a setting is wrong, or a token would cross a network unencrypted.
    pub fn build(self) -> Result<Client<R>> {
        self.0.transport(R::table()).map(Client::over)
    }
}

impl Settings {
    fn new(base: &str) -> Self {
        Self {
            base: base.to_owned(),
            format: Format::Json,
            limits: Limits::default(),
            allowed: Vec::new(),
            allows_plain_http: false,
            tls: Tls::default(),
            token: None,
            headers: HeaderMap::new(),
            timeout: Duration::from_secs(60),
            retries: Retries {
                most: 3,
                first_pause: Duration::from_millis(500),
                longest_pause: Duration::from_secs(120),
            },
            max_response_bytes: 128 << 20,
            fault: None,
        }
    }

    fn transport(self, release: &'static ReleaseTable) -> Result<Transport> {
        self.fault.map_or(Ok(()), Err)?;
        let base = parse_url(&self.base)?;
        if base.query().is_some() || base.fragment().is_some() {
            return Err(Error::request(
                "the server's base URL cannot have a `?` or a `#`",
            ));
        }
        let origin = |text: &String| match parse_url(text)? {
            url if url.path() == "/" && url.query().is_none() => Ok(url),
            _ => Err(Error::request(
                "an origin has no path: write it as https://files.example.org",
            )),
        };
        let origins = Origins {
            allowed: self.allowed.iter().map(origin).collect::<Result<_>>()?,
            allows_plain_http: self.allows_plain_http,
            base,
        };
        if self.token.is_some() || self.headers.contains_key(AUTHORIZATION) {
            origins
                .all()
                .try_for_each(|url| origins.check_privacy(url))?;
        }
        if let Some(TokenSource::Fixed(token)) = &self.token {
            token.header()?;
        }
        Ok(Transport {
            base: origins.base.as_str().trim_end_matches('/').to_owned(),
            release,
            format: self.format,
            limits: self.limits,
            origins,
            // It passes first, so that a request which was never sent is known as one.
            connections: Connections::new(self.tls, CONNECT_TIMEOUT.min(self.timeout / 2)),
            tokens: self.token.map(Tokens::new),
            headers: self.headers,
            timeout: self.timeout,
            retries: self.retries,
            max_response_bytes: self.max_response_bytes,
        })
    }
}

impl<R> fmt::Debug for ClientBuilder<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientBuilder").finish_non_exhaustive()
    }
}
