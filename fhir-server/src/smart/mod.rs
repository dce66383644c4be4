//! SMART's access tokens: the settings, and the issuer whose tokens are accepted.

mod discovery;
mod keys;
mod source;
mod token;

use std::sync::Arc;
use std::time::Instant as Deadline;

use axum::http::Uri;
use keys::KeyRing;
pub use source::Jwks;
use tokio::sync::Semaphore;
use tokio::time::timeout_at;

use crate::Error;
use crate::access::AccessToken;
use crate::failure::{Failure, Result};
use crate::store::StoreError;

/// How many tokens are verified at once.
const VERIFIERS: usize = 8;

/// Whose [SMART](https://hl7.org/fhir/smart-app-launch/) access tokens a server accepts.
///
/// ```
/// use fhir_server::{Jwks, Options, Smart};
///
/// let smart = Smart::new(
///     "https://login.example.org",
///     "https://fhir.example.org/r5",
///     Jwks::url("https://login.example.org/keys"),
/// );
/// let options = Options::new()
///     .base_url("https://fhir.example.org/r5")
///     .smart(smart.token_endpoint("https://login.example.org/token"));
/// ```
#[derive(Clone, Debug)]
#[must_use = "these settings do nothing until they are given to `Options::smart`"]
pub struct Smart {
    issuer: String,
    audience: String,
    keys: Jwks,
    token_endpoint: Option<String>,
    authorization_endpoint: Option<String>,
    configuration: Option<String>,
    origins: Vec<String>,
}

impl Smart {
    /// Accepts the tokens that one of the keys has signed, whose `iss` is the issuer and whose `aud`
    /// has the audience.
    pub fn new(issuer: impl Into<String>, audience: impl Into<String>, keys: Jwks) -> Self {
        Self {
            issuer: issuer.into(),
            audience: audience.into(),
            keys,
            token_endpoint: None,
            authorization_endpoint: None,
            configuration: None,
            origins: Vec::new(),
        }
    }

    /// Where clients get a token, for `.well-known/smart-configuration`.
    pub fn token_endpoint(self, url: impl Into<String>) -> Self {
        Self {
            token_endpoint: Some(url.into()),
            ..self
        }
    }

    /// Where users approve an application, for `.well-known/smart-configuration`.
    pub fn authorization_endpoint(self, url: impl Into<String>) -> Self {
        Self {
            authorization_endpoint: Some(url.into()),
            ..self
        }
    }

    /// A JSON object with further members of `.well-known/smart-configuration`. Its `capabilities`
    /// are added to the server's own.
    pub fn configuration(self, json: impl Into<String>) -> Self {
        Self {
            configuration: Some(json.into()),
            ..self
        }
    }

    /// Lets the pages of an origin, such as `https://app.example.org`, call the server. `*` is every
    /// origin. Call it once for each.
    pub fn allow_origin(mut self, origin: impl Into<String>) -> Self {
        self.origins.push(origin.into());
        self
    }

    pub(crate) fn allows_origin(&self, origin: &[u8]) -> bool {
        let mut all = self.origins.iter();
        all.any(|own| own == "*" || own.as_bytes().eq_ignore_ascii_case(origin))
    }

    fn check(&self) -> Result<(), String> {
        for (name, text) in [("issuer", &self.issuer), ("audience", &self.audience)] {
            if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_graphic()) {
                return Err(format!(
                    "the {name} must be printable ASCII, not empty and without spaces"
                ));
            }
        }
        for origin in self.origins.iter().filter(|origin| *origin != "*") {
            let authority = origin.split_once("://").map(|(_, rest)| rest);
            let is_plain =
                |rest: &str| !rest.is_empty() && !rest.contains(['/', '?', '#', '@', '*']);
            if !authority.is_some_and(is_plain) {
                return Err(format!(
                    "the origin {origin:?} must be * or have only a scheme, a host and a port, as https://app.example.org has"
                ));
            }
        }
        Ok(())
    }
}

fn is_loopback(uri: &Uri) -> bool {
    uri.host().is_some_and(fhir_core::unstable::is_loopback)
}

/// A URL that nobody on the way can answer for.
fn trusted_url(what: &str, url: &str) -> Result<Uri, String> {
    let uri = url.parse::<Uri>().ok().filter(|uri| {
        let has_user = uri.authority().is_none_or(|own| own.as_str().contains('@'));
        let scheme = uri.scheme_str();
        !has_user && (scheme == Some("https") || (scheme == Some("http") && is_loopback(uri)))
    });
    uri.ok_or_else(|| {
        format!("{what} must be an https URL with no user, or an http URL on loopback")
    })
}

/// The issuer of a running server.
pub(crate) struct Issuer {
    settings: Smart,
    pub discovery: discovery::Document,
    keys: KeyRing,
    verifiers: Arc<Semaphore>,
}

impl Issuer {
    /// Reads or fetches the keys.
    pub fn open(settings: &Smart) -> Result<Arc<Self>, Error> {
        let invalid = |reason| Error::InvalidOption { reason };
        settings.check().map_err(invalid)?;
        let discovery = discovery::Document::new(settings).map_err(invalid)?;
        token::choose_provider();
        Ok(Arc::new(Self {
            keys: KeyRing::open(&settings.keys).map_err(invalid)?,
            settings: settings.clone(),
            discovery,
            verifiers: Arc::new(Semaphore::new(VERIFIERS)),
        }))
    }

    /// What a token says, or a 401.
    pub async fn verify(
        self: &Arc<Self>,
        text: &str,
        deadline: Deadline,
    ) -> Result<Arc<AccessToken>> {
        let fresh = self.keys.if_fresh(Deadline::now());
        if let Some(claims) = fresh.and_then(|keys| keys.verified.find(text)) {
            return Ok(claims);
        }
        let permit = Arc::clone(&self.verifiers).acquire_owned();
        let permit = timeout_at(deadline.into(), permit).await;
        let permit = permit.map_err(|_| StoreError::Timeout)?;
        let (issuer, text) = (Arc::clone(self), text.to_owned());
        let work = tokio::task::spawn_blocking(move || {
            let _permit = permit;
            token::verify(&issuer.settings, &issuer.keys, &text)
        });
        work.await
            .map_err(|_| Failure::internal("the thread that verifies a token stopped"))?
    }
}
