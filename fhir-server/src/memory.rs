//! The memory that all requests may use together.
//!
//! There are three pools, so that a queue in one holds up neither of the others: bodies as they
//! arrive, the work on them, and answers until they are sent. Small amounts are not counted, since the
//! limits on connections and workers bound their sum.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant as Deadline;

use fhir_core::unstable::Format;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::failure::{Failure, Result};

/// What one permit stands for.
const UNIT: usize = 4096;
const UNCOUNTED_BYTES: usize = 256 << 10;

pub(crate) struct Memory {
    pub bodies: Pool,
    pub work: Pool,
    pub answers: Pool,
}

impl Memory {
    pub fn new(bytes: usize) -> Self {
        Self {
            bodies: Pool::new(bytes / 4),
            work: Pool::new(bytes / 2),
            answers: Pool::new(bytes / 4),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Pool {
    free: Arc<Semaphore>,
    units: u32,
}

impl Pool {
    fn new(bytes: usize) -> Self {
        let units = (bytes / UNIT).min(1 << 28) as u32;
        Self {
            free: Arc::new(Semaphore::new(units as usize)),
            units,
        }
    }

    pub fn bytes(&self) -> usize {
        self.units as usize * UNIT
    }

    pub fn used_bytes(&self) -> usize {
        self.bytes() - self.free.available_permits() * UNIT
    }

    /// What is larger than the pool takes all of it.
    fn units_for(&self, bytes: usize) -> u32 {
        (bytes.saturating_sub(UNCOUNTED_BYTES) / UNIT).min(self.units as usize) as u32
    }

    pub fn share(&self) -> Share {
        Share {
            pool: self.clone(),
            held: Mutex::default(),
            most: usize::MAX,
            is_outgrown: AtomicBool::new(false),
        }
    }

    /// A share that cannot grow beyond the amount that is not counted.
    pub fn small_share(&self) -> Share {
        Share {
            most: UNCOUNTED_BYTES,
            ..self.share()
        }
    }

    /// Waits until so much is free.
    pub async fn wait_for(
        &self,
        bytes: usize,
        deadline: Deadline,
    ) -> Result<Option<OwnedSemaphorePermit>> {
        let units @ 1.. = self.units_for(bytes) else {
            return Ok(None);
        };
        let permit = Arc::clone(&self.free).acquire_many_owned(units);
        match tokio::time::timeout_at(deadline.into(), permit).await {
            Ok(Ok(permit)) => Ok(Some(permit)),
            _ => Err(Failure::out_of_memory()),
        }
    }
}

/// One request's part of a pool, until it is dropped.
pub(crate) struct Share {
    pool: Pool,
    held: Mutex<(usize, Option<OwnedSemaphorePermit>)>,
    most: usize,
    is_outgrown: AtomicBool,
}

impl Share {
    /// Whether a small share has been asked for more than it can have.
    pub fn is_outgrown(&self) -> bool {
        self.is_outgrown.load(Ordering::Relaxed)
    }

    pub fn add(&self, bytes: usize) -> Result<()> {
        self.resize(|held| held.saturating_add(bytes))
    }

    /// For something that is dropped before the next of its kind is made.
    pub fn reach(&self, bytes: usize) -> Result<()> {
        self.resize(|held| held.max(bytes))
    }

    /// It never waits, since the request may hold what others are waiting for.
    pub fn resize(&self, size: impl FnOnce(usize) -> usize) -> Result<()> {
        let (bytes, permit) = &mut *self.held.lock().unwrap_or_else(PoisonError::into_inner);
        let size = size(*bytes);
        if size > self.most {
            self.is_outgrown.store(true, Ordering::Relaxed);
            return Err(Failure::out_of_memory());
        }
        let (old, new) = (self.pool.units_for(*bytes), self.pool.units_for(size));
        if new > old {
            let more = Arc::clone(&self.pool.free).try_acquire_many_owned(new - old);
            let mut more = more.map_err(|_| Failure::out_of_memory())?;
            permit.take().into_iter().for_each(|held| more.merge(held));
            *permit = Some(more);
        } else if let Some(held) = permit {
            drop(held.split((old - new) as usize));
        }
        *bytes = size;
        Ok(())
    }
}

/// About how much memory a text takes while it is read, validated, indexed and written again. An
/// element costs far more than its text, which may be three bytes.
pub(crate) fn weight(text: &[u8]) -> usize {
    let count = |mark: u8| text.iter().filter(|byte| **byte == mark).count();
    let structure = match (Format::of(text), text.trim_ascii_start().first()) {
        (Format::Xml, _) => 300 * count(b'<'),
        (_, Some(b'{' | b'[' | 0xEF)) => 400 * count(b'{') + 64 * count(b','),
        _ => 2 * text.len(),
    };
    3 * text.len() + structure
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_share_remembers_that_it_was_refused() {
        let share = Pool::new(1 << 30).small_share();
        assert!(share.add(UNCOUNTED_BYTES).is_ok() && !share.is_outgrown());
        assert!(share.add(1).is_err());
        assert!(share.resize(|_| 0).is_ok() && share.is_outgrown());
    }
}
