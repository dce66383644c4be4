//! The limit on an evaluation's work, which also bounds its memory.

use crate::error::{Error, ErrorKind, Result};

#[derive(Debug)]
pub(crate) struct Budget {
    left: u64,
    limit: u64,
}

impl Budget {
    #[inline]
    pub fn new(limit: u64) -> Self {
        Self { left: limit, limit }
    }

    #[inline]
    pub fn refill(&mut self) {
        self.left = self.limit;
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        match self.left.checked_sub(steps as u64) {
            Some(left) => self.left = left,
            None => return Err(self.exhausted()),
        }
        Ok(())
    }

    /// Pays for items added to a collection. With [`Self::write`], it keeps memory under
    /// 8 bytes for each step.
    #[inline]
    pub fn hold(&mut self, items: usize) -> Result<()> {
        self.spend(items.saturating_mul(8))
    }

    /// Pays for text that is scanned.
    #[inline]
    pub fn read(&mut self, bytes: usize) -> Result<()> {
        self.spend(bytes / 16)
    }

    /// Pays for text that is built.
    #[inline]
    pub fn write(&mut self, bytes: usize) -> Result<()> {
        self.spend(bytes / 4)
    }

    #[cold]
    fn exhausted(&mut self) -> Error {
        self.left = 0;
        let message = format!("the evaluation is past the limit of {} steps", self.limit);
        Error::new(ErrorKind::Limit, message)
    }
}
