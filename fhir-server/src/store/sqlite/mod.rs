//! The store in one SQLite file. Writers take turns, so sequences commit in order.

mod index;
mod links;
mod log;
#[cfg(test)]
mod plans;
mod schema;
mod session;
#[cfg(feature = "postgres")]
pub(super) mod source;
#[cfg(test)]
mod tests;
mod write;

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant as Deadline};

use rusqlite::config::DbConfig;
use rusqlite::{Connection, ErrorCode, OpenFlags};
use session::Transaction;
use write::run;

use super::{Claims, Reader, Result, Statistics, Store, StoreError, Writer, check, lock};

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

pub(crate) struct Sqlite {
    path: PathBuf,
    links: links::SavedQueries,
    // Dropped first, so that the writer closes last and folds the write-ahead log into the file.
    idle_readers: Mutex<Vec<Connection>>,
    writing: write::Writing,
    /// Set while the write-ahead log waits for old reads to end.
    is_pressed: Arc<AtomicBool>,
}

impl Sqlite {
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
}

impl Store for Sqlite {
    fn run_read(&self, deadline: Option<Deadline>, work: &mut dyn FnMut(Reader<'_>)) -> Result<()> {
        check(deadline)?;
        let idle = lock(&self.idle_readers).pop();
        // After a panic the connection is closed, which ends its transaction.
        let connection = idle.map_or_else(|| connect(&self.path), Ok)?;
        run(&connection, "BEGIN")?;
        let mut session = Transaction::new(&connection, deadline, &self.is_pressed);
        session.settled_time = Some(self.writing.settled_time());
        work(Reader { session: &session });
        if connection.is_autocommit() || run(&connection, "ROLLBACK").is_ok() {
            lock(&self.idle_readers).push(connection);
        }
        Ok(())
    }

    fn run_write(
        &self,
        deadline: Option<Deadline>,
        claims: &Claims,
        work: &mut dyn FnMut(&Writer<'_>) -> bool,
    ) -> Result<()> {
        self.take_turn(deadline, claims.is_long, work)
    }

    fn is_concurrent(&self) -> bool {
        false
    }

    fn is_in_process(&self) -> bool {
        true
    }

    fn save_query(&self, id: &str, text: &str) -> Result<()> {
        self.links.save(id, text)
    }

    fn saved_query(&self, id: &str) -> Result<Option<String>> {
        self.links.find(id)
    }

    fn scrub(&self) -> Option<&'static str> {
        (!matches!(self.empty_log(), Ok(true)))
            .then_some("Copies stay on the disk until the write-ahead log is next emptied")
    }

    fn statistics(&self) -> Statistics {
        let (writes, syncs) = self.writing.counts();
        Statistics {
            writes,
            syncs,
            files: Some((size(&self.path), size(&beside(&self.path, "-wal")))),
        }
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
    session::add_functions(&connection)?;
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
