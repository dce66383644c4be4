//! FHIR's RESTful API, apart from HTTP's transport. An entry of a batch takes the same way as a request.

mod batch;
mod capabilities;
mod entry;
mod history;
mod links;
mod paging;
pub(crate) mod read;
pub(crate) mod reply;
pub(crate) mod request;
pub(crate) mod route;
mod search;
mod transaction;
mod view;
mod write;

use std::sync::Arc;
use std::time::Instant as Deadline;

use axum::http::StatusCode;
use reply::{Content, Reply};
use request::Request;
use route::{Lookup, Route};
use write::Write;

use crate::failure::Result;
use crate::operation::{diff, export, meta, reindex, validate};
use crate::server::Service;
use crate::store::{Reader, Writer};

/// What the interactions of one HTTP request share.
#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub service: &'a Arc<Service>,
    /// The server's base URL, without a final slash.
    pub base: &'a str,
    pub deadline: Deadline,
}

impl Context<'_> {
    pub fn read<T>(self, work: impl FnOnce(Reader<'_>) -> Result<T>) -> Result<T> {
        self.service.store.read(Some(self.deadline), work)
    }

    pub fn write<T>(self, work: impl FnOnce(&Writer<'_>) -> Result<T>) -> Result<T> {
        self.service.store.write(Some(self.deadline), work)
    }

    /// For long work between statements.
    pub fn check_time(self) -> Result<()> {
        Ok(crate::store::check(Some(self.deadline))?)
    }
}

pub(crate) fn perform(cx: Context<'_>, route: Route<'_>, request: &Request<'_>) -> Result<Reply> {
    match route {
        Route::Methods(methods) => {
            Ok(Reply::new(StatusCode::NO_CONTENT, Content::Nothing).allow(methods))
        }
        Route::Capabilities => capabilities::statement(cx, request),
        Route::Bundle => batch::perform(cx, request),
        Route::Lookup(lookup) => cx.read(|reader| look_up(cx, reader, lookup, request)),
        Route::Write(target) => Write::new(target, request)?.perform(cx),
        Route::Validate(resource_type, id) => validate::perform(cx, resource_type, id, request),
        Route::Export(step) => export::perform(cx, step, request),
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
            read::perform(reader, resource_type, id, version, request)
        }
        Lookup::Search(within) => search::perform(cx, reader, within, request),
        Lookup::History(resource_type, id) => {
            history::perform(cx, reader, resource_type, id, request)
        }
        Lookup::Meta(resource_type, id) => meta::perform(reader, resource_type, id, request),
        Lookup::Diff => diff::perform(cx, reader, request),
    }
}
