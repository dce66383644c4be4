//! A file of any format, opened only to be read.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rusqlite::{Connection, OpenFlags};

use super::session::Transaction;
use super::{PATIENCE, schema};
use crate::store::session::Reach;
use crate::store::{Export, Reader, Result, StoreError, Version};

const PIECE_VERSIONS: i64 = 2000;
const PIECE_BYTES: usize = 4 << 20;

/// Gives format 1 the columns of format 2. A temporary view hides the table of its name, and is not in the file.
const AS_FORMAT_2: &str = "
    CREATE TEMP VIEW version AS SELECT *, NULL AS packed FROM main.version;
    CREATE TEMP VIEW export AS SELECT *, NULL AS until, NULL AS patients, NULL AS filters, NULL AS omissions FROM main.export";

/// It stays as it was when it was opened.
pub(crate) struct Source {
    path: PathBuf,
    connection: Connection,
    /// Changes when another connection commits.
    data_version: i64,
    pub release: String,
    pub last: i64,
}

fn unreadable(path: &Path, error: StoreError) -> StoreError {
    StoreError::Other(format!("cannot read {}: {error}", path.display()))
}

fn data_version(connection: &Connection) -> Result<i64> {
    Ok(connection.query_row("PRAGMA data_version", [], |row| row.get(0))?)
}

impl Source {
    pub fn open(path: &Path) -> Result<Self> {
        let connect = || {
            path.metadata()?;
            let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_NO_MUTEX;
            let connection = Connection::open_with_flags(std::path::absolute(path)?, flags)?;
            connection.busy_timeout(PATIENCE)?;
            connection.execute_batch("PRAGMA temp_store = MEMORY; BEGIN")?;
            match schema::format(&connection, schema::MIGRATIONS)? {
                0 => return Err(StoreError::Other("it holds no store".into())),
                1 => connection.execute_batch(AS_FORMAT_2)?,
                _ => {}
            }
            Ok((data_version(&connection)?, connection))
        };
        let (data_version, connection) = connect().map_err(|error| unreadable(path, error))?;
        let mut source = Self {
            path: path.into(),
            connection,
            data_version,
            release: String::new(),
            last: 0,
        };
        source.release = source
            .read(|reader| reader.setting("fhir_version"))?
            .unwrap_or_default();
        source.last = source.read(|reader| reader.snapshot())?.last;
        Ok(source)
    }

    fn read<T>(&self, work: impl FnOnce(Reader<'_>) -> Result<T>) -> Result<T> {
        let is_pressed = Arc::default();
        let session = &Transaction::new(&self.connection, None, &is_pressed);
        work(Reader { session }).map_err(|error| unreadable(&self.path, error))
    }

    /// Gives all versions, in order, a few megabytes at a time.
    pub fn each_piece(&self, each: &mut dyn FnMut(&[Version]) -> Result<()>) -> Result<()> {
        let mut first = 0;
        loop {
            let piece =
                self.read(|reader| reader.log((first, i64::MAX), PIECE_VERSIONS, PIECE_BYTES))?;
            let Some(last) = piece.last() else {
                return Ok(());
            };
            first = last.sequence + 1;
            each(&piece)?;
        }
    }

    pub fn exports(&self) -> Result<Vec<Export>> {
        self.read(|reader| {
            let ids = reader.all(Reach::Few, "SELECT id FROM export", &[], |row| row.text(0))?;
            ids.iter()
                .filter_map(|id| reader.export(id).transpose())
                .collect()
        })
    }

    /// Fails if something has been written since it was opened.
    pub fn check_unchanged(self) -> Result<()> {
        self.connection.execute_batch("ROLLBACK")?;
        match data_version(&self.connection)? == self.data_version {
            true => Ok(()),
            false => Err(StoreError::Other(format!(
                "{} changed during the copy: stop the server that uses it",
                self.path.display()
            ))),
        }
    }
}
