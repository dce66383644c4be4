//! The SQLite store. All SQL is in this folder.
//!
//! The record is one table of versions, to which rows are only added. A version's `sequence` is its
//! place in that log, so one number names the state of the whole store at a moment: a [`Snapshot`].
//! Paging and export read as of a snapshot. The search index is derived from the log, and can be
//! rebuilt from it at any time.

mod export;
mod index;
mod schema;
mod search;
mod sql;
mod versions;

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant as Deadline};

use rusqlite::config::DbConfig;
use rusqlite::{Connection, ErrorCode, OpenFlags, TransactionBehavior};

pub(crate) use export::{Export, Exported};
pub(crate) use search::Scope;
pub(crate) use versions::{Change, History, Version};

use crate::instant::Instant;

/// The state of the store when the version with this sequence was the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Snapshot(pub i64);

#[derive(Debug, thiserror::Error)]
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

type Result<T, E = StoreError> = std::result::Result<T, E>;

pub(crate) struct Store {
    path: PathBuf,
    // Dropped first, so that the writer closes last and folds the write-ahead log into the file.
    idle_readers: Mutex<Vec<Connection>>,
    writer: Mutex<Connection>,
}

/// A transaction that sees one state of the store.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    connection: &'a Connection,
}

/// The one transaction that may change the store. It sees its own changes.
pub(crate) struct Writer<'a> {
    pub reader: Reader<'a>,
    /// The time of all its changes: later than that of any earlier change or export.
    pub now: Instant,
}

impl Store {
    pub fn open(path: &Path) -> Result<Self> {
        // An absolute path is never one of SQLite's special names, such as `:memory:`.
        let path =
            std::path::absolute(path).map_err(|error| StoreError::Other(error.to_string()))?;
        create_private(&path).map_err(|error| StoreError::Other(error.to_string()))?;
        let mut writer = connect(&path)?;
        schema::upgrade(&mut writer, schema::MIGRATIONS)?;
        writer.execute_batch(
            "PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 67108864; PRAGMA cache_size = -65536",
        )?;
        Ok(Self {
            path,
            idle_readers: Mutex::default(),
            writer: Mutex::new(writer),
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
        let result = until(deadline, &transaction, work);
        if transaction.finish().is_ok() {
            lock(&self.idle_readers).push(connection);
        }
        result
    }

    /// Runs `work` alone, and has its changes on disk before it returns. After an error, a passed
    /// deadline included, none of them is kept.
    pub fn write<T, E: From<StoreError>>(
        &self,
        deadline: Option<Deadline>,
        work: impl FnOnce(&Writer<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        let mut connection = lock(&self.writer);
        check(deadline)?;
        let transaction = connection
            .transaction_with_behavior(TransactionBehavior::Immediate)
            .map_err(StoreError::from)?;
        let value = until(deadline, &transaction, |reader| {
            let next = reader.latest_time()?.0.saturating_add(1);
            work(&Writer {
                reader,
                now: Instant::now().max(Instant(next)),
            })
        })?;
        check(deadline)?;
        transaction.commit().map_err(StoreError::from)?;
        Ok(value)
    }
}

impl Writer<'_> {
    /// Runs `work`, keeps its answer and undoes its changes.
    pub fn rehearse<T, E: From<StoreError>>(
        &self,
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let run = |sql| {
            self.reader
                .connection
                .execute_batch(sql)
                .map_err(StoreError::from)
        };
        run("SAVEPOINT rehearsal")?;
        let value = work()?;
        run("ROLLBACK TO rehearsal; RELEASE rehearsal")?;
        Ok(value)
    }
}

/// Runs `work` with statements that stop at the deadline.
fn until<T>(
    deadline: Option<Deadline>,
    connection: &Connection,
    work: impl FnOnce(Reader<'_>) -> T,
) -> T {
    /// The commit or rollback that follows must not be interrupted, even after a panic.
    struct Disarm<'a>(&'a Connection);
    impl Drop for Disarm<'_> {
        fn drop(&mut self) {
            self.0.progress_handler(0, None::<fn() -> bool>);
        }
    }
    connection.progress_handler(10_000, Some(move || check(deadline).is_err()));
    let _disarm = Disarm(connection);
    work(Reader { connection })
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

fn connect(path: &Path) -> Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    let connection = Connection::open_with_flags(path, flags)?;
    connection.busy_timeout(Duration::from_secs(5))?;
    // A statement then has one plan whatever its values, and is not prepared again for each.
    connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true)?;
    connection.set_prepared_statement_cache_capacity(128);
    connection.execute_batch(
        "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA cache_size = -16384",
    )?;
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
