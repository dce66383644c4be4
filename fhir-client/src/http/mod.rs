//! Sends one request, with its token, time limit, redirects and retries. Nothing here is generic.

mod body;
mod connections;
mod origins;
mod request;
mod retry;

use std::time::Duration;

use fhir_core::Limits;
use fhir_core::unstable::Format;
use fhir_core::unstable::model::ReleaseTable;
use reqwest::header::{AUTHORIZATION, HeaderMap, HeaderValue};
use reqwest::{Method, Url};

pub(crate) use body::{Body, Reply};
pub(crate) use connections::{Connections, Tls};
pub(crate) use origins::{Origins, parse_url};
pub(crate) use request::{Access, Repeat, Request, header};
pub(crate) use retry::Retries;

use crate::outcome::outcome_in;
use crate::token::Tokens;
use crate::{Effect, Error, ErrorKind, Result};

const MAX_REDIRECTS: usize = 10;
/// The most that is read of the answer to a request that failed.
const MAX_FAILURE_BYTES: usize = 4 << 20;

/// What all the requests of a client share.
pub(crate) struct Transport {
    /// With no `/` at its end.
    pub base: String,
    pub release: &'static ReleaseTable,
    pub format: Format,
    pub limits: Limits,
    pub origins: Origins,
    pub connections: Connections,
    pub tokens: Option<Tokens>,
    /// The user's own, which may hold keys.
    pub headers: HeaderMap,
    pub timeout: Duration,
    pub retries: Retries,
    pub max_response_bytes: usize,
}

impl Transport {
    /// Gives an answer with a status of success, or a 304 to a conditional read.
    pub async fn send(&self, request: &Request) -> Result<Reply> {
        let mut effect = Effect::NotApplied;
        let sent = self.send_until_settled(request, &mut effect).await;
        sent.map_err(|error| error.during(&request.action).with(|it| it.effect = effect))
    }

    async fn send_until_settled(&self, request: &Request, effect: &mut Effect) -> Result<Reply> {
        self.origins.admit(&request.url, request.access)?;
        let limit = request.timeout.unwrap_or(self.timeout);
        let tokens = self.tokens.as_ref().filter(|_| request.access.has_token());
        let (mut failures, mut has_renewed) = (0, false);
        loop {
            let token = match tokens {
                Some(tokens) => Some(tokens.current(self).await?),
                None => None,
            };
            let attempt = tokio::time::timeout(limit, self.attempt(request, token.as_ref()));
            let error = match attempt.await {
                Ok(Ok(reply)) => return Ok(reply),
                Ok(Err(error)) => error,
                Err(_) => timed_out(limit),
            };
            if request.writes && retry::may_have_acted(&error) {
                *effect = Effect::Unknown;
            }
            if let (Some(401), Some(tokens), Some(token)) = (error.status(), tokens, &token)
                && !std::mem::replace(&mut has_renewed, true)
                && tokens.forget(token).await
            {
                continue;
            }
            match self.retries.pause(request, &error, failures) {
                Some(pause) => tokio::time::sleep(pause).await,
                None => return Err(error),
            }
            failures += 1;
        }
    }

    async fn attempt(&self, request: &Request, token: Option<&HeaderValue>) -> Result<Reply> {
        let mut url = request.url.clone();
        for _ in 0..=MAX_REDIRECTS {
            let response = self.exchange(request, &url, token).await?;
            let (mut reply, mut body) = Reply::start(url, response);
            if let Some(target) = redirect(request, &reply) {
                url = reply.link(target)?;
                // A signed URL on a file host is the usual way to deliver an export.
                let access = match request.access {
                    Access::File { .. } => Access::File { token: false },
                    access => access,
                };
                self.origins.admit(&url, access)?;
                continue;
            }
            let is_success = (200..300).contains(&reply.status)
                || (reply.status == 304 && request.is_conditional_read());
            if !is_success {
                reply.body = body.whole(MAX_FAILURE_BYTES).await.unwrap_or_default();
                return Err(self.refusal(&reply));
            }
            if matches!(request.access, Access::File { .. }) {
                reply.stream = Some(body);
                return Ok(reply);
            }
            reply.body = body.whole(self.max_response_bytes).await?;
            if reply.is_web_page() {
                let message = "the answer is a web page, such as a sign-in form: check the URL";
                return Err(Error::unreadable(message).with(|it| it.status = Some(reply.status)));
            }
            return Ok(reply);
        }
        Err(Error::new(ErrorKind::Loop, "the redirects do not end"))
    }

    async fn exchange(
        &self,
        request: &Request,
        url: &Url,
        token: Option<&HeaderValue>,
    ) -> Result<reqwest::Response> {
        self.origins.check_headers(url, &request.headers)?;
        let mut sent = reqwest::Request::new(request.method.clone(), url.clone());
        let headers = sent.headers_mut();
        if self.origins.is_trusted(url) {
            headers.extend(self.headers.clone());
            if !request.access.has_token() {
                headers.remove(AUTHORIZATION);
            }
            headers.extend(token.map(|token| (AUTHORIZATION, token.clone())));
        }
        headers.extend(request.headers.clone());
        *sent.body_mut() = request.body.clone().map(Into::into);
        let pool = self.connections.pool(url)?;
        pool.execute(sent).await.map_err(broken)
    }

    fn refusal(&self, reply: &Reply) -> Error {
        let text = reply.text().unwrap_or_default();
        let outcome = outcome_in(text, self.release);
        Error::refusal(reply.status, outcome).with(|details| {
            details.retry_after = reply.retry_after();
            if reply.is_web_page() {
                details.message.push_str(", with a web page");
            } else if let Some(code) = crate::smart::error_code(text) {
                details.message.extend([" (", code, ")"]);
            }
        })
    }
}

/// Where a redirect that is to be followed leads. Only 307 and 308 ask for a write to be sent again.
fn redirect<'a>(request: &Request, reply: &'a Reply) -> Option<&'a str> {
    let follows = match reply.status {
        _ if request.access == Access::TokenEndpoint => false,
        301..=303 => request.method == Method::GET,
        307 | 308 => true,
        _ => false,
    };
    reply.header("location").filter(|_| follows)
}

pub(crate) fn timed_out(limit: Duration) -> Error {
    Error::new(
        ErrorKind::Timeout,
        format!("no answer came within {limit:?}"),
    )
}

/// reqwest's own text has the URL, so only the innermost cause is quoted.
fn broken(error: reqwest::Error) -> Error {
    let (kind, what) = match error.is_connect() {
        true => (ErrorKind::Connect, "no connection could be made"),
        false => (ErrorKind::Interrupted, "the connection broke"),
    };
    let error = error.without_url();
    let mut cause: &(dyn std::error::Error + 'static) = &error;
    loop {
        let wrapped = cause
            .downcast_ref::<std::io::Error>()
            .and_then(|it| it.get_ref());
        match wrapped.map(|it| it as _).or(cause.source()) {
            Some(inner) => cause = inner,
            None => break,
        }
    }
    let is_tls = cause.is::<rustls::Error>();
    Error::new(kind, format!("{what}: {cause}")).with(|details| details.is_lasting = is_tls)
}
