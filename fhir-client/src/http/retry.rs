//! Which failures are tried again, and when.

use std::hash::{BuildHasher, RandomState};
use std::time::Duration;

use super::{Repeat, Request};
use crate::{Error, ErrorKind};

#[derive(Clone, Copy)]
pub(crate) struct Retries {
    pub most: u32,
    pub first_pause: Duration,
    pub longest_pause: Duration,
}

/// Whether the server may have carried out the request that ended with this error.
pub(super) fn may_have_acted(error: &Error) -> bool {
    match (error.kind(), error.status()) {
        (
            ErrorKind::Request | ErrorKind::Connect | ErrorKind::ForeignOrigin | ErrorKind::Loop,
            _,
        ) => false,
        // A gateway answers 502, 503 or 504 whatever became of the request behind it.
        (ErrorKind::Server, Some(status)) => matches!(status, 302 | 303 | 500 | 502..),
        _ => true,
    }
}

impl Retries {
    /// Whether the same request may well succeed later.
    pub fn is_passing(error: &Error) -> bool {
        let is_passing = match error.kind() {
            ErrorKind::Connect | ErrorKind::Interrupted | ErrorKind::Timeout => true,
            ErrorKind::Server => matches!(error.status(), Some(408 | 429 | 502..=504)),
            _ => false,
        };
        is_passing && !error.details().is_lasting
    }

    /// How long to wait before the request is sent again, after so many earlier failures. `None` if it is not to be.
    pub(super) fn pause(
        &self,
        request: &Request,
        error: &Error,
        failures: u32,
    ) -> Option<Duration> {
        let is_safe =
            request.repeat != Repeat::Never && (request.is_repeatable() || !may_have_acted(error));
        self.pause_after(error, failures).filter(|_| is_safe)
    }

    /// The same for a request that is safe to repeat.
    pub fn pause_after(&self, error: &Error, failures: u32) -> Option<Duration> {
        let asked = error.retry_after().unwrap_or_default();
        let is_worth_it =
            failures < self.most && Self::is_passing(error) && asked <= self.longest_pause;
        is_worth_it.then(|| self.back_off(failures).max(asked))
    }

    /// It doubles each time, and varies so that clients which failed together do not return together.
    pub fn back_off(&self, failures: u32) -> Duration {
        let doubled = self.first_pause.saturating_mul(1 << failures.min(20));
        let chance = RandomState::new().hash_one(failures) % 512;
        doubled.min(self.longest_pause) / 1024 * (512 + chance as u32)
    }
}
