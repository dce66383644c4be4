//! Where the issuer's keys are published.

use std::fmt;
use std::io::Read;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use ureq::Agent;
use ureq::tls::TlsConfig;

use super::{is_loopback, trusted_url};

const MAX_BYTES: u64 = 1 << 20;
const PATIENCE: Duration = Duration::from_secs(5);

/// Where an issuer's JSON Web Key Set is. It is read when the server opens, and again as keys change.
#[derive(Clone, Debug)]
pub struct Jwks(Place);

#[derive(Clone, Debug)]
enum Place {
    File(PathBuf),
    Url(String),
}

impl Jwks {
    /// In a file.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self(Place::File(path.into()))
    }

    /// At an `https` URL, or at an `http` URL on loopback. A redirection is not followed.
    pub fn url(url: impl Into<String>) -> Self {
        Self(Place::Url(url.into()))
    }

    pub(super) fn as_url(&self) -> Option<&str> {
        match &self.0 {
            Place::File(_) => None,
            Place::Url(url) => Some(url),
        }
    }

    /// For a message.
    pub(super) fn name(&self) -> impl fmt::Display {
        match &self.0 {
            Place::File(path) => path.display().to_string(),
            // It is refused, and may hold a password.
            Place::Url(url) if has_user(url) => "the URL".into(),
            Place::Url(url) => url.clone(),
        }
    }

    /// The text. An error is the cause.
    pub(super) fn read(&self) -> Result<String, String> {
        match &self.0 {
            Place::File(path) => text(std::fs::File::open(path).map_err(|e| e.to_string())?),
            Place::Url(url) => fetch(url),
        }
    }
}

fn has_user(url: &str) -> bool {
    url.split('/').nth(2).is_some_and(|own| own.contains('@'))
}

fn fetch(url: &str) -> Result<String, String> {
    let uri = trusted_url("it", url)?;
    #[allow(
        deprecated,
        reason = "ring lacks post-quantum key exchange, which public keys do not need, and builds far faster than aws-lc"
    )]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let tls = TlsConfig::builder().unversioned_rustls_crypto_provider(provider);
    let mut config = Agent::config_builder()
        .tls_config(tls.build())
        .http_status_as_error(false)
        .max_redirects(0)
        .timeout_global(Some(PATIENCE));
    // A proxy's own machine is not the one that is meant.
    if is_loopback(&uri) {
        config = config.proxy(None);
    }
    let request = config.build().new_agent().get(uri);
    let response = request.header("Accept", "application/jwk-set+json, application/json");
    let response = response.call().map_err(|error| error.to_string())?;
    match response.status().as_u16() {
        200 => text(response.into_body().into_reader()),
        _ => Err(format!("the answer was {}", response.status())),
    }
}

fn text(source: impl Read) -> Result<String, String> {
    let mut bytes = Vec::new();
    let read = source.take(MAX_BYTES + 1).read_to_end(&mut bytes);
    if read.map_err(|error| error.to_string())? as u64 > MAX_BYTES {
        return Err(format!("it has more than {MAX_BYTES} bytes"));
    }
    String::from_utf8(bytes).map_err(|_| "it is not UTF-8".into())
}
