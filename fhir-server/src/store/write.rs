//! Writes take turns on one connection, and those that arrive together share a commit.
//!
//! Each runs in a savepoint of the group's transaction. The last to find nobody waiting commits, and
//! none returns before that, since even a refusal may rest on what an earlier one wrote.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant as Deadline};

use rusqlite::{Connection, Params};

use super::log::Log;
use super::{Reader, Result, Store, StoreError, check, lock};
use crate::instant::Instant;

/// A group commits after this long, however many writes wait.
const LONGEST_GROUP: Duration = Duration::from_millis(50);

/// The one transaction that may change the store. It sees its own changes.
pub(crate) struct Writer<'a> {
    pub reader: Reader<'a>,
    /// The time of all its changes: later than that of any earlier change or export.
    pub now: Instant,
}

pub(super) struct Writing {
    pub turn: Mutex<Turn>,
    pub waiting: AtomicUsize,
    writes: AtomicU64,
    syncs: AtomicU64,
}

pub(super) struct Turn {
    connection: Connection,
    pub log: Log,
    /// The writes that are made and not yet committed.
    group: Option<Arc<Group>>,
}

struct Group {
    started: Deadline,
    committed: OnceLock<Result<()>>,
}

impl Writing {
    pub fn new(connection: Connection, log: Log) -> Self {
        Self {
            turn: Mutex::new(Turn {
                connection,
                log,
                group: None,
            }),
            waiting: AtomicUsize::new(0),
            writes: AtomicU64::new(0),
            syncs: AtomicU64::new(0),
        }
    }

    /// The writes that were kept, and the commits that they took.
    pub fn counts(&self) -> (u64, u64) {
        (
            self.writes.load(Ordering::Relaxed),
            self.syncs.load(Ordering::Relaxed),
        )
    }

    fn commit(&self, turn: &mut Turn) {
        let Some(group) = turn.group.take() else {
            return;
        };
        // This also fails if an error, such as a full disk, has made SQLite undo the transaction.
        let committed = run(&turn.connection, "COMMIT");
        if committed.is_err() {
            run(&turn.connection, "ROLLBACK").ok();
        }
        self.syncs.fetch_add(1, Ordering::Relaxed);
        group.committed.get_or_init(|| committed);
    }
}

fn run(connection: &Connection, sql: &str) -> Result<()> {
    Ok(connection.prepare_cached(sql)?.execute([]).map(drop)?)
}

/// Undoes what was done since it began, unless it is kept: after a panic too.
struct Scope<'a> {
    connection: &'a Connection,
    undo: &'static [&'static str],
}

impl<'a> Scope<'a> {
    fn transaction(connection: &'a Connection) -> Result<Self> {
        run(connection, "BEGIN IMMEDIATE")?;
        Ok(Self {
            connection,
            undo: &["ROLLBACK"],
        })
    }

    fn savepoint(connection: &'a Connection) -> Result<Self> {
        // Outside a transaction, a savepoint would begin one of its own.
        if connection.is_autocommit() {
            return Err(StoreError::Other(
                "an earlier error undid the transaction".into(),
            ));
        }
        run(connection, "SAVEPOINT own")?;
        Ok(Self {
            connection,
            undo: &["ROLLBACK TO own", "RELEASE own"],
        })
    }

    /// Leaves the changes to the transaction, which stays open.
    fn keep(mut self) -> Result<()> {
        self.undo[1..]
            .iter()
            .try_for_each(|sql| run(self.connection, sql))?;
        self.undo = &[];
        Ok(())
    }
}

impl Drop for Scope<'_> {
    fn drop(&mut self) {
        if self
            .undo
            .iter()
            .any(|sql| run(self.connection, sql).is_err())
        {
            run(self.connection, "ROLLBACK").ok();
        }
    }
}

impl Store {
    /// Runs `work` while nothing else writes, and has its changes on disk before it returns. After an
    /// error, a passed deadline included, none of them is kept.
    pub fn write<T, E: From<StoreError>>(
        &self,
        deadline: Option<Deadline>,
        work: impl FnOnce(&Writer<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        self.take_turn(deadline, false, work)
    }

    /// The same for long work, which the writes before it should not wait for.
    pub fn write_apart<T, E: From<StoreError>>(
        &self,
        deadline: Option<Deadline>,
        work: impl FnOnce(&Writer<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        self.take_turn(deadline, true, work)
    }

    fn take_turn<T, E: From<StoreError>>(
        &self,
        deadline: Option<Deadline>,
        is_apart: bool,
        work: impl FnOnce(&Writer<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        let writing = &self.writing;
        writing.waiting.fetch_add(1, Ordering::SeqCst);
        let mut turn = lock(&writing.turn);
        writing.waiting.fetch_sub(1, Ordering::SeqCst);
        if is_apart {
            writing.commit(&mut turn);
        }
        let done = catch_unwind(AssertUnwindSafe(|| self.join(&mut turn, deadline, work)));
        let group = turn.group.clone();
        if writing.waiting.load(Ordering::SeqCst) == 0
            || turn.connection.is_autocommit()
            || group
                .as_ref()
                .is_some_and(|group| group.started.elapsed() > LONGEST_GROUP)
        {
            writing.commit(&mut turn);
        }
        drop(turn);
        let done = done.unwrap_or_else(|panic| resume_unwind(panic));
        group.map_or(Ok(()), |group| group.committed.wait().clone())?;
        writing
            .writes
            .fetch_add(done.is_ok().into(), Ordering::Relaxed);
        done
    }

    fn join<T, E: From<StoreError>>(
        &self,
        turn: &mut Turn,
        deadline: Option<Deadline>,
        work: impl FnOnce(&Writer<'_>) -> Result<T, E>,
    ) -> Result<T, E> {
        check(deadline)?;
        let started = Deadline::now();
        let scope = match turn.group {
            Some(_) => Scope::savepoint(&turn.connection)?,
            None => {
                turn.log.limit(&turn.connection, &self.is_pressed)?;
                Scope::transaction(&turn.connection)?
            }
        };
        let reader = self.reader(&turn.connection, deadline);
        let now = Instant::now().max(Instant(reader.latest_time()?.0.saturating_add(1)));
        let value = work(&Writer { reader, now })?;
        check(deadline)?;
        scope.keep()?;
        turn.group.get_or_insert_with(|| {
            Arc::new(Group {
                started,
                committed: OnceLock::new(),
            })
        });
        Ok(value)
    }

    /// Empties the write-ahead log, which holds copies of what was lately changed. `false` if a
    /// reader keeps it from that.
    pub fn empty_log(&self) -> Result<bool> {
        let mut turn = lock(&self.writing.turn);
        self.writing.commit(&mut turn);
        super::log::force_empty(&turn.connection, &self.is_pressed)
    }
}

impl Writer<'_> {
    pub(super) fn execute(&self, sql: &str, values: impl Params) -> Result<usize> {
        Ok(self
            .reader
            .connection
            .prepare_cached(sql)?
            .execute(values)?)
    }

    /// Runs `work`, and undoes its changes, and no others, if it fails.
    pub fn attempt<T, E: From<StoreError>>(
        &self,
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let scope = Scope::savepoint(self.reader.connection)?;
        let value = work()?;
        scope.keep()?;
        Ok(value)
    }

    /// Runs `work`, keeps its answer and undoes its changes.
    pub fn rehearse<T, E: From<StoreError>>(
        &self,
        work: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let value = Scope::savepoint(self.reader.connection).map(|_scope| work())??;
        // Undoing can fail, and then nothing more may be written.
        Scope::savepoint(self.reader.connection)?.keep()?;
        Ok(value)
    }
}
