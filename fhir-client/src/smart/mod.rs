//! [SMART Backend Services](https://hl7.org/fhir/smart-app-launch/backend-services.html): a program proves who it is with a
//! private key, and gets short-lived tokens.
//!
//! ```no_run
//! use fhir_client::smart::{BackendServices, SigningKey};
//! use fhir_client::{Client, R5};
//!
//! let key = SigningKey::from_pem("key-1", &std::fs::read("private.pem")?)?;
//! let client = Client::<R5>::builder("https://fhir.example.org")
//!     .backend_services(BackendServices::new("my-client", key, "system/*.rs"))
//!     .build()?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod key;

use std::fmt;
use std::sync::OnceLock;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use fhir_core::search::Query;
use fhir_core::unstable::json::Json;
use reqwest::{Method, Url};

pub use key::SigningKey;

use crate::http::{Access, Repeat, Reply, Request, Transport, parse_url};
use crate::{AccessToken, Error, ErrorKind, Pending, Result};

/// The specification allows five minutes. The rest is for clocks that differ.
const ASSERTION_LIFE: Duration = Duration::from_secs(240);
const ACTION: &str = "get a token";

/// A client's registration with an authorisation server.
pub struct BackendServices {
    client_id: String,
    key: SigningKey,
    scope: String,
    token_url: Option<String>,
    jwks_url: Option<String>,
    discovered: OnceLock<String>,
}

impl BackendServices {
    /// `scope` has spaces between its scopes, as in `system/Patient.rs system/Observation.rs`.
    ///
    /// The token endpoint is read from the server's `.well-known/smart-configuration`. If it is on another origin, that
    /// must be [allowed](crate::ClientBuilder::allow_origin), or the endpoint [named](Self::token_url).
    pub fn new(client_id: impl Into<String>, key: SigningKey, scope: impl Into<String>) -> Self {
        Self {
            client_id: client_id.into(),
            key,
            scope: scope.into(),
            token_url: None,
            jwks_url: None,
            discovered: OnceLock::new(),
        }
    }

    /// Names the token endpoint, which may be on any origin.
    #[must_use]
    pub fn token_url(mut self, url: impl Into<String>) -> Self {
        self.token_url = Some(url.into());
        self
    }

    /// Sends the registered URL of the client's public keys as `jku`, for a server that wants it.
    #[must_use]
    pub fn jwks_url(mut self, url: impl Into<String>) -> Self {
        self.jwks_url = Some(url.into());
        self
    }

    pub(crate) fn token<'a>(
        &'a self,
        transport: &'a Transport,
    ) -> Pending<'a, Result<AccessToken>> {
        Pending::new(async move {
            self.negotiate(transport).await.map_err(|error| {
                error.during(ACTION).with(|details| {
                    // A 404 of the token endpoint must not pass for one of the resource.
                    if details.kind != ErrorKind::ForeignOrigin {
                        details.kind = ErrorKind::Token;
                    }
                })
            })
        })
    }

    async fn negotiate(&self, transport: &Transport) -> Result<AccessToken> {
        let endpoint = self.endpoint(transport).await?;
        let mut failures = 0;
        loop {
            let error = match transport.send(&self.request(endpoint)?).await {
                Ok(reply) => return granted(&object(&reply)?),
                Err(error) => error,
            };
            match transport.retries.pause_after(&error, failures) {
                Some(pause) => tokio::time::sleep(pause).await,
                None => return Err(error),
            }
            failures += 1;
        }
    }

    /// As it was written, since `aud` is compared as text.
    async fn endpoint(&self, transport: &Transport) -> Result<&str> {
        if let Some(url) = self.token_url.as_ref().or(self.discovered.get()) {
            return Ok(url);
        }
        let (action, path) = (
            "read the server's SMART configuration",
            ".well-known/smart-configuration",
        );
        let request = Request::to(transport, action, Method::GET, path, &Query::new())?;
        let request = request
            .with("accept", "application/json")
            .access(Access::Discovery);
        let reply = transport.send(&request).await?;
        let configuration = object(&reply)?;
        let named = configuration.text("token_endpoint");
        let named = named
            .ok_or_else(|| Error::unreadable("the SMART configuration has no token_endpoint"))?;
        let url = reply.link(named)?;
        // Otherwise a server could name another's endpoint, and be sent the token that was meant for that one.
        transport.origins.admit(&url, Access::Discovery)?;
        let text = Url::parse(named).map_or(url.as_str(), |_| named);
        Ok(self.discovered.get_or_init(|| text.to_owned()))
    }

    /// Each has a new assertion, since a server accepts a `jti` once.
    fn request(&self, endpoint: &str) -> Result<Request> {
        let now = SystemTime::now()
            .duration_since(UNIX_EPOCH)
            .unwrap_or_default();
        let expiry = (now + ASSERTION_LIFE).as_secs();
        let claims = Json::object()
            .with("iss", self.client_id.as_str())
            .with("sub", self.client_id.as_str())
            .with("aud", endpoint)
            .with("exp", Json::Number(expiry.to_string().into()))
            .with("jti", key::nonce()?);
        let form = Query::from_iter([
            ("grant_type", "client_credentials"),
            ("scope", &self.scope),
            (
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            ),
            (
                "client_assertion",
                &self.key.jwt(self.jwks_url.as_deref(), &claims)?,
            ),
        ]);
        let mut request = Request::new(ACTION.to_owned(), Method::POST, parse_url(endpoint)?);
        request.writes = false;
        let request = request.with("accept", "application/json").form(&form);
        Ok(request.access(Access::TokenEndpoint).repeat(Repeat::Never))
    }
}

impl fmt::Debug for BackendServices {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BackendServices")
            .field("client_id", &self.client_id)
            .field("key", &self.key)
            .finish_non_exhaustive()
    }
}

fn object(reply: &Reply) -> Result<Json> {
    Json::parse(reply.text()?).map_err(|_| Error::unreadable("the answer is not JSON"))
}

fn granted(answer: &Json) -> Result<AccessToken> {
    let is_bearer = answer
        .text("token_type")
        .is_none_or(|it| it.eq_ignore_ascii_case("bearer"));
    let token = answer.text("access_token").filter(|_| is_bearer);
    let token =
        AccessToken::new(token.ok_or_else(|| Error::unreadable("the answer has no bearer token"))?);
    let seconds = answer.get("expires_in").and_then(Json::scalar);
    Ok(match seconds.and_then(|seconds| seconds.parse().ok()) {
        Some(seconds) => token.expires_in(Duration::from_secs(seconds)),
        None => token,
    })
}

/// The code in an error answer of OAuth 2.0, if it is one of RFC 6749's or 6750's. Its description may quote anything.
pub(crate) fn error_code(body: &str) -> Option<&'static str> {
    let answer = Json::parse(body).ok()?;
    let known = "invalid_request invalid_client invalid_grant unauthorized_client unsupported_grant_type \
        invalid_scope invalid_token insufficient_scope";
    known
        .split(' ')
        .find(|code| answer.text("error") == Some(code))
}
