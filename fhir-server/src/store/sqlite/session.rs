//! Runs the store's statements on a SQLite connection.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant as Deadline;

use rusqlite::functions::FunctionFlags;
use rusqlite::types::{ToSql, ToSqlOutput, ValueRef};
use rusqlite::{Connection, Params, Statement, params};

use crate::instant::Instant;
use crate::search::words::Words;
use crate::store::dialect::Dialect;
use crate::store::session::{Cell, Reach, Row, Rows, Session, Value, WriteSession, damaged};
use crate::store::{Reader, Result, Snapshot, StoreError, Version, body, check};

/// A longer statement is not cached: it is rare, and may take megabytes once it is prepared.
const CACHED_BYTES: usize = 3000;

pub(super) struct Transaction<'a> {
    pub connection: &'a Connection,
    deadline: Option<Deadline>,
    started: Deadline,
    is_pressed: &'a Arc<AtomicBool>,
    /// For a reader, a time before that of every write that it cannot see.
    pub settled_time: Option<Instant>,
    /// Off only where a test counts steps with a handler of its own.
    pub is_interruptible: bool,
}

impl ToSql for Value<'_> {
    fn to_sql(&self) -> rusqlite::Result<ToSqlOutput<'_>> {
        Ok(match self {
            Self::Integer(None) | Self::Text(None) => ToSqlOutput::Borrowed(ValueRef::Null),
            Self::Integer(Some(number)) => (*number).into(),
            Self::Text(Some(text)) | Self::Term(text) => (&**text).into(),
            Self::Bytes(bytes) => bytes.as_slice().into(),
            Self::Integers(numbers) => format!("{numbers:?}").into(),
            Self::Terms(texts) => {
                let items = Vec::from_iter(texts.iter().map(|text| crate::json::quote(text)));
                format!("[{}]", items.join(",")).into()
            }
        })
    }
}

fn cell(value: ValueRef<'_>) -> Result<Cell<'_>> {
    match value {
        ValueRef::Null => Ok(Cell::Null),
        ValueRef::Integer(number) => Ok(Cell::Integer(number)),
        ValueRef::Text(text) => Ok(Cell::Text(text)),
        ValueRef::Blob(bytes) => Ok(Cell::Bytes(bytes)),
        ValueRef::Real(_) => Err(damaged()),
    }
}

impl Row for rusqlite::Row<'_> {
    fn cell(&self, column: usize) -> Result<Cell<'_>> {
        cell(self.get_ref(column)?)
    }
}

/// Adds `has_words(body, query, is_narrative)`.
pub(super) fn add_functions(connection: &Connection) -> Result<()> {
    let flags = FunctionFlags::SQLITE_UTF8 | FunctionFlags::SQLITE_DETERMINISTIC;
    connection.create_scalar_function("has_words", 3, flags, |call| {
        let words = call.get_or_create_aux(1, |query| query.as_str().map(Words::parse))?;
        let json = cell(call.get_raw(0)).and_then(body::unpack);
        let json = json.map_err(|error| rusqlite::Error::UserFunctionError(error.into()))?;
        let is_narrative = call.get(2)?;
        Ok((*words)
            .as_ref()
            .zip(json)
            .is_some_and(|(words, json)| words.are_in(&json, is_narrative)))
    })?;
    Ok(())
}

impl<'a> Transaction<'a> {
    pub fn new(
        connection: &'a Connection,
        deadline: Option<Deadline>,
        is_pressed: &'a Arc<AtomicBool>,
    ) -> Self {
        Self {
            connection,
            deadline,
            started: Deadline::now(),
            is_pressed,
            settled_time: None,
            is_interruptible: true,
        }
    }

    pub fn execute(&self, sql: &str, values: impl Params) -> Result<usize> {
        Ok(self.connection.prepare_cached(sql)?.execute(values)?)
    }

    /// Runs queries that may be long, so that they stop at the deadline, or when the log needs them to.
    /// A change must never be stopped: that would undo the other writes of its group.
    fn interruptibly<T>(&self, queries: impl FnOnce() -> Result<T>) -> Result<T> {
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
                || (is_pressed.load(Ordering::Relaxed) && started.elapsed() > super::log::GRACE)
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

impl Session for Transaction<'_> {
    fn dialect(&self) -> Dialect {
        Dialect::Sqlite
    }

    fn run(
        &self,
        reach: Reach<'_>,
        sql: &str,
        values: &[Value<'_>],
        each: &mut dyn FnMut(&dyn Row) -> Result<()>,
    ) -> Result<()> {
        let mut step = |statement: &mut Statement<'_>| {
            let used = values.iter().take(statement.parameter_count());
            let mut rows = statement.query(rusqlite::params_from_iter(used))?;
            while let Some(row) = rows.next()? {
                each(row)?;
            }
            Ok(())
        };
        let mut run = || match sql.len() <= CACHED_BYTES {
            true => step(&mut *self.connection.prepare_cached(sql)?),
            false => step(&mut self.connection.prepare(sql)?),
        };
        match reach {
            Reach::Many => self.interruptibly(run),
            _ => run(),
        }
    }

    fn snapshot(&self) -> Result<Snapshot> {
        let sql = "SELECT seq FROM sqlite_sequence WHERE name = 'version'";
        let last = Reader { session: self }.number(sql, &[])?;
        Ok(Snapshot::whole(last.unwrap_or(0)))
    }

    fn settled(&self) -> Result<(Snapshot, Instant)> {
        Ok((
            self.snapshot()?,
            self.settled_time.unwrap_or_else(Instant::now),
        ))
    }
}

impl WriteSession for Transaction<'_> {
    fn add_version(&self, version: &Version) -> Result<i64> {
        self.execute(
            "INSERT INTO version (type, id, number, updated, method, status, packed)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
            params![
                version.resource_type,
                version.id,
                version.number,
                version.updated.0,
                version.method,
                version.status,
                version.body.as_deref().map(body::pack)
            ],
        )?;
        Ok(self.connection.last_insert_rowid())
    }

    fn add_rows(&self, rows: Rows<'_>) -> Result<()> {
        self.insert(&rows)
    }

    fn create_index(&self) -> Result<()> {
        self.replace_tables()
    }

    fn forget_unused(&self) -> Result<()> {
        self.remove_unused_names()
    }

    fn scoped(&self, work: &mut dyn FnMut() -> bool) -> Result<()> {
        super::write::scoped(self.connection, work)
    }

    fn wait_for_earlier(&self) -> Result<i64> {
        Ok(self.snapshot()?.last)
    }
}
