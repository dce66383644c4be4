//! The store: SQLite or PostgreSQL, behind the trait [`Store`]. All SQL is in this folder.
//!
//! The record is one table of versions, to which rows are only added, unless a resource is erased. A version's `sequence` is its
//! place in that log, and its time never falls as the sequence rises. Paging and export read as of a
//! [`Snapshot`]. The search index is derived from the log, and can be rebuilt from it at any time.
//!
//! [`Reader`] and [`Writer`] hold the SQL that both databases share. They spell what differs through
//! `dialect`, and run it through a `session`, which each database's own folder implements.

mod body;
mod claims;
mod dialect;
mod export;
mod index;
#[cfg(feature = "postgres")]
pub(crate) mod postgres;
mod search;
mod session;
mod settings;
mod snapshot;
mod sql;
mod sqlite;
mod versions;

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Instant as Deadline;

pub(crate) use claims::Claims;
pub(crate) use export::{Export, Exported, Patients};
pub(crate) use search::{Cursor, Plan, Scope};
pub(crate) use session::{Reader, Writer};
pub(crate) use settings::{Progress, Stage};
pub(crate) use snapshot::Snapshot;
pub(crate) use sqlite::Sqlite;
pub(crate) use versions::{Change, History, Stamp, Version};

#[derive(Clone, Debug, thiserror::Error)]
#[cfg_attr(not(feature = "postgres"), allow(dead_code))]
pub(crate) enum StoreError {
    #[error("the time limit passed")]
    Timeout,
    #[error("another process holds the database")]
    Busy,
    #[error("the disk is full")]
    Full,
    /// The store then runs the write again.
    #[error("a write lost a race with another")]
    Conflict,
    /// The database cannot be reached, and nothing was changed.
    #[error("{0}")]
    Away(String),
    #[error("the connection broke during a commit, which may have succeeded")]
    InDoubt,
    #[error(
        "it has format {found}, and this release reads formats up to {supported}: use a later release"
    )]
    NewerFormat { found: u32, supported: u32 },
    #[error("{0}")]
    Other(String),
}

impl From<std::io::Error> for StoreError {
    fn from(error: std::io::Error) -> Self {
        Self::Other(error.to_string())
    }
}

type Result<T, E = StoreError> = std::result::Result<T, E>;

/// Past this, the oldest saved queries go before their time.
const SAVED_QUERY_BYTES: i64 = 256 << 20;

/// A database. Its transactions are used through [`read`](#method.read) and [`write`](#method.write).
pub(crate) trait Store: Send + Sync {
    /// Calls `work` once, unless this fails.
    fn run_read(&self, deadline: Option<Deadline>, work: &mut dyn FnMut(Reader<'_>)) -> Result<()>;

    /// Calls `work`, and commits if it answers `true`. After a lost race it calls it again.
    fn run_write(
        &self,
        deadline: Option<Deadline>,
        claims: &Claims,
        work: &mut dyn FnMut(&Writer<'_>) -> bool,
    ) -> Result<()>;

    /// Whether writers run at the same time, so that their [`Claims`] must name what they touch.
    fn is_concurrent(&self) -> bool;

    /// Whether a read waits for no other process and for no free connection.
    fn is_in_process(&self) -> bool {
        false
    }

    /// Keeps a query for as long as a page's link works. It never waits for a write.
    fn save_query(&self, id: &str, text: &str) -> Result<()>;

    fn saved_query(&self, id: &str) -> Result<Option<String>>;

    /// Removes the copies of what was erased, as far as it can, and says where some stay.
    fn scrub(&self) -> Option<&'static str>;

    /// Says that the index is complete. Until then, other processes that open the store wait.
    fn finish_opening(&self) {}

    fn statistics(&self) -> Statistics;
}

/// What the store has done since it was opened, and its size.
pub(crate) struct Statistics {
    pub writes: u64,
    pub syncs: u64,
    /// The bytes of the database and of its write-ahead log, if they are this process's files.
    pub files: Option<(u64, u64)>,
}

impl dyn Store {
    pub fn read<T, E: From<StoreError>>(
        &self,
        deadline: Option<Deadline>,
        work: impl FnOnce(Reader<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        let (mut work, mut answer) = (Some(work), None);
        self.run_read(deadline, &mut |reader| {
            answer = work.take().map(|work| work(reader));
        })?;
        answered(answer)
    }

    /// Has the changes of `work` on disk before it returns. After an error, a passed deadline
    /// included, none of them is kept. `work` may be run again, and only its last run counts.
    pub fn write<T, E: From<StoreError>>(
        &self,
        deadline: Option<Deadline>,
        claims: &Claims,
        mut work: impl FnMut(&Writer<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        let mut answer = None;
        self.run_write(deadline, claims, &mut |writer| {
            answer.insert(work(writer)).is_ok()
        })?;
        answered(answer)
    }
}

fn answered<T, E: From<StoreError>>(answer: Option<Result<T, E>>) -> Result<T, E> {
    answer.unwrap_or_else(|| Err(StoreError::Other("a transaction did not run".into()).into()))
}

pub(crate) fn check(deadline: Option<Deadline>) -> Result<()> {
    match deadline {
        Some(deadline) if Deadline::now() >= deadline => Err(StoreError::Timeout),
        _ => Ok(()),
    }
}

/// Refuses a database of another FHIR version.
fn check_release(held: &str, release: &str) -> Result<()> {
    match held == release {
        true => Ok(()),
        false => Err(StoreError::Other(format!(
            "it holds FHIR {}, not {release}",
            held.escape_debug()
        ))),
    }
}

/// A panic rolls its transaction back, so what a poisoned lock guards is sound.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
