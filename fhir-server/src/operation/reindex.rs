//! `$reindex`. It replaces the rows of a few versions at a time, so searches stay right throughout.
//!
//! Its progress is in the store, so any process can tell of it, and carry on for one that has stopped.

use std::sync::{Arc, Weak};
use std::time::{Duration, Instant as Deadline};

use axum::http::StatusCode;
use fhir_core::unstable::RestfulUrl;

use super::arguments::Arguments;
use crate::failure::{Failure, Result};
use crate::instant::Instant;
use crate::json::Object;
use crate::rest::Context;
use crate::rest::reply::Reply;
use crate::rest::request::Request;
use crate::search::entry::{IndexEntry, Key};
use crate::search::extract::extract;
use crate::server::Service;
use crate::store::{Claims, Progress, Stage, Store, StoreError, Version, Writer};

const BATCH_VERSIONS: i64 = 200;
const BATCH_BYTES: usize = 4 << 20;
/// A walk that has not moved for so long is taken up by the process that is asked about it.
const ABANDONED_SECONDS: i64 = 3;

fn new_walk(store: &(dyn Store + 'static)) -> Result<Progress, StoreError> {
    store.read(None, |reader| {
        let (snapshot, started) = reader.settled()?;
        Ok(Progress {
            stage: Stage::Running,
            started,
            touched: started,
            done: 0,
            end: snapshot.last,
            passed: 0,
            total: reader.log_size(snapshot.last)?,
            indexed: 0,
            incomplete: 0,
        })
    })
}

/// Indexes the next versions, unless `may_go_on` refuses the progress that this makes. Versions never
/// change, so their rows can be worked out before the write begins.
fn step(
    service: &Service,
    before: &Progress,
    may_go_on: impl Fn(&Writer<'_>, &Progress) -> Result<bool, StoreError>,
) -> Result<Option<Progress>, StoreError> {
    let (first, mut walk, mut entries) = (before.done + 1, *before, Vec::new());
    service.store.read(None, |reader| {
        let versions = reader.log((first, walk.end), BATCH_VERSIONS, BATCH_BYTES)?;
        walk.done = versions.last().map_or(walk.end, |version| version.sequence);
        for version in versions {
            walk.passed += 1;
            if reader.is_searchable(&version)? {
                let (entry, is_whole) = rows(service, &version);
                walk.indexed += 1;
                walk.incomplete += i64::from(!is_whole);
                entries.push((version, entry));
            }
        }
        Ok::<_, StoreError>(())
    })?;
    if walk.done >= walk.end {
        walk.stage = Stage::Finished;
    }
    service.store.write(None, &Claims::long(), |writer| {
        if !may_go_on(writer, &walk)? {
            return Ok(None);
        }
        writer.reindex(first, walk.done, &entries)?;
        for (_, entry) in &entries {
            index_named_versions(service, writer, entry)?;
        }
        Ok(Some(walk))
    })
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
            && let Some(version) = writer.unindexed(url.resource_type, url.id, number)?
        {
            let (entry, _) = rows(service, &version);
            writer.index_old(&version, &entry)?;
            pending.extend(named(&entry));
        }
    }
    Ok(())
}

/// Builds the index anew unless it was built, to the end, by this release's rules.
pub(crate) fn make_current(service: &Arc<Service>, fingerprint: &str) -> Result<(), StoreError> {
    let (store, claims) = (&*service.store, &Claims::default());
    if store
        .read(None, |reader| reader.index_fingerprint())?
        .as_deref()
        == Some(fingerprint)
    {
        let last = store.read(None, |reader| reader.reindexing())?;
        return last.filter(is_running).map_or(Ok(()), |_| spawn(service));
    }
    store.write(None, claims, |writer| writer.reset_index())?;
    let mut walk = new_walk(store)?;
    if walk.total > 0 {
        log::warn!("building the search index from {} versions", walk.total);
    }
    while walk.total > 0 && is_running(&walk) {
        walk = step(service, &walk, |_, _| Ok(true))?.unwrap_or(walk);
    }
    if walk.incomplete > 0 {
        log::warn!("{} resources could not be indexed in full", walk.incomplete);
    }
    store.write(None, claims, |writer| {
        writer.set_index_fingerprint(fingerprint)
    })
}

fn is_running(walk: &Progress) -> bool {
    walk.stage == Stage::Running
}

/// Records `after` if the store's walk is still at `before`. Of two processes, one thus takes each step.
fn advance(writer: &Writer<'_>, before: &Progress, after: &Progress) -> Result<bool, StoreError> {
    let place = |walk: &Progress| (walk.stage, walk.started, walk.done);
    let is_there = writer.reader.reindexing()?.as_ref().map(place) == Some(place(before));
    if is_there {
        writer.set_reindexing(after)?;
    }
    Ok(is_there)
}

/// Takes a step of the store's walk, and says whether this process should take another.
fn carry_on(service: &Service) -> Result<bool, StoreError> {
    let walk = service.store.read(None, |reader| reader.reindexing())?;
    let Some(walk) = walk.filter(is_running) else {
        return Ok(false);
    };
    match step(service, &walk, |writer, after| {
        advance(writer, &walk, after)
    }) {
        Err(error @ (StoreError::Full | StoreError::Other(_))) => {
            log::error!("$reindex: {error}");
            let failed = Progress {
                stage: Stage::Failed,
                ..walk
            };
            let fail = |writer: &Writer<'_>| advance(writer, &walk, &failed);
            service
                .store
                .write(None, &Claims::default(), fail)
                .map(|_| false)
        }
        after => Ok(after?.as_ref().is_some_and(is_running)),
    }
}

/// Stops when the server has gone. What is left undone still has its old rows.
fn run(service: &Weak<Service>) {
    while let Some(went_on) = service.upgrade().map(|service| carry_on(&service)) {
        match went_on {
            Ok(true) => {}
            Ok(false) => return,
            Err(error @ (StoreError::Full | StoreError::Other(_))) => {
                return log::error!("$reindex: {error}");
            }
            Err(_) => std::thread::sleep(Duration::from_secs(1)),
        }
    }
}

fn spawn(service: &Arc<Service>) -> Result<(), StoreError> {
    let service = Arc::downgrade(service);
    let thread = std::thread::Builder::new()
        .name("reindex".into())
        .stack_size(8 << 20);
    thread.spawn(move || run(&service))?;
    Ok(())
}

/// The store's walk, which this process takes up if nobody seems to work on it.
fn watch(cx: Context<'_>) -> Result<Option<Progress>> {
    let store = &cx.service.store;
    let walk = store.read(cx.deadline, |reader| reader.reindexing())?;
    if let Some(walk) = walk.filter(is_running)
        && walk.touched.plus_seconds(ABANDONED_SECONDS) < Instant::now()
        && store.write(cx.deadline, &Claims::default(), |writer| {
            // The store's clock decides, and not this process's.
            let is_abandoned = walk.touched.plus_seconds(ABANDONED_SECONDS) < writer.now;
            Ok::<_, StoreError>(is_abandoned && advance(writer, &walk, &walk)?)
        })?
    {
        spawn(cx.service)?;
    }
    Ok(walk)
}

/// Starts a reindex, or joins the one that is running, and waits for it for half of the time limit.
pub(crate) fn start(cx: Context<'_>, request: &Request<'_>) -> Result<Reply> {
    Arguments::read(cx, request)?.finish("$reindex", request.prefer)?;
    let store = &*cx.service.store;
    let new = new_walk(store)?;
    let running = store.write(cx.deadline, &Claims::default(), |writer| {
        match writer.reader.reindexing()?.filter(is_running) {
            None => writer.set_reindexing(&new).map(|()| None),
            running => Ok(running),
        }
    })?;
    if running.is_none() {
        spawn(cx.service)?;
    }
    let now = Deadline::now();
    let patience = cx.deadline.filter(|_| !request.prefer.respond_async);
    let end = patience.map_or(now, |end| now + end.saturating_duration_since(now) / 2);
    let mut walk = running.or(Some(new));
    while walk.as_ref().is_some_and(is_running) && Deadline::now() < end {
        std::thread::sleep(Duration::from_millis(20));
        walk = watch(cx)?;
    }
    reply(cx, walk)
}

pub(crate) fn status(cx: Context<'_>) -> Result<Reply> {
    reply(cx, watch(cx)?)
}

fn reply(cx: Context<'_>, walk: Option<Progress>) -> Result<Reply> {
    let walk =
        walk.ok_or_else(|| Failure::not_found("No $reindex has run since the index was built"))?;
    match walk.stage {
        Stage::Failed => Err(Failure::internal("$reindex failed")),
        Stage::Running => {
            Ok(
                Reply::success(cx, StatusCode::ACCEPTED, "The index is being rebuilt")
                    .header("content-location", format!("{}/$reindex-status", cx.base))
                    .header(
                        "x-progress",
                        format!("{} of {} versions", walk.passed, walk.total),
                    )
                    .header("retry-after", "1"),
            )
        }
        Stage::Finished => {
            let count = |(name, count): (&str, i64)| {
                Object::new()
                    .text("name", name)
                    .raw("valueInteger", &count.min(i32::MAX.into()).to_string())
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
