//! A write: its locks, its turn, its commit, and running it again after a lost race.
//!
//! Two writers of one resource cannot both commit, since its versions' numbers are unique. The locks
//! of their claims do the same for what they only read: criteria, and the targets of references.

use std::time::{Duration, Instant as Deadline};

use super::locks::{Locks, PRUNING};
use super::session::{Transaction, Turn};
use super::{Connection, PATIENCE, Postgres};
use crate::instant::Instant;
use crate::store::index::RETENTION_SECONDS;
use crate::store::session::damaged;
use crate::store::{Claims, Reader, Result, StoreError, Writer, check, lock};

/// The sequences that a turn has besides those that were claimed.
const SPARE: i64 = 8;
/// The size of a block has 19 bits of its lock's key.
const LARGEST_BLOCK: i64 = (1 << 19) - 1;
/// After so many lost races, a write keeps others from its types.
const MOST_RACES: u32 = 2;
/// Ends a write that has no deadline and never wins.
const MOST_TRIES: u32 = 1000;
/// Old turns are removed once in so many sequences.
const SWEEP: i64 = 4096;

fn begin(connection: &Connection, locks: &Locks, size: i64) -> Result<Turn> {
    let (limits, take) = (connection.limits(), locks.take());
    // A transaction sees the store as it was at its first statement, so the locks are taken before it.
    let numbers = connection.batch(&format!(
        "BEGIN; {limits} {take}; COMMIT;
         BEGIN ISOLATION LEVEL REPEATABLE READ; {limits} SELECT * FROM begin_turn({size})"
    ))?;
    match numbers[..] {
        [first, time] => Ok(Turn {
            first,
            size,
            time: Instant(time),
        }),
        _ => Err(damaged()),
    }
}

fn writer<'a>(session: &'a Transaction<'_>, now: Instant) -> Writer<'a> {
    Writer {
        reader: Reader { session },
        now,
        session,
    }
}

impl Postgres {
    /// Says whether the changes are kept.
    pub(super) fn write_until_done(
        &self,
        deadline: Option<Deadline>,
        claims: &Claims,
        work: &mut dyn FnMut(&Writer<'_>) -> bool,
    ) -> Result<bool> {
        let mut size = (claims.versions as i64 + SPARE).min(LARGEST_BLOCK);
        for races in 0..MOST_TRIES {
            let locks = Locks::of(claims, claims.is_exclusive || races >= MOST_RACES);
            match self.try_write(deadline, &locks, &mut size, work) {
                Err(StoreError::Conflict) => {}
                done => return done,
            }
        }
        Err(StoreError::Busy)
    }

    /// Raises `size` if that was too few sequences.
    fn try_write(
        &self,
        deadline: Option<Deadline>,
        locks: &Locks,
        size: &mut i64,
        work: &mut dyn FnMut(&Writer<'_>) -> bool,
    ) -> Result<bool> {
        let (connection, turn) =
            (self.writers).take(deadline, |connection| begin(connection, locks, *size))?;
        let session = Transaction::new(&connection, Some(turn));
        let mut outcome = match work(&writer(&session, turn.time)) {
            true => session
                .flush()
                .and_then(|()| check(deadline))
                .map(|()| true),
            false => session.state().map(|()| false),
        };
        let used = session.used.get();
        if used > LARGEST_BLOCK {
            outcome = Err(StoreError::Other("a write has too many versions".into()));
        } else if used > *size {
            *size = (4 * *size).min(LARGEST_BLOCK);
        }
        if !matches!(outcome, Ok(true)) {
            if connection
                .batch(&format!("ROLLBACK; {}", locks.release()))
                .is_ok()
            {
                connection.release();
            }
            return outcome;
        }
        connection
            .deadline
            .set(deadline.map(|end| end.max(Deadline::now() + PATIENCE)));
        if let Err(error) = connection.batch(&format!("COMMIT; {}", locks.release())) {
            drop(connection);
            return match self.was_committed(turn) {
                Some(true) => Ok(true),
                Some(false) => Err(error),
                None => Err(StoreError::InDoubt),
            };
        }
        connection.deadline.set(Some(Deadline::now() + PATIENCE));
        match self.tidy(&connection, turn, used) {
            Ok(()) => connection.release(),
            Err(StoreError::Other(cause)) => log::warn!("pruning the search index: {cause}"),
            Err(_) => {}
        }
        Ok(true)
    }

    /// Asks about a commit whose answer was lost, once its transaction has ended. `None` if the database stays away.
    fn was_committed(&self, turn: Turn) -> Option<bool> {
        let (Turn { first, size, time }, end) = (turn, Deadline::now() + PATIENCE);
        let ask = |connection: &Connection| {
            connection.batch(&format!(
                "BEGIN; {} SELECT pg_advisory_xact_lock_shared(block({first}, {size}));
                 SELECT count(*) FROM turn WHERE first = {first} AND time = {}; COMMIT",
                connection.limits(),
                time.0
            ))
        };
        while Deadline::now() < end {
            if let Ok((connection, count)) = self.writers.take(Some(end), ask) {
                connection.release();
                return Some(count == [1]);
            }
            std::thread::sleep(Duration::from_millis(50));
        }
        None
    }

    /// Removes some of what is past its retention, after a write of so many versions.
    fn tidy(&self, connection: &Connection, turn: Turn, versions: i64) -> Result<()> {
        let cutoff = turn.time.plus_seconds(-RETENTION_SECONDS).0;
        if turn.first / SWEEP != (turn.first + turn.size) / SWEEP {
            let sql = "DELETE FROM turn WHERE first = ANY(ARRAY(
                           SELECT first FROM turn ORDER BY first LIMIT ?1 FOR UPDATE SKIP LOCKED)) AND time < ?2";
            connection.execute(sql, &[(SWEEP / 2).into(), cutoff.into()])?;
        }
        let is_due = "SELECT FROM (
                          SELECT superseded FROM search_version WHERE superseded IS NOT NULL AND is_named IS NULL
                          ORDER BY superseded LIMIT 1
                      ) oldest WHERE (SELECT updated FROM version WHERE sequence = superseded) < ?1";
        if versions == 0
            || Deadline::now() < *lock(&self.prunes_after)
            || !connection.has_rows(is_due, &[cutoff.into()])?
            || connection.batch(&format!("SELECT pg_try_advisory_lock({PRUNING})::int"))? != [1]
        {
            return Ok(());
        }
        connection.batch(&format!(
            "BEGIN ISOLATION LEVEL REPEATABLE READ; SET LOCAL synchronous_commit = off; {}",
            connection.limits()
        ))?;
        // Others do not prune meanwhile, so this does their share too.
        let most = (4 * versions + 32).min(1000) as usize;
        if writer(&Transaction::new(connection, None), turn.time).prune(most)? == 0 {
            *lock(&self.prunes_after) = Deadline::now() + Duration::from_secs(1);
        }
        connection
            .batch(&format!("COMMIT; SELECT pg_advisory_unlock({PRUNING})"))
            .map(drop)
    }
}
