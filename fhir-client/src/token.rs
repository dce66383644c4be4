//! Access tokens: where they come from, and when they are renewed.

use std::fmt;
use std::time::{Duration, Instant};

use reqwest::header::HeaderValue;
use tokio::sync::Mutex;

use crate::error::Cause;
use crate::http::{Transport, header, timed_out};
use crate::smart::BackendServices;
use crate::{Error, ErrorKind, Pending, Result};

/// A token is renewed this long before it expires, or halfway through a short life.
const MARGIN: Duration = Duration::from_secs(60);

/// A bearer token, as a [provider](crate::ClientBuilder::token_provider) gives it. `Debug` does not show it.
#[derive(Clone)]
pub struct AccessToken {
    secret: String,
    lifetime: Option<Duration>,
}

impl AccessToken {
    /// A token that is used until the server refuses it.
    pub fn new(token: impl Into<String>) -> Self {
        Self {
            secret: token.into(),
            lifetime: None,
        }
    }

    /// Says how long the token lasts from now, so that it is renewed in time. With zero, the provider is asked for each request.
    #[must_use]
    pub fn expires_in(mut self, lifetime: Duration) -> Self {
        self.lifetime = Some(lifetime);
        self
    }

    pub(crate) fn header(&self) -> Result<HeaderValue> {
        if self.secret.is_empty() || !self.secret.bytes().all(|byte| byte.is_ascii_graphic()) {
            let message =
                "the token is empty, or has a space, a line end or a character outside ASCII";
            return Err(Error::new(ErrorKind::Token, message));
        }
        Ok(header("authorization", &format!("Bearer {}", self.secret))?.1)
    }
}

impl fmt::Debug for AccessToken {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AccessToken").finish_non_exhaustive()
    }
}

pub(crate) enum TokenSource {
    Fixed(AccessToken),
    Provider(Box<dyn Fn() -> Pending<'static, Result<AccessToken, Cause>> + Send + Sync>),
    Smart(Box<BackendServices>),
}

struct Held {
    header: HeaderValue,
    renew_at: Option<Instant>,
}

pub(crate) struct Tokens {
    source: TokenSource,
    /// It stays locked while a token is fetched, so that concurrent requests share one.
    held: Mutex<Option<Held>>,
}

impl Tokens {
    pub fn new(source: TokenSource) -> Self {
        let held = Mutex::new(None);
        Self { source, held }
    }

    /// The value of `Authorization`.
    pub async fn current(&self, transport: &Transport) -> Result<HeaderValue> {
        let mut held = self.held.lock().await;
        let now = Instant::now();
        if let Some(held) = held
            .as_ref()
            .filter(|it| it.renew_at.is_none_or(|at| now < at))
        {
            return Ok(held.header.clone());
        }
        let token = self.fetch(transport).await?;
        let usable = token.lifetime.map(|life| life - MARGIN.min(life / 2));
        let fresh = held.insert(Held {
            header: token.header()?,
            renew_at: usable.and_then(|usable| now.checked_add(usable)),
        });
        Ok(fresh.header.clone())
    }

    async fn fetch(&self, transport: &Transport) -> Result<AccessToken> {
        let provider = match &self.source {
            TokenSource::Fixed(token) => return Ok(token.clone()),
            TokenSource::Smart(services) => return services.token(transport).await,
            TokenSource::Provider(provider) => provider,
        };
        let provided = tokio::time::timeout(transport.timeout, provider()).await;
        let provided = provided.unwrap_or_else(|_| Err(timed_out(transport.timeout).into()));
        provided.map_err(|cause| {
            Error::new(ErrorKind::Token, "the token provider failed")
                .with(|it| it.cause = Some(cause))
        })
    }

    /// Drops a token that the server has refused, and says whether another can be had.
    pub async fn forget(&self, refused: &HeaderValue) -> bool {
        self.held
            .lock()
            .await
            .take_if(|held| held.header == refused);
        !matches!(self.source, TokenSource::Fixed(_))
    }
}
