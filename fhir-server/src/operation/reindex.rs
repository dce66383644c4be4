//! `$reindex`. It replaces the rows of a few versions at a time, so searches stay right throughout.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant as Deadline};

use axum::http::StatusCode;
use fhir_core::unstable::RestfulUrl;

use super::arguments::Arguments;
use crate::failure::{Failure, Result};
use crate::json::Object;
use crate::rest::Context;
use crate::rest::reply::Reply;
use crate::rest::request::Request;
use crate::search::entry::{IndexEntry, Key};
use crate::search::extract::extract;
use crate::server::Service;
use crate::store::{Store, StoreError, Version, Writer};

const BATCH_VERSIONS: usize = 200;
const BATCH_BYTES: usize = 4 << 20;

/// A walk through the log, up to the version that was the last when it began.
#[derive(Clone, Copy)]
struct Walk {
    done: i64,
    end: i64,
    indexed: u64,
    /// The versions that could not be indexed in full.
    incomplete: u64,
}

impl Walk {
    fn new(store: &Store) -> Result<Self, StoreError> {
        Ok(Self {
            done: 0,
            end: store.read(None, |reader| reader.snapshot())?.0,
            indexed: 0,
            incomplete: 0,
        })
    }

    fn is_over(&self) -> bool {
        self.done >= self.end
    }

    /// Versions never change, so their rows can be worked out before the write begins.
    fn step(&mut self, service: &Service) -> Result<(), StoreError> {
        let store = &service.store;
        let first = self.done + 1;
        let (last, entries) = store.read(None, |reader| {
            let versions = reader.log(first, BATCH_VERSIONS, BATCH_BYTES)?;
            let last = versions.last().map_or(self.end, |version| version.sequence);
            let mut entries = Vec::new();
            for version in versions {
                if reader.is_searchable(&version)? {
                    let (entry, is_whole) = rows(service, &version);
                    self.indexed += 1;
                    self.incomplete += u64::from(!is_whole);
                    entries.push((version, entry));
                }
            }
            Ok::<_, StoreError>((last, entries))
        })?;
        store.write_apart(None, |writer| {
            writer.reindex(first, last, &entries)?;
            entries
                .iter()
                .try_for_each(|(_, entry)| index_named_versions(service, writer, entry))
        })?;
        self.done = last;
        Ok(())
    }
}

/// A stored version's rows, and whether they are all that it should have.
fn rows(service: &Service, version: &Version) -> (IndexEntry, bool) {
    let Ok((resource, is_whole)) = service
        .engine
        .stored(version.body.as_deref().unwrap_or_default())
    else {
        return (IndexEntry::default(), false);
    };
    let (entry, failed) = extract(&service.catalog, resource.node());
    (entry, is_whole && failed.is_empty())
}

/// Gives their rows back to the old versions that a resource's references name.
pub(crate) fn index_named_versions(
    service: &Service,
    writer: &Writer<'_>,
    entry: &IndexEntry,
) -> Result<(), StoreError> {
    let named = |entry: &IndexEntry| -> Vec<String> {
        let terms = entry.terms.iter().filter(|(key, _)| *key == Key::VERSIONED);
        terms.map(|(_, term)| term.value.clone()).collect()
    };
    let mut pending = named(entry);
    while let Some(text) = pending.pop() {
        if let Some(url) = RestfulUrl::parse(&text)
            && let Some(Ok(number)) = url.version.map(str::parse)
            && let Some(version) = writer.reader.unindexed(url.resource_type, url.id, number)?
        {
            let (entry, _) = rows(service, &version);
            writer.index_old(&version, &entry)?;
            pending.extend(named(&entry));
        }
    }
    Ok(())
}

/// Builds the index anew unless it was built, to the end, by this release's rules.
pub(crate) fn make_current(service: &Service) -> Result<(), StoreError> {
    let (store, fingerprint) = (&service.store, service.catalog.fingerprint());
    if store
        .read(None, |reader| reader.index_fingerprint())?
        .as_ref()
        == Some(&fingerprint)
    {
        return Ok(());
    }
    store.write(None, |writer| writer.reset_index())?;
    let mut walk = Walk::new(store)?;
    if !walk.is_over() {
        log::warn!("building the search index from {} versions", walk.end);
    }
    while !walk.is_over() {
        walk.step(service)?;
    }
    if walk.incomplete > 0 {
        log::warn!("{} resources could not be indexed in full", walk.incomplete);
    }
    store.write(None, |writer| writer.set_index_fingerprint(&fingerprint))
}

/// The last `$reindex` of this process.
#[derive(Default)]
pub(crate) struct Reindexing {
    state: Mutex<State>,
    changed: Condvar,
}

#[derive(Clone, Copy, Default)]
enum State {
    #[default]
    NeverRun,
    Running(Walk),
    Finished(Walk),
    Failed,
}

impl Reindexing {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Stops when the server has gone. What is left undone still has its old rows.
fn run(service: &Weak<Service>, mut walk: Walk) {
    while let Some(service) = service.upgrade() {
        let state = match walk.step(&service) {
            Ok(()) if walk.is_over() => State::Finished(walk),
            Ok(()) => State::Running(walk),
            Err(error) => {
                log::error!("$reindex: {error}");
                State::Failed
            }
        };
        *service.reindexing.lock() = state;
        service.reindexing.changed.notify_all();
        if !matches!(state, State::Running(_)) {
            return;
        }
    }
}

/// Starts a reindex, or joins the one that is running, and waits for it for half of the time limit.
pub(crate) fn start(cx: Context<'_>, request: &Request<'_>) -> Result<Reply> {
    Arguments::read(cx, request)?.finish("$reindex", request.prefer)?;
    let reindexing = &cx.service.reindexing;
    let mut state = reindexing.lock();
    if !matches!(*state, State::Running(_)) {
        let (service, walk) = (Arc::downgrade(cx.service), Walk::new(&cx.service.store)?);
        let thread = std::thread::Builder::new()
            .name("reindex".into())
            .stack_size(8 << 20);
        thread
            .spawn(move || run(&service, walk))
            .map_err(|error| Failure::internal(&format!("$reindex: {error}")))?;
        *state = State::Running(walk);
    }
    if request.prefer.respond_async {
        return reply(cx, *state);
    }
    let patience = cx.deadline.map_or(Duration::ZERO, |end| {
        end.saturating_duration_since(Deadline::now()) / 2
    });
    let waited = reindexing
        .changed
        .wait_timeout_while(state, patience, |state| matches!(state, State::Running(_)));
    reply(cx, *waited.unwrap_or_else(PoisonError::into_inner).0)
}

pub(crate) fn status(cx: Context<'_>) -> Result<Reply> {
    reply(cx, *cx.service.reindexing.lock())
}

fn reply(cx: Context<'_>, state: State) -> Result<Reply> {
    match state {
        State::NeverRun => Err(Failure::not_found(
            "No $reindex has run since the server started",
        )),
        State::Failed => Err(Failure::internal("$reindex failed")),
        State::Running(walk) => {
            Ok(
                Reply::success(cx, StatusCode::ACCEPTED, "The index is being rebuilt")
                    .header("content-location", format!("{}/$reindex-status", cx.base))
                    .header(
                        "x-progress",
                        format!("{} of {} versions", walk.done, walk.end),
                    )
                    .header("retry-after", "1"),
            )
        }
        State::Finished(walk) => {
            let count = |(name, count): (&str, u64)| {
                Object::new()
                    .text("name", name)
                    .raw("valueInteger", &count.min(i32::MAX as u64).to_string())
                    .finish()
            };
            let counts = [("indexed", walk.indexed), ("incomplete", walk.incomplete)].map(count);
            Ok(Reply::resource(
                Object::resource("Parameters")
                    .list("parameter", counts)
                    .finish(),
            ))
        }
    }
}
