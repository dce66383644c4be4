//! The SQLite store. All SQL is in this folder.
//!
//! The record is one table of versions, to which rows are only added, unless a resource is erased. A version's `sequence` is its
//! place in that log, so one number names the state of the whole store at a moment: a [`Snapshot`].
//! Paging and export read as of a snapshot. The search index is derived from the log, and can be
//! rebuilt from it at any time.

mod body;
mod export;
mod index;
mod links;
mod log;
mod schema;
mod search;
mod sql;
#[cfg(test)]
mod tests;
mod versions;
mod write;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant as Deadline};

use rusqlite::config::DbConfig;
use rusqlite::{Connection, ErrorCode, OpenFlags};

pub(crate) use export::{Export, Exported, Patients};
pub(crate) use search::{Cursor, Scope};
pub(crate) use versions::{Change, History, Stamp, Version};
pub(crate) use write::Writer;

/// The state of the store when the version with this sequence was the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Snapshot(pub i64);

#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum StoreError {
    #[error("the time limit passed")]
    Timeout,
    #[error("another process holds the database")]
    Busy,
    #[error("the disk is full")]
    Full,
    #[error("format {found} is newer than {supported}")]
    NewerFormat { found: u32, supported: u32 },
    #[error("{0}")]
    Other(String),
}

impl From<rusqlite::Error> for StoreError {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            Some(ErrorCode::OperationInterrupted) => Self::Timeout,
            Some(ErrorCode::DatabaseBusy) => Self::Busy,
            Some(ErrorCode::DiskFull) => Self::Full,
            // Values are always bound, so SQLite's messages hold none and may be logged.
            _ => Self::Other(error.to_string()),
        }
    }
}

impl From<std::io::Error> for StoreError {
    fn from(error: std::io::Error) -> Self {
        Self::Other(error.to_string())
    }
}

type Result<T, E = StoreError> = std::result::Result<T, E>;

pub(crate) struct Store {
    path: PathBuf,
    links: links::SavedQueries,
    // Dropped first, so that the writer closes last and folds the write-ahead log into the file.
    idle_readers: Mutex<Vec<Connection>>,
    writing: write::Writing,
    /// Set while the write-ahead log waits for old reads to end.
    is_pressed: Arc<AtomicBool>,
}

/// A transaction that sees one state of the store.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    connection: &'a Connection,
    deadline: Option<Deadline>,
    started: Deadline,
    is_pressed: &'a Arc<AtomicBool>,
    /// Off only where a test counts steps with a handler of its own.
    is_interruptible: bool,
}

/// What the store has done since it was opened, and its size.
pub(crate) struct Statistics {
    pub writes: u64,
    pub syncs: u64,
    pub file_bytes: u64,
    pub log_bytes: u64,
}

impl Store {
    /// `release` is the FHIR version that a new database records, and that an old one must have.
    pub fn open(path: &Path, release: &str) -> Result<Self> {
        // An absolute path is never one of SQLite's special names, such as `:memory:`.
        let path = std::path::absolute(path)?;
        create_private(&path)?;
        let mut writer = connect(&path)?;
        schema::upgrade(&mut writer, schema::MIGRATIONS, release)?;
        // With `secure_delete`, what is erased leaves no copy in a page that it was moved from.
        writer.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 33554432; PRAGMA wal_autocheckpoint = 4000;
             PRAGMA cache_size = -65536; PRAGMA temp_store = MEMORY; PRAGMA secure_delete = ON",
        )?;
        Ok(Self {
            links: links::SavedQueries::new(beside(&path, "-links")),
            idle_readers: Mutex::default(),
            writing: write::Writing::new(writer, log::Log::new(beside(&path, "-wal"))),
            is_pressed: Arc::default(),
            path,
        })
    }

    pub fn read<T, E: From<StoreError>>(
        &self,
        deadline: Option<Deadline>,
        work: impl FnOnce(Reader<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        check(deadline)?;
        let idle = lock(&self.idle_readers).pop();
        let mut connection = idle.map_or_else(|| connect(&self.path), Ok)?;
        let transaction = connection.transaction().map_err(StoreError::from)?;
        let result = work(self.reader(&transaction, deadline));
        if transaction.finish().is_ok() {
            lock(&self.idle_readers).push(connection);
        }
        result
    }

    fn reader<'a>(&'a self, connection: &'a Connection, deadline: Option<Deadline>) -> Reader<'a> {
        Reader {
            connection,
            deadline,
            started: Deadline::now(),
            is_pressed: &self.is_pressed,
            is_interruptible: true,
        }
    }

    pub fn statistics(&self) -> Statistics {
        let (writes, syncs) = self.writing.counts();
        Statistics {
            writes,
            syncs,
            file_bytes: size(&self.path),
            log_bytes: size(&beside(&self.path, "-wal")),
        }
    }
}

impl Reader<'_> {
    /// Runs queries that may be long, so that they stop at the deadline, or when the log needs them to.
    /// A change must never be stopped: that would undo the other writes of its group.
    fn interruptibly<T>(self, queries: impl FnOnce() -> Result<T>) -> Result<T> {
        struct Disarm<'a>(&'a Connection);
        impl Drop for Disarm<'_> {
            fn drop(&mut self) {
                self.0.progress_handler(0, None::<fn() -> bool>);
            }
        }
        let (deadline, started, is_pressed) =
            (self.deadline, self.started, Arc::clone(self.is_pressed));
        let must_stop = move || {
            check(deadline).is_err()
                || (is_pressed.load(Ordering::Relaxed) && started.elapsed() > log::GRACE)
        };
        if !self.is_interruptible {
            return queries();
        } else if must_stop() {
            return Err(StoreError::Timeout);
        }
        self.connection.progress_handler(2000, Some(must_stop));
        let _disarm = Disarm(self.connection);
        queries()
    }
}

fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

fn size(path: &Path) -> u64 {
    path.metadata().map_or(0, |file| file.len())
}

pub(crate) fn check(deadline: Option<Deadline>) -> Result<()> {
    match deadline {
        Some(deadline) if Deadline::now() >= deadline => Err(StoreError::Timeout),
        _ => Ok(()),
    }
}

/// A panic rolls its transaction back, so what a poisoned lock guards is sound.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// How long to wait for another process.
const PATIENCE: Duration = Duration::from_secs(5);

fn connect(path: &Path) -> Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let connection = Connection::open_with_flags(path, flags)?;
    connection.busy_timeout(PATIENCE)?;
    // A statement then has one plan whatever its values, and is not prepared again for each.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
    connection.set_prepared_statement_cache_capacity(128);
    connection.execute_batch(
        "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA cache_size = -8192",
    )?;
    search::add_functions(&connection)?;
    Ok(connection)
}

/// Creates a missing file so that only its owner can read it. SQLite's side files copy its mode.
fn create_private(path: &Path) -> std::io::Result<()> {
    let mut options = std::fs::OpenOptions::new();
    options.write(true).create_new(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    match options.open(path) {
        Err(error) if error.kind() != std::io::ErrorKind::AlreadyExists => Err(error),
        _ => Ok(()),
    }
}
