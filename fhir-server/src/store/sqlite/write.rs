//! Writes take turns on one connection, and those that arrive together share a commit.
//!
//! Each runs in a savepoint of the group's transaction. The last to find nobody waiting commits, and
//! none returns before that, since even a refusal may rest on what an earlier one wrote.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant as Deadline};

use rusqlite::Connection;

use super::log::Log;
use super::session::Transaction;
use super::{Reader, Result, Sqlite, StoreError, Writer, check, lock};
use crate::instant::Instant;

/// A group commits after this long, however many writes wait.
const LONGEST_GROUP: Duration = Duration::from_millis(50);

pub(super) struct Writing {
    pub turn: Mutex<Turn>,
    pub waiting: AtomicUsize,
    /// No write that is not yet committed has an earlier time than this.
    open_since: Mutex<Option<Instant>>,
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
            open_since: Mutex::default(),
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

    /// A time before which no version can appear that a read begun after this call does not see.
    pub fn settled_time(&self) -> Instant {
        lock(&self.open_since).unwrap_or_else(Instant::now)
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
        lock(&self.open_since).take();
        self.syncs.fetch_add(1, Ordering::Relaxed);
        group.committed.get_or_init(|| committed);
    }
}

pub(super) fn run(connection: &Connection, sql: &str) -> Result<()> {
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

/// Runs `work` in a savepoint, which is kept if it answers `true`.
pub(super) fn scoped(connection: &Connection, work: &mut dyn FnMut() -> bool) -> Result<()> {
    let scope = Scope::savepoint(connection)?;
    if work() {
        return scope.keep();
    }
    drop(scope);
    // Undoing can fail, and then nothing more may be written.
    Scope::savepoint(connection)?.keep()
}

impl Sqlite {
    /// Runs `work` while nothing else writes. With `is_apart`, the writes before it do not wait for it.
    pub(super) fn take_turn(
        &self,
        deadline: Option<Deadline>,
        is_apart: bool,
        work: &mut dyn FnMut(&Writer<'_>) -> bool,
    ) -> Result<()> {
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
        if turn.group.is_none() {
            lock(&writing.open_since).take();
        }
        drop(turn);
        let done = done.unwrap_or_else(|panic| resume_unwind(panic));
        group.map_or(Ok(()), |group| group.committed.wait().clone())?;
        writing.writes.fetch_add(done?.into(), Ordering::Relaxed);
        Ok(())
    }

    /// Says whether the changes are kept.
    fn join(
        &self,
        turn: &mut Turn,
        deadline: Option<Deadline>,
        work: &mut dyn FnMut(&Writer<'_>) -> bool,
    ) -> Result<bool> {
        check(deadline)?;
        let started = Deadline::now();
        lock(&self.writing.open_since).get_or_insert_with(Instant::now);
        let scope = match turn.group {
            Some(_) => Scope::savepoint(&turn.connection)?,
            None => {
                turn.log.limit(&turn.connection, &self.is_pressed)?;
                Scope::transaction(&turn.connection)?
            }
        };
        let session = &Transaction::new(&turn.connection, deadline, &self.is_pressed);
        let reader = Reader { session };
        let sql = "SELECT max(coalesce((SELECT max(updated) FROM version), 0), coalesce((SELECT max(started) FROM export), 0))";
        let latest = reader.number(sql, &[])?.unwrap_or(0);
        let now = Instant::now().max(Instant(latest.saturating_add(1)));
        if !work(&Writer {
            reader,
            now,
            session,
        }) {
            return Ok(false);
        }
        check(deadline)?;
        scope.keep()?;
        turn.group.get_or_insert_with(|| {
            Arc::new(Group {
                started,
                committed: OnceLock::new(),
            })
        });
        Ok(true)
    }

    /// Empties the write-ahead log, which holds copies of what was lately changed. `false` if a
    /// reader keeps it from that.
    pub(super) fn empty_log(&self) -> Result<bool> {
        let mut turn = lock(&self.writing.turn);
        self.writing.commit(&mut turn);
        super::log::force_empty(&turn.connection, &self.is_pressed)
    }
}
