//! Keeps the write-ahead log bounded.
//!
//! SQLite starts the log again only at a moment when no read uses it, and overlapping reads leave no
//! such moment. So once the log is large, writes pause. Reads that begin then use the file alone.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use rusqlite::Connection;

use super::{PATIENCE, Result, size};

/// How long a read may run before a log that is four times its usual limit ends it.
pub(super) const GRACE: Duration = Duration::from_secs(5);
/// How long writes pause for reads before that.
const PAUSE: Duration = Duration::from_millis(250);

pub(super) struct Log {
    path: PathBuf,
    /// The size past which writes pause.
    pub usual_limit: u64,
    /// The size at which the last pause was in vain.
    tried_at: u64,
}

impl Log {
    pub fn new(path: PathBuf) -> Self {
        Self {
            path,
            usual_limit: 64 << 20,
            tried_at: 0,
        }
    }

    /// Call this between transactions.
    pub fn limit(&mut self, connection: &Connection, is_pressed: &AtomicBool) -> Result<()> {
        let size = size(&self.path);
        if size <= self.usual_limit {
            self.tried_at = 0;
        } else if size > self.tried_at + self.usual_limit / 2 {
            let is_empty = match size > 4 * self.usual_limit {
                true => force_empty(connection, is_pressed)?,
                false => empty(connection, PAUSE)?,
            };
            self.tried_at = if is_empty { 0 } else { size };
        }
        Ok(())
    }
}

/// Waits for the reads under way, and then for those that began before the log was copied to the file.
pub(super) fn force_empty(connection: &Connection, is_pressed: &AtomicBool) -> Result<bool> {
    is_pressed.store(true, Ordering::Relaxed);
    let is_empty = empty(connection, 3 * GRACE);
    is_pressed.store(false, Ordering::Relaxed);
    is_empty
}

fn empty(connection: &Connection, patience: Duration) -> Result<bool> {
    connection.busy_timeout(patience)?;
    let is_busy = connection.query_row("PRAGMA wal_checkpoint(TRUNCATE)", [], |row| {
        row.get::<_, bool>(0)
    });
    connection.busy_timeout(PATIENCE)?;
    Ok(!is_busy?)
}
