//! From an HTTP request to an interaction, and from its reply to a response.

mod attempt;
mod body;
mod cors;
mod format;
mod guard;
mod listen;
mod response;
mod socket;

use std::sync::Arc;
use std::time::Instant as Deadline;

pub(crate) use attempt::Pauses;
use axum::extract::State;
use axum::http::request::Parts;
use axum::http::{HeaderMap, Method, StatusCode};
use axum::response::Response;
use body::Incoming;
use cors::Cors;
use format::Wishes;
pub(crate) use guard::Gate;
pub(crate) use listen::listen;
use tokio::time::timeout_at;

use crate::access::{Access, Caller};
use crate::audit::Trail;
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::memory::{Share, weight};
use crate::rest::reply::Reply;
use crate::rest::request::{Conditions, Media, Prefer, Query, Request, decode};
use crate::rest::route::{ExportStep, Lookup, Route};
use crate::rest::{self, Context};
use crate::server::Service;
use crate::store::StoreError;

/// A resource up to this size is validated in less time than it takes to hand it to another thread.
const INLINE_BYTES: usize = 16 << 10;

/// What the response and the log need to know, even of a request that fails.
#[derive(Clone)]
struct Exchange {
    service: Arc<Service>,
    deadline: Deadline,
    memory: Arc<Share>,
    base: String,
    access: Arc<Access>,
    wishes: Wishes,
    label: (&'static str, Option<&'static str>),
}

pub(crate) async fn handle(
    State(service): State<Arc<Service>>,
    request: axum::extract::Request,
) -> Response {
    let started = Deadline::now();
    let deadline = started + service.options.request_timeout;
    let (parts, body) = request.into_parts();
    let cors = Cors::of(&service.options, &parts);
    let (base, caller) = match guard::admit(&service.options, &parts, cors.as_ref()) {
        Ok(base) if cors.as_ref().is_some_and(|own| own.is_preflight) => {
            (base, Ok(Caller::Unknown))
        }
        Ok(base) => (base, guard::identify(&service, &parts, deadline).await),
        Err(failure) => (String::new(), Err(failure)),
    };
    let (caller, refusal) = match caller {
        Ok(caller) => (caller, None),
        Err(failure) => (Caller::Unknown, Some(failure)),
    };
    let trail = trail(&service, &parts, &caller);
    let mut exchange = Exchange {
        deadline,
        memory: Arc::new(service.memory.answers.share()),
        access: Arc::new(Access::new(caller, trail, &service.catalog, &base)),
        base,
        wishes: Wishes::default(),
        label: ("refused", None),
        service,
    };
    let request_id = parts.headers.get("x-request-id").cloned();
    let mut body = Incoming::new(&parts.headers, body, exchange.deadline);
    let answered = exchange.answer(parts, &mut body, refusal).await;
    let mut reply = answered.unwrap_or_else(|failure| exchange.refusal(failure));
    if let Err(failure) = exchange.record(reply.status).await {
        reply = exchange.refusal(failure);
    }
    if !body.finish().await {
        reply = reply.header("connection", "close");
    }
    let Exchange {
        service,
        memory,
        base,
        label: (interaction, resource_type),
        ..
    } = exchange;
    log::info!(
        "{} {interaction} {} {:.1} ms",
        reply.status.as_str(),
        resource_type.unwrap_or("-"),
        started.elapsed().as_secs_f64() * 1000.0
    );
    service
        .metrics
        .record(interaction, reply.status.as_u16(), started.elapsed());
    let mut response = response::response(service, reply, &base, memory);
    if let Some(id) = request_id {
        response.headers_mut().insert("x-request-id", id);
    }
    if let Some(cors) = cors {
        cors.add_to(response.headers_mut());
    }
    response
}

fn trail(service: &Service, parts: &Parts, caller: &Caller) -> Trail {
    let (method, uri) = (parts.method.as_str(), &parts.uri);
    match (caller, uri.path_and_query()) {
        _ if !service.options.audit => Trail::off(),
        // A stranger's query may hold the token that it should have sent in a header.
        (Caller::Unknown, _) | (_, None) => Trail::of_request(method, uri.path()),
        (_, Some(target)) => Trail::of_request(method, target.as_str()),
    }
}

impl Exchange {
    fn context(&self) -> Context<'_> {
        Context {
            service: &self.service,
            base: &self.base,
            deadline: Some(self.deadline),
            memory: &self.memory,
            access: &self.access,
        }
    }

    fn refusal(&self, failure: Failure) -> Reply {
        let mut reply = Reply::refusal(self.context(), failure);
        self.wishes.apply(self.context(), &mut reply).ok();
        reply
    }

    /// Stores the request's AuditEvents. What cannot be recorded is not shown.
    async fn record(&self, status: StatusCode) -> Result<()> {
        let Access { caller, trail, .. } = &*self.access;
        let is_stranger = matches!(caller, Caller::Unknown);
        if !trail.is_due(status) || (is_stranger && !self.service.gate.strangers.admits()) {
            return Ok(());
        }
        // A request that has run out of time is recorded too.
        let exchange = Self {
            deadline: Deadline::now() + self.service.options.request_timeout,
            ..self.clone()
        };
        let recorded = async {
            let lane = Arc::clone(&self.service.writers).acquire_owned();
            let permit = timeout_at(exchange.deadline.into(), lane).await;
            let permit = permit.map_err(|_| StoreError::Timeout)?;
            let work = tokio::task::spawn_blocking(move || {
                let _permit = permit;
                exchange.context().record(status)
            });
            work.await
                .map_err(|_| Failure::internal("the audit's thread stopped"))?
        };
        recorded.await.or_else(|failure: Failure| {
            log::error!("a request's AuditEvent was not stored: {}", failure.status);
            match status.as_u16() {
                400.. => Ok(()),
                _ if trail.may_have_changed() => Err(Failure::unrecorded()),
                _ => Err(failure),
            }
        })
    }

    /// `refusal` is the guard's, which is given in the format that the request asks for.
    async fn answer(
        &mut self,
        parts: Parts,
        body: &mut Incoming,
        refusal: Option<Failure>,
    ) -> Result<Reply> {
        let service = Arc::clone(&self.service);
        let release = service.catalog.release.version;
        let query = Query::parse(parts.uri.query().unwrap_or_default().as_bytes());
        let query = query.and_then(|mut query| {
            self.wishes = format::negotiate(&mut query, &parts.headers, release)?;
            Ok(query)
        });
        refusal.map_or(Ok(()), Err)?;
        let path = decode(parts.uri.path().as_bytes())?;
        let route = rest::admit(self.context(), parts.method.as_str(), &path)?;
        self.label = route.label();
        let query = query?;
        let has_form =
            parts.method == Method::POST && matches!(route, Route::Lookup(Lookup::Search(_)));
        if !has_form {
            self.check_acceptable(route, release)?;
        }
        format::check_body(&parts.headers, release)?;
        let received = service.memory.bodies.share();
        let body = body
            .receive(service.options.max_body_bytes, &received)
            .await?;
        if has_form {
            self.access.trail.add_to_request(b"\n");
            self.access.trail.add_to_request(&body);
            self.wishes = self.wishes.with_form(&body, &parts.headers, release)?;
            self.check_acceptable(route, release)?;
        }

        let is_quick = match route {
            Route::Methods(_) | Route::Discovery | Route::Metrics => true,
            Route::Validate(_, None) => body.len() <= INLINE_BYTES && service.is_plain,
            _ => false,
        };
        if is_quick {
            return self.perform(self.context(), route, &parts, query, &body);
        } else if let Some(reply) = self.attempt(route, &parts, &query, &body) {
            return Ok(reply);
        }
        let (needed, most) = (weight(&body), service.memory.work.bytes());
        if needed > most {
            let message = format!(
                "The body has so many elements that it would take about {} MiB of memory, and a request may take {}",
                needed >> 20,
                most >> 20
            );
            return Err(Failure::new(
                StatusCode::PAYLOAD_TOO_LARGE,
                "too-costly",
                message,
            ));
        }
        let memory = service.memory.work.wait_for(needed, self.deadline).await?;
        let lane = if route.may_write(&body) {
            &service.writers
        } else {
            &service.readers
        };
        let permit = timeout_at(self.deadline.into(), Arc::clone(lane).acquire_owned()).await;
        let held = (permit.map_err(|_| StoreError::Timeout)?, memory, received);
        let (exchange, path) = (self.clone(), path.into_owned());
        // The work itself watches the deadline, so that the answer always says whether a write was kept.
        let work = tokio::task::spawn_blocking(move || {
            let _held = held;
            let route = rest::admit(exchange.context(), parts.method.as_str(), &path)?;
            exchange.perform(exchange.context(), route, &parts, query, &body)
        });
        work.await
            .map_err(|_| Failure::internal("a request's thread stopped"))?
    }

    fn check_acceptable(&self, route: Route<'_>, release: &str) -> Result<()> {
        if self.wishes.refuses_resources && self.gives_resource(route) {
            let message = format!(
                "Only application/fhir+json and application/fhir+xml of FHIR {release} are served"
            );
            return Err(format::not_acceptable(message));
        }
        Ok(())
    }

    /// Whether what the route gives has to be in one of FHIR's formats.
    fn gives_resource(&self, route: Route<'_>) -> bool {
        match route {
            Route::Discovery
            | Route::Health
            | Route::Metrics
            | Route::Export(ExportStep::File(..)) => false,
            Route::Lookup(Lookup::Read("Binary", ..)) => !self.wishes.wants_content,
            Route::Write(target) => target.resource_type != "Binary" || !self.wishes.wants_content,
            _ => true,
        }
    }

    fn perform(
        &self,
        cx: Context<'_>,
        route: Route<'_>,
        parts: &Parts,
        query: Query,
        body: &[u8],
    ) -> Result<Reply> {
        let request = read(parts, query, &self.wishes, body)?;
        let mut reply = rest::perform(cx, route, &request)?;
        match self.wishes.apply(cx, &mut reply) {
            // A write has been kept, and must not look as if it had failed.
            Err(failure) if !route.may_write(body) => Err(failure),
            _ => Ok(reply),
        }
    }
}

fn read<'a>(parts: &Parts, query: Query, wishes: &Wishes, body: &'a [u8]) -> Result<Request<'a>> {
    let headers = &parts.headers;
    let mut prefer = Prefer::default();
    prefer.add(&header(headers, "prefer", ",")?.unwrap_or_default());
    // An HTTP date has whole seconds, and covers all of its last one.
    let end_of_second = |since: Instant| Instant(since.0 + 999_999);
    let modified_since = header(headers, "if-modified-since", ",")?;
    let conditions = Conditions {
        if_match: header(headers, "if-match", ",")?,
        if_none_match: header(headers, "if-none-match", ",")?,
        if_none_exist: header(headers, "if-none-exist", "&")?,
        if_modified_since: modified_since
            .as_deref()
            .and_then(Instant::from_http)
            .map(end_of_second),
    };
    Ok(Request {
        query,
        conditions,
        prefer,
        media: Media {
            content_type: header(headers, "content-type", ",")?,
            languages: header(headers, "accept-language", ",").unwrap_or_default(),
            security_context: header(headers, "x-security-context", ",")?,
            wants_content: wishes.wants_content,
            parameters: wishes.parameters.clone(),
        },
        body,
    })
}

/// All values of a header, joined. One that cannot be read is an error, since it may be a precondition.
fn header(headers: &HeaderMap, name: &str, separator: &str) -> Result<Option<String>> {
    let values = headers
        .get_all(name)
        .iter()
        .map(|value| str::from_utf8(value.as_bytes()));
    let values: Vec<&str> = values
        .collect::<Result<_, _>>()
        .map_err(|_| Failure::invalid(format!("The header {name} is not UTF-8")))?;
    Ok((!values.is_empty()).then(|| values.join(separator)))
}
