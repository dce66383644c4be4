//! Who read or changed what, as AuditEvents.
//!
//! The [`Reader`](crate::access::Reader) and the [`Writer`](crate::access::Writer) note all that they
//! give out, change or refuse. A change is recorded in its own transaction, and all else before the
//! answer is sent.

mod event;
mod trail;

use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

pub(crate) use event::{of_changes, of_request};
pub(crate) use trail::{Touch, Trail};

use crate::search::entry::Key;
use crate::search::filter::{Filter, TermTest};

pub(crate) const TYPE: &str = "AuditEvent";

/// The tag of the AuditEvents that the server has written.
const TAG_SYSTEM: &str = "urn:fhir-resources:audit";
const TAG_CODE: &str = "server";

/// How many requests without a valid token are recorded in a minute. Anyone can send them.
const STRANGERS: u32 = 60;

/// Whether the JSON of an AuditEvent, as the server writes it, has the tag or could be taken to.
pub(crate) fn is_own(json: &str) -> bool {
    json.contains(TAG_SYSTEM)
}

/// Passes the AuditEvents that the server has written.
pub(crate) fn own_events() -> Filter {
    let tag = TermTest::Equals(format!("{TAG_SYSTEM} {TAG_CODE}"));
    Filter::All(vec![
        Filter::Terms(vec![Key::LABEL], vec![tag]),
        Filter::OfType(vec![TYPE]),
    ])
}

/// Keeps strangers from filling the disk: when the minute began, and how many came in it.
#[derive(Default)]
pub(crate) struct Throttle(Mutex<Option<(Instant, u32)>>);

impl Throttle {
    pub fn admits(&self) -> bool {
        let mut slot = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        slot.take_if(|(start, _)| start.elapsed() > Duration::from_secs(60));
        let (_, count) = slot.get_or_insert_with(|| (Instant::now(), 0));
        *count = count.saturating_add(1);
        if *count == STRANGERS + 1 {
            log::warn!("further requests without a valid token get no AuditEvent in this minute");
        }
        *count <= STRANGERS
    }
}
