//! A transaction: what each database implements, and the handles through which it is used.

use std::borrow::Cow;

use super::dialect::Dialect;
use super::{Result, Snapshot, StoreError, Version, answered};
use crate::instant::Instant;
use crate::search::entry::IndexEntry;

/// A value that is bound to a statement.
#[derive(Clone)]
pub(super) enum Value<'a> {
    Integer(Option<i64>),
    /// A type, an id, or other text that holds no NUL.
    Text(Option<Cow<'a, str>>),
    /// Text of the index, which may hold any character and is ordered by its bytes.
    Term(Cow<'a, str>),
    Bytes(Vec<u8>),
    Integers(Vec<i64>),
    Terms(Vec<String>),
}

impl From<i64> for Value<'_> {
    fn from(number: i64) -> Self {
        Self::Integer(Some(number))
    }
}

impl<'a> From<&'a str> for Value<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(Some(text.into()))
    }
}

/// A value in a row of an answer. A truth is 0 or 1.
#[derive(Clone, Copy)]
pub(super) enum Cell<'a> {
    Null,
    Integer(i64),
    Text(&'a [u8]),
    Bytes(&'a [u8]),
}

pub(super) trait Row {
    fn cell(&self, column: usize) -> Result<Cell<'_>>;
}

pub(super) fn damaged() -> StoreError {
    StoreError::Other("a stored value is damaged".into())
}

impl dyn Row + '_ {
    pub fn optional_integer(&self, column: usize) -> Result<Option<i64>> {
        match self.cell(column)? {
            Cell::Null => Ok(None),
            Cell::Integer(number) => Ok(Some(number)),
            _ => Err(damaged()),
        }
    }

    pub fn integer(&self, column: usize) -> Result<i64> {
        self.optional_integer(column)?.ok_or_else(damaged)
    }

    pub fn optional_text(&self, column: usize) -> Result<Option<String>> {
        match self.cell(column)? {
            Cell::Null => Ok(None),
            Cell::Integer(_) => Err(damaged()),
            Cell::Text(bytes) | Cell::Bytes(bytes) => {
                Ok(Some(str::from_utf8(bytes).map_err(|_| damaged())?.into()))
            }
        }
    }

    pub fn text(&self, column: usize) -> Result<String> {
        self.optional_text(column)?.ok_or_else(damaged)
    }
}

/// How much of the store a statement may touch.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "postgres"), allow(dead_code))]
pub(super) enum Reach<'a> {
    /// The versions of the resource with this type and id.
    Resource(&'a str, &'a str),
    /// A few rows. It may change them.
    Few,
    /// It only reads, and may run long, so it is stopped at the deadline.
    Many,
}

pub(super) trait Session {
    fn dialect(&self) -> Dialect;

    /// Runs a statement whose placeholders are `?1`, `?2` and so on.
    fn run(
        &self,
        reach: Reach<'_>,
        sql: &str,
        values: &[Value<'_>],
        each: &mut dyn FnMut(&dyn Row) -> Result<()>,
    ) -> Result<()>;

    fn snapshot(&self) -> Result<Snapshot>;

    fn settled(&self) -> Result<(Snapshot, Instant)>;
}

/// The rows of one version, or of one resource that it contains.
pub(super) struct Rows<'a> {
    pub sequence: i64,
    pub resource_type: &'a str,
    pub entry: &'a IndexEntry,
    #[cfg_attr(not(feature = "postgres"), allow(dead_code))]
    pub container: &'a Version,
}

pub(super) trait WriteSession {
    /// Adds a version to the log, and gives its sequence.
    fn add_version(&self, version: &Version) -> Result<i64>;

    fn add_rows(&self, rows: Rows<'_>) -> Result<()>;

    /// Replaces the tables of the index, whichever release made them, with empty ones.
    fn create_index(&self) -> Result<()>;

    /// Removes what the index held only for rows that have been erased.
    fn forget_unused(&self) -> Result<()> {
        Ok(())
    }

    /// Keeps others from pruning the rows of a version until this transaction ends.
    fn hold_rows(&self, _sequence: i64) -> Result<()> {
        Ok(())
    }

    /// Runs `work`, and undoes its changes, and no others, unless it answers `true`.
    fn scoped(&self, work: &mut dyn FnMut() -> bool) -> Result<()>;

    /// Waits for the writers with earlier times, and gives the last sequence that they can have.
    fn wait_for_earlier(&self) -> Result<i64>;
}

/// A transaction that sees one state of the store.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    pub(super) session: &'a dyn Session,
}

impl Reader<'_> {
    /// All that is committed, without waiting for anything.
    pub fn snapshot(self) -> Result<Snapshot> {
        self.session.snapshot()
    }

    /// A snapshot, and a time, before which no version can appear later. It waits for the writes
    /// under way, and what is read after it may be newer than what was read before.
    pub fn settled(self) -> Result<(Snapshot, Instant)> {
        self.session.settled()
    }

    pub(super) fn dialect(self) -> Dialect {
        self.session.dialect()
    }

    pub(super) fn all<T>(
        self,
        reach: Reach<'_>,
        sql: &str,
        values: &[Value<'_>],
        read: impl Fn(&dyn Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut all = Vec::new();
        let mut each = |row: &dyn Row| read(row).map(|value| all.push(value));
        self.session.run(reach, sql, values, &mut each)?;
        Ok(all)
    }

    /// For a query of at most one row.
    pub(super) fn one<T>(
        self,
        reach: Reach<'_>,
        sql: &str,
        values: &[Value<'_>],
        read: impl Fn(&dyn Row) -> Result<T>,
    ) -> Result<Option<T>> {
        let mut one = None;
        let mut each = |row: &dyn Row| read(row).map(|value| one = Some(value));
        self.session.run(reach, sql, values, &mut each)?;
        Ok(one)
    }

    pub(super) fn number(self, sql: &str, values: &[Value<'_>]) -> Result<Option<i64>> {
        let number = self.one(Reach::Few, sql, values, |row| row.optional_integer(0))?;
        Ok(number.flatten())
    }
}

/// A transaction that may change the store. It sees its own changes.
pub(crate) struct Writer<'a> {
    pub reader: Reader<'a>,
    /// The time of all its changes: later than that of any change or export that it can see.
    pub now: Instant,
    pub(super) session: &'a dyn WriteSession,
}

impl Writer<'_> {
    pub(super) fn execute(&self, sql: &str, values: &[Value<'_>]) -> Result<()> {
        let session = self.reader.session;
        session.run(Reach::Few, sql, values, &mut |_| Ok(()))
    }

    /// Every version with an earlier time than its own, and no other. It waits for their writers.
    pub fn all_earlier(&self) -> Result<Snapshot> {
        self.session.wait_for_earlier().map(Snapshot::whole)
    }

    /// Runs `work`, and undoes its changes, and no others, if it fails.
    pub fn attempt<T, E: From<StoreError>>(
        &self,
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        self.scoped(true, work)
    }

    /// Runs `work`, keeps its answer and undoes its changes.
    pub fn rehearse<T, E: From<StoreError>>(
        &self,
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        self.scoped(false, work)
    }

    fn scoped<T, E: From<StoreError>>(
        &self,
        may_keep: bool,
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let (mut work, mut answer) = (Some(work), None);
        self.session.scoped(&mut || {
            answer = work.take().map(|work| work());
            may_keep && matches!(answer, Some(Ok(_)))
        })?;
        answered(answer)
    }
}
