//! Runs the store's statements in a transaction of PostgreSQL's, which sees one state throughout.

use std::cell::{Cell, RefCell};

use super::Connection;
use super::locks::PRUNING;
use super::pending::Pending;
use crate::instant::Instant;
use crate::store::dialect::Dialect;
use crate::store::session::{Reach, Row, Rows, Session, Value, WriteSession, damaged};
use crate::store::{Reader, Result, Snapshot, StoreError, Version, check};

/// The sequences and the time that a writer has reserved.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub first: i64,
    pub size: i64,
    pub time: Instant,
}

pub(super) struct Transaction<'a> {
    connection: &'a Connection,
    turn: Option<Turn>,
    /// How many of the turn's sequences it has asked for.
    pub used: Cell<i64>,
    pending: RefCell<Pending>,
    /// After an error PostgreSQL runs nothing more, so it stands even if the caller went on.
    failure: RefCell<Option<StoreError>>,
    snapshot: RefCell<Option<Snapshot>>,
    settled: RefCell<Option<(Snapshot, Instant)>>,
}

pub(super) fn begin_reading(connection: &Connection) -> String {
    format!(
        "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; {}",
        connection.limits()
    )
}

impl<'a> Transaction<'a> {
    pub fn new(connection: &'a Connection, turn: Option<Turn>) -> Self {
        Self {
            connection,
            turn,
            used: Cell::new(0),
            pending: RefCell::new(Pending::new()),
            failure: RefCell::default(),
            snapshot: RefCell::default(),
            settled: RefCell::default(),
        }
    }

    /// The first error, if there has been one.
    pub fn state(&self) -> Result<()> {
        self.failure.borrow().clone().map_or(Ok(()), Err)
    }

    fn guarded<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.state()?;
        work().inspect_err(|error| *self.failure.borrow_mut() = Some(error.clone()))
    }

    pub fn flush(&self) -> Result<()> {
        self.guarded(|| self.pending.borrow_mut().send(self.connection))
    }

    fn batch(&self, sql: &str) -> Result<Vec<i64>> {
        self.guarded(|| self.connection.batch(sql))
    }

    fn own_turn(&self) -> Result<Turn> {
        self.turn.ok_or_else(|| {
            StoreError::Other("a transaction that has no turn tried to write".into())
        })
    }

    /// What the newest committed turn knew to be open, less what has been committed since.
    fn find_snapshot(&self) -> Result<Snapshot> {
        let sql = "SELECT newest.last, block_first(open.block), block_last(open.block)
                   FROM (SELECT last, open FROM turn WHERE first < ?1 ORDER BY first DESC LIMIT 1) newest
                   LEFT JOIN LATERAL (
                       SELECT block FROM unnest(newest.open) block WHERE NOT EXISTS (
                           SELECT FROM version WHERE sequence BETWEEN block_first(block) AND block_last(block) OFFSET 0)
                   ) open ON TRUE ORDER BY 2";
        let mut snapshot = Snapshot::whole(0);
        let before = self.turn.map_or(i64::MAX, |turn| turn.first);
        self.run(Reach::Few, sql, &[before.into()], &mut |row| {
            snapshot.last = row.integer(0)?;
            snapshot
                .gaps
                .extend(row.optional_integer(1)?.zip(row.optional_integer(2)?));
            Ok(())
        })?;
        if let Some(Turn { first, size, .. }) = self.turn {
            let unseen = Some((snapshot.last + 1, first - 1));
            snapshot
                .gaps
                .extend(unseen.filter(|(first, last)| first <= last));
            snapshot.last = first + size - 1;
        }
        Ok(snapshot)
    }

    /// Takes a time, waits for all writers with earlier ones, and begins again so as to see their work.
    fn settle(&self) -> Result<(Snapshot, Instant)> {
        let sql = format!(
            "ROLLBACK; BEGIN; SET LOCAL synchronous_commit = off; {}
             SELECT start - 1, moment, (SELECT count(pg_advisory_xact_lock_shared(block)) FROM unnest(blocks) block) FROM reserve(0);
             COMMIT; {}",
            self.connection.limits(),
            begin_reading(self.connection)
        );
        // If `reserve` was stopped, it may still hold its lock.
        let numbers = self
            .batch(&sql)
            .inspect_err(|_| self.connection.abandon())?;
        let [reserved, time, _] = numbers[..] else {
            return Err(damaged());
        };
        self.snapshot.take();
        // After a crash, sequences past the last commit can be given out again.
        let last = reserved.min(self.snapshot()?.last);
        Ok((Snapshot::whole(last), Instant(time)))
    }

    /// A writer cannot begin again, so it gives a time that is before all that it cannot see.
    fn settle_within(&self, turn: Turn) -> Result<(Snapshot, Instant)> {
        let snapshot = self.snapshot()?;
        if snapshot.gaps.is_empty() {
            return Ok((snapshot, turn.time));
        }
        let sql = "SELECT updated FROM version WHERE sequence <= ?1 ORDER BY sequence DESC LIMIT 1";
        let time = Reader { session: self }.number(sql, &[snapshot.floor().into()])?;
        Ok((snapshot, Instant(time.unwrap_or(0))))
    }
}

fn remembered<T: Clone>(slot: &RefCell<Option<T>>, find: impl FnOnce() -> Result<T>) -> Result<T> {
    let known = slot.borrow().clone();
    let value = known.map_or_else(find, Ok)?;
    slot.replace(Some(value.clone()));
    Ok(value)
}

impl Session for Transaction<'_> {
    fn dialect(&self) -> Dialect {
        Dialect::Postgres
    }

    fn run(
        &self,
        reach: Reach<'_>,
        sql: &str,
        values: &[Value<'_>],
        each: &mut dyn FnMut(&dyn Row) -> Result<()>,
    ) -> Result<()> {
        check(self.connection.deadline.get())?;
        match reach {
            Reach::Resource(name, id) if !self.pending.borrow().has(name, id) => {}
            _ => self.flush()?,
        }
        // A row that cannot be read is the caller's error, and leaves the transaction sound.
        let mut read = Ok(());
        self.guarded(|| {
            self.connection.run(sql, values, &mut |row| {
                read = read.clone().and_then(|()| each(row));
                Ok(())
            })
        })?;
        read
    }

    fn snapshot(&self) -> Result<Snapshot> {
        remembered(&self.snapshot, || self.find_snapshot())
    }

    fn settled(&self) -> Result<(Snapshot, Instant)> {
        remembered(&self.settled, || match self.turn {
            Some(turn) => self.settle_within(turn),
            None => self.settle(),
        })
    }
}

impl WriteSession for Transaction<'_> {
    fn add_version(&self, version: &Version) -> Result<i64> {
        let (turn, used) = (self.own_turn()?, self.used.get());
        self.used.set(used + 1);
        // The write is then run again with a larger block.
        self.guarded(|| {
            if used < turn.size {
                Ok(())
            } else {
                Err(StoreError::Conflict)
            }
        })?;
        self.pending
            .borrow_mut()
            .add_version(turn.first + used, version);
        Ok(turn.first + used)
    }

    fn add_rows(&self, rows: Rows<'_>) -> Result<()> {
        self.pending.borrow_mut().add_rows(&rows);
        if self.pending.borrow().is_full() {
            self.flush()?;
        }
        Ok(())
    }

    fn create_index(&self) -> Result<()> {
        self.batch(
            "DO $$ DECLARE name text; BEGIN
                 FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'fhir' AND starts_with(tablename, 'search_') LOOP
                     EXECUTE format('DROP TABLE fhir.%I', name);
                 END LOOP;
             END $$",
        )?;
        self.batch(include_str!("index.sql")).map(drop)
    }

    fn hold_rows(&self, sequence: i64) -> Result<()> {
        // The second statement fails as a conflict if they were pruned since this transaction began.
        self.batch(&format!(
            "SELECT pg_advisory_xact_lock_shared({PRUNING}); SELECT FROM search_version WHERE sequence = {sequence} FOR KEY SHARE"
        ))
        .map(drop)
    }

    fn scoped(&self, work: &mut dyn FnMut() -> bool) -> Result<()> {
        self.flush()?;
        self.batch("SAVEPOINT own")?;
        let used = self.used.get();
        if work() {
            return self.batch("RELEASE own").map(drop);
        }
        self.batch("ROLLBACK TO own; RELEASE own")?;
        self.pending.replace(Pending::new());
        self.used.set(used);
        Ok(())
    }

    fn wait_for_earlier(&self) -> Result<i64> {
        let first = self.own_turn()?.first;
        let sql = "SELECT count(pg_advisory_xact_lock_shared(block)) FROM turn, unnest(open) block WHERE first = ?1";
        self.run(Reach::Few, sql, &[first.into()], &mut |_| Ok(()))?;
        Ok(first - 1)
    }
}
