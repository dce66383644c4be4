//! FHIR's RESTful API, apart from HTTP's transport. An entry of a batch takes the same way as a request.

mod batch;
mod binary;
mod capabilities;
mod claims;
mod entry;
mod history;
pub(crate) mod integrity;
mod links;
pub(crate) mod lookups;
pub(crate) mod paging;
mod patch;
pub(crate) mod read;
pub(crate) mod reply;
pub(crate) mod request;
pub(crate) mod route;
pub(crate) mod search;
mod transaction;
pub(crate) mod view;
mod write;

use std::sync::Arc;
use std::time::Instant as Deadline;

use axum::http::StatusCode;
use reply::{Content, Reply};
use request::Request;
use route::{Lookup, Route};

use crate::access::{Access, Permissions, Reader};
use crate::failure::{Failure, Result};
use crate::memory::{Share, weight};
use crate::model::{Engine, Resource};
use crate::operation::{diff, erase, everything, export, meta, reindex, terminology, validate};
use crate::search::catalog::Catalog;
use crate::server::Service;

/// What the interactions of one HTTP request share.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub service: &'a Arc<Service>,
    /// The server's base URL, without a final slash.
    pub base: &'a str,
    /// Only an export's file, which takes as long as its client does, has none.
    pub deadline: Option<Deadline>,
    /// The memory for what the request reads from the store.
    pub memory: &'a Share,
    /// The caller's rights, which [`read`](Self::read) and [`write`](Self::write) hold it to.
    pub access: &'a Arc<Access>,
}

impl<'a> Context<'a> {
    pub fn engine(self) -> &'a (dyn Engine + 'static) {
        &*self.service.engine
    }

    pub fn catalog(self) -> &'a Catalog {
        &self.service.catalog
    }

    /// For long work between statements.
    pub fn check_time(self) -> Result<()> {
        Ok(crate::store::check(self.deadline)?)
    }

    /// Reads as much of a stored resource as today's rules can, and says whether that is all.
    pub fn stored(self, json: &str) -> Result<(Resource, bool)> {
        self.memory.reach(weight(json.as_bytes()))?;
        self.engine().stored(json)
    }

    /// Reads a stored resource for a use that must not lose any of it.
    pub fn stored_whole(self, json: &str) -> Result<Resource> {
        match self.stored(json)? {
            (resource, true) => Ok(resource),
            _ => Err(Failure::unprocessable(
                "structure",
                "A stored resource has a part that today's rules cannot read, and this would lose it. Read it as JSON",
            )),
        }
    }
}

/// The route that a request or an entry of a Bundle may take. There is no other way to get one, so
/// this is the one place that decides what is allowed. Which resources an allowed route then finds is
/// up to the [`Reader`] and the [`Writer`](crate::access::Writer) that it is given.
pub(crate) fn admit<'a>(cx: Context<'_>, method: &str, path: &'a str) -> Result<Route<'a>> {
    const READ: Permissions = Permissions::READ;
    const SEARCH: Permissions = Permissions::SEARCH;
    let (access, catalog) = (cx.access, cx.catalog());
    let route = Route::parse(catalog, method, path)?;
    access.trail.takes(route);
    let some = |wanted, resource_type| access.require(catalog, wanted, resource_type);
    let all = |wanted, resource_type| access.require_all(catalog, wanted, resource_type);
    let system = |needed, resource_type| access.require_system(catalog, needed, resource_type);
    match route {
        Route::Methods(_) | Route::Capabilities | Route::Discovery | Route::Health => Ok(()),
        // Each entry is admitted in its turn.
        Route::Bundle => some(Permissions::ANY, None),
        Route::Lookup(lookup) => match lookup {
            Lookup::Read(name, ..)
            | Lookup::History(Some(name), Some(_))
            | Lookup::Meta(Some(name), Some(_), _)
            | Lookup::Everything(name, _) => some(READ, Some(name)),
            Lookup::Diff => some(READ, None),
            Lookup::Search(within) => some(SEARCH, within.resource_type),
            Lookup::History(name, _) => some(SEARCH, name),
            Lookup::Meta(name, ..) => all(SEARCH, name),
            Lookup::Terminology(question, _) => all(Permissions::SEE, Some(question.resource_type)),
        },
        Route::Write(target) => {
            let name = Some(target.resource_type);
            some(target.action.needs(), name)?;
            // A patch can test and copy what is there, and its answer has the rest.
            match target.action.is_edit() {
                true => some(READ, name),
                false => Ok(()),
            }
        }
        Route::Validate(name, _) => some(Permissions::ANY, name),
        Route::Export(_) => some(SEARCH, None),
        Route::Metrics => system(Permissions::SEE, None),
        Route::Reindex | Route::ReindexStatus => system(Permissions::ANY, None),
        Route::Erase(..) if !cx.service.options.allow_erase => Err(Failure::new(
            StatusCode::FORBIDDEN,
            "forbidden",
            "$erase is off. The option --allow-erase turns it on",
        )),
        Route::Erase(name, _) => system(Permissions::DELETE, Some(name)),
    }
    .map(|()| route)
}

/// A route, whoever asks for it.
#[cfg(test)]
pub(crate) fn any_route<'a>(catalog: &Catalog, method: &str, path: &'a str) -> Result<Route<'a>> {
    Route::parse(catalog, method, path)
}

pub(crate) fn perform(cx: Context<'_>, route: Route<'_>, request: &Request<'_>) -> Result<Reply> {
    match route {
        Route::Methods(methods) => {
            Ok(Reply::new(StatusCode::NO_CONTENT, Content::Nothing).allow(methods))
        }
        Route::Capabilities => capabilities::statement(cx, request),
        Route::Discovery => capabilities::smart_configuration(cx),
        Route::Health => cx.read(|reader| {
            reader.snapshot()?;
            Ok(Reply::new(
                StatusCode::OK,
                Content::Json(r#"{"status":"ok"}"#.into()),
            ))
        }),
        Route::Metrics => {
            let text = crate::metrics::exposition(cx.service);
            Ok(Reply::new(
                StatusCode::OK,
                Content::Bytes(
                    "text/plain; version=0.0.4; charset=utf-8".into(),
                    text.into(),
                ),
            ))
        }
        Route::Bundle => batch::perform(cx, request),
        Route::Lookup(lookup) => cx.read(|reader| look_up(cx, reader, lookup, request)),
        Route::Write(target) => write::perform(cx, target, request),
        Route::Validate(resource_type, id) => validate::perform(cx, resource_type, id, request),
        Route::Export(step) => export::perform(cx, step, request),
        Route::Erase(resource_type, id) => erase::perform(cx, resource_type, id, request),
        Route::Reindex => reindex::start(cx, request),
        Route::ReindexStatus => reindex::status(cx),
    }
}

fn look_up(
    cx: Context<'_>,
    reader: Reader<'_>,
    lookup: Lookup<'_>,
    request: &Request<'_>,
) -> Result<Reply> {
    match lookup {
        Lookup::Read(resource_type, id, version) => {
            read::perform(cx, reader, (resource_type, id, version), request)
        }
        Lookup::Search(within) => search::perform(cx, reader, within, request),
        Lookup::History(resource_type, id) => {
            history::perform(cx, reader, resource_type, id, request)
        }
        Lookup::Meta(resource_type, id, version) => {
            meta::perform(cx, reader, (resource_type, id, version), request)
        }
        Lookup::Everything(owner, id) => everything::perform(cx, reader, owner, id, request),
        Lookup::Terminology(question, id) => {
            terminology::perform(cx, reader, question, id, request)
        }
        Lookup::Diff => diff::perform(cx, reader, request),
    }
}

/// Does something again for as long as what it was worked out from has changed meanwhile.
fn until_fresh<T>(cx: Context<'_>, mut work: impl FnMut() -> Result<T>) -> Result<T> {
    loop {
        match work() {
            Err(failure) if failure.is_stale => cx.check_time()?,
            done => return done,
        }
    }
}
