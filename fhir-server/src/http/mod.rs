//! From an HTTP request to an interaction, and from its reply to a response.

mod body;
mod format;
mod guard;
mod listen;
mod response;

use std::sync::Arc;
use std::time::Instant as Deadline;

use axum::extract::State;
use axum::http::HeaderMap;
use axum::http::request::Parts;
use axum::response::Response;
use body::Incoming;
pub(crate) use listen::listen;
use tokio::time::timeout_at;

use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::rest::reply::Reply;
use crate::rest::request::{Conditions, Prefer, Query, Request, decode};
use crate::rest::route::Route;
use crate::rest::{self, Context};
use crate::server::Service;
use crate::store::StoreError;

/// A resource up to this size is validated in less time than it takes to hand it to another thread.
const INLINE_BYTES: usize = 16 << 10;

/// What the response and the log need to know, even of a request that fails.
#[derive(Default)]
struct Exchange {
    base: String,
    pretty: bool,
    label: Option<(&'static str, Option<&'static str>)>,
}

pub(crate) async fn handle(
    State(service): State<Arc<Service>>,
    request: axum::extract::Request,
) -> Response {
    let started = Deadline::now();
    let mut exchange = Exchange::default();
    let deadline = started + service.options.request_timeout;
    let (parts, body) = request.into_parts();
    let mut body = Incoming::new(&parts.headers, body, deadline);
    let answered = answer(&service, parts, &mut body, deadline, &mut exchange).await;
    let mut reply =
        answered.unwrap_or_else(|failure| Reply::from(failure).indented_if(exchange.pretty));
    if !body.finish().await {
        reply = reply.header("connection", "close");
    }
    let (interaction, resource_type) = exchange.label.unwrap_or(("refused", None));
    log::info!(
        "{} {interaction} {} {:.1} ms",
        reply.status.as_str(),
        resource_type.unwrap_or("-"),
        started.elapsed().as_secs_f64() * 1000.0
    );
    response::response(service, reply, &exchange.base)
}

async fn answer(
    service: &Arc<Service>,
    parts: Parts,
    body: &mut Incoming,
    deadline: Deadline,
    exchange: &mut Exchange,
) -> Result<Reply> {
    exchange.base = guard::admit(&service.options, &parts)?;
    let path = decode(parts.uri.path().as_bytes())?;
    let route = Route::parse(parts.method.as_str(), &path)?;
    exchange.label = Some(route.label());
    let mut query = Query::parse(parts.uri.query().unwrap_or_default().as_bytes())?;
    exchange.pretty = format::negotiate(&mut query, &parts.headers)?;
    let body = body.receive(service.options.max_body_bytes).await?;

    let is_quick = match route {
        Route::Methods(_) => true,
        // A validator that the user gave may have hooks that block.
        Route::Validate(_, None) => {
            body.len() <= INLINE_BYTES && service.options.validator.is_none()
        }
        _ => false,
    };
    let pretty = exchange.pretty;
    let perform = move |service: &Arc<Service>, base: &str, route: Route<'_>, parts: &Parts| {
        let cx = Context {
            service,
            base,
            deadline,
        };
        Ok(rest::perform(cx, route, &read(parts, query, &body)?)?.indented_if(pretty))
    };
    if is_quick {
        return perform(service, &exchange.base, route, &parts);
    }
    let turn = Arc::clone(&service.workers).acquire_owned();
    let permit = timeout_at(deadline.into(), turn).await;
    let permit = permit.map_err(|_| StoreError::Timeout)?;
    let (service, base) = (Arc::clone(service), exchange.base.clone());
    let path = path.into_owned();
    // The work itself watches the deadline, so that the answer always says whether a write was kept.
    let work = tokio::task::spawn_blocking(move || {
        let _permit = permit;
        let route = Route::parse(parts.method.as_str(), &path)?;
        perform(&service, &base, route, &parts)
    });
    work.await
        .map_err(|_| Failure::internal("a request's thread stopped"))?
}

fn read<'a>(parts: &Parts, query: Query, body: &'a [u8]) -> Result<Request<'a>> {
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
