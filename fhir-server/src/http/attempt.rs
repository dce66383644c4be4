//! Answers a small read or search on the connection's own thread.
//!
//! Handing a request to another thread and back costs more than most reads do. So one is first tried here, with
//! little time and memory. If that is not enough, or if it fails for any other reason, it takes the usual way.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::atomic::{AtomicU8, Ordering};
use std::time::{Duration, Instant as Deadline};

use axum::http::request::Parts;

use super::Exchange;
use crate::access::Caller;
use crate::rest::Context;
use crate::rest::reply::Reply;
use crate::rest::request::Query;
use crate::rest::route::{Lookup, Route};

/// How long the thread's other connections are kept waiting.
const TIME: Duration = Duration::from_micros(500);
/// A longer query may have to be saved for its pages' links, which waits for the disk.
const QUERY_BYTES: usize = 500;
/// How many requests of a kind are not tried after one of them has run out of time or memory.
const PAUSE: u8 = 16;

/// For each kind of request, by a hash, how many more are not to be tried.
#[derive(Default)]
pub(crate) struct Pauses([AtomicU8; 32]);

impl Pauses {
    fn of(&self, route: Route<'_>, query: &Query) -> &AtomicU8 {
        let mut hasher = DefaultHasher::new();
        route.label().hash(&mut hasher);
        query.0.iter().for_each(|(name, _)| name.hash(&mut hasher));
        &self.0[hasher.finish() as usize % self.0.len()]
    }
}

impl Exchange {
    pub(super) fn attempt(
        &self,
        route: Route<'_>,
        parts: &Parts,
        query: &Query,
        body: &[u8],
    ) -> Option<Reply> {
        let service = &self.service;
        // An audit would note what an attempt had read, and a token's scopes may need work that has no bound.
        let is_fit = matches!(route, Route::Lookup(Lookup::Read(..) | Lookup::Search(_)))
            && matches!(self.access.caller, Caller::Anyone | Caller::Operator)
            && !service.options.audit
            && service.store.is_in_process()
            && body.is_empty()
            && parts.uri.query().map_or(0, str::len) <= QUERY_BYTES
            && !query.0.iter().any(|(name, _)| may_be_slow(name));
        if !is_fit {
            return None;
        }
        let pause = service.pauses.of(route, query);
        if let left @ 1.. = pause.load(Ordering::Relaxed) {
            pause.store(left - 1, Ordering::Relaxed);
            return None;
        }
        let cx = Context {
            deadline: Some(self.deadline.min(Deadline::now() + TIME)),
            memory: &service.memory.answers.small_share(),
            ..self.context()
        };
        let reply = self.perform(cx, route, parts, query.clone(), body);
        // Without enough memory a search succeeds with a shorter page, which must not be the answer.
        if cx.check_time().is_err() || cx.memory.is_outgrown() {
            pause.store(PAUSE, Ordering::Relaxed);
            return None;
        }
        reply.ok()
    }
}

/// Whether a parameter may expand a value set, read texts or use a saved query, which no deadline interrupts soon.
fn may_be_slow(name: &str) -> bool {
    let mut words = name.split([':', '.']);
    words.any(|word| {
        matches!(
            word,
            "in" | "not-in" | "above" | "below" | "_text" | "_content" | "_saved"
        )
    })
}
