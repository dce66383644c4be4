//! The limits on the work of one evaluation and of all together, which also bound their memory.

use std::time::Instant;

use crate::error::{Error, ErrorKind, Result};

/// The steps between two looks at the limits and the clock.
const SLICE: u64 = 1 << 16;

/// Why no further evaluation can run.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Overrun {
    /// The evaluations together have taken all the steps that they were allowed.
    Work,
    /// The deadline has passed.
    Deadline,
}

/// Counts steps, of about the cost of comparing two short strings.
#[derive(Debug)]
pub struct Budget {
    /// The steps that can be taken without a look at the limits.
    left: u64,
    /// The count of steps at which those run out.
    until: u64,
    /// The count at the start of this evaluation.
    started: u64,
    limit: u64,
    total: u64,
    deadline: Option<Instant>,
    overrun: Option<Overrun>,
}

impl Budget {
    /// Each evaluation may take `limit` steps.
    #[inline]
    pub(crate) fn new(limit: u64) -> Self {
        Self {
            left: 0,
            until: 0,
            started: 0,
            limit,
            total: u64::MAX,
            deadline: None,
            overrun: None,
        }
    }

    /// Bounds all that follows, together.
    #[inline]
    pub fn bound(&mut self, steps: u64, deadline: Option<Instant>) {
        (self.until, self.left) = (self.spent(), 0);
        (self.total, self.deadline) = (self.until.saturating_add(steps), deadline);
    }

    /// Raises that bound.
    pub fn allow(&mut self, steps: u64) {
        self.total = self.total.saturating_add(steps);
    }

    /// The steps that have been taken.
    #[inline]
    pub fn spent(&self) -> u64 {
        self.until - self.left
    }

    /// The steps that are left for all evaluations together.
    #[inline]
    pub fn remaining(&self) -> u64 {
        self.total.saturating_sub(self.spent())
    }

    /// The moment at which all work is to stop.
    pub fn deadline(&self) -> Option<Instant> {
        self.deadline
    }

    /// Why nothing more can be done, if that is so.
    #[inline]
    pub fn overrun(&self) -> Option<Overrun> {
        self.overrun
    }

    /// Counts work that is done between evaluations, and looks at the clock.
    pub fn charge(&mut self, steps: u64) {
        (self.until, self.left) = (self.spent().saturating_add(steps), 0);
        if self.deadline.is_some_and(|at| Instant::now() >= at) {
            self.overrun.get_or_insert(Overrun::Deadline);
        } else if self.until > self.total {
            self.overrun.get_or_insert(Overrun::Work);
        }
    }

    /// Starts an evaluation.
    #[inline]
    pub(crate) fn refill(&mut self) {
        self.started = self.spent();
    }

    #[inline]
    pub(crate) fn spend(&mut self, steps: usize) -> Result<()> {
        match self.left.checked_sub(steps as u64) {
            Some(left) => self.left = left,
            None => return self.next_slice(steps as u64),
        }
        Ok(())
    }

    /// Pays for items added to a collection. With [`Self::write`], it keeps memory under
    /// 8 bytes for each step.
    #[inline]
    pub(crate) fn hold(&mut self, items: usize) -> Result<()> {
        self.spend(items.saturating_mul(8))
    }

    /// Pays for text that is scanned.
    #[inline]
    pub(crate) fn read(&mut self, bytes: usize) -> Result<()> {
        self.spend(bytes / 16)
    }

    /// Pays for text that is built.
    #[inline]
    pub(crate) fn write(&mut self, bytes: usize) -> Result<()> {
        self.spend(bytes / 4)
    }

    #[cold]
    fn next_slice(&mut self, steps: u64) -> Result<()> {
        let room = self.limit.saturating_sub(self.spent() - self.started);
        // Work that is refused is not done, but the rest of the evaluation gets no more.
        self.charge(steps.min(room));
        let message = match self.overrun {
            Some(Overrun::Deadline) => "the deadline has passed".to_owned(),
            Some(Overrun::Work) => "the evaluations together are past their limit".to_owned(),
            None if steps > room => {
                format!("the evaluation is past the limit of {} steps", self.limit)
            }
            None => {
                self.left = SLICE.min(room - steps).min(self.remaining());
                self.until += self.left;
                return Ok(());
            }
        };
        Err(Error::new(ErrorKind::Limit, message))
    }
}
