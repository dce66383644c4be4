//! The store in PostgreSQL, which any number of processes can share.
//!
//! A writer begins by reserving a block of sequences and a time from the database's clock, and holds
//! an advisory lock on that block until it ends. Blocks commit in any order. Each writer records the
//! earlier blocks that were still open when it began, so the newest committed record tells a reader the
//! gaps in what it sees. A [`Snapshot`](super::Snapshot) carries those gaps to later pages. What follows
//! time, such as history and export, waits for the open blocks' locks instead.

mod address;
mod connection;
mod copy;
mod locks;
mod pending;
mod pool;
mod schema;
mod session;
mod tls;
mod values;
mod write;

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant as Deadline};

pub(crate) use address::Address;
use connection::Connection;
pub(crate) use copy::copy;
use pool::{Membership, Pool};
use session::Transaction;

use super::index::RETENTION_SECONDS;
use super::{Claims, Reader, Result, SAVED_QUERY_BYTES, Statistics, Store, Writer, lock};

/// A connection for reading, one for writing, and one for saved queries.
pub(crate) const LEAST_CONNECTIONS: u32 = 3;
/// How long a statement outside any request's transaction may take.
const PATIENCE: Duration = Duration::from_secs(5);

pub(crate) struct Postgres {
    readers: Pool,
    writers: Pool,
    /// For saved queries. A search needs them while it holds a connection of its own.
    side: Pool,
    membership: Arc<Membership>,
    /// Holds the lock that other processes wait for, until the index is complete.
    opener: Mutex<Option<Connection>>,
    /// Set when pruning had nothing to do although versions were old enough.
    prunes_after: Mutex<Deadline>,
    writes: AtomicU64,
}

impl Postgres {
    /// `release` is the FHIR version that a new database records, and that an old one must have.
    /// `fingerprint` identifies the rules of this process's index.
    pub fn open(
        address: &Address,
        connections: u32,
        release: &str,
        fingerprint: &str,
    ) -> Result<Self> {
        let opener = Connection::open(address)?;
        schema::begin_opening(&opener)?;
        schema::upgrade(&opener, schema::MIGRATIONS, release, Some(fingerprint))?;
        opener.batch("COMMIT")?;
        let membership = Arc::new(Membership::new(address.clone(), fingerprint));
        let writers = (connections - 1) / 2;
        Ok(Self {
            readers: Pool::new(&membership, connections - 1 - writers),
            writers: Pool::new(&membership, writers),
            side: Pool::new(&membership, 1),
            membership,
            opener: Mutex::new(Some(opener)),
            prunes_after: Mutex::new(Deadline::now()),
            writes: AtomicU64::new(0),
        })
    }

    fn aside<T>(&self, work: impl Fn(&Connection) -> Result<T>) -> Result<T> {
        let (connection, answer) = self.side.take(Some(Deadline::now() + PATIENCE), work)?;
        connection.release();
        Ok(answer)
    }
}

impl Store for Postgres {
    fn run_read(&self, deadline: Option<Deadline>, work: &mut dyn FnMut(Reader<'_>)) -> Result<()> {
        let begin = |connection: &Connection| connection.batch(&session::begin_reading(connection));
        let (connection, _) = self.readers.take(deadline, begin)?;
        let session = &Transaction::new(&connection, None);
        work(Reader { session });
        if connection.batch("ROLLBACK").is_ok() {
            connection.release();
        }
        Ok(())
    }

    fn run_write(
        &self,
        deadline: Option<Deadline>,
        claims: &Claims,
        work: &mut dyn FnMut(&Writer<'_>) -> bool,
    ) -> Result<()> {
        let is_kept = self.write_until_done(deadline, claims, work)?;
        self.writes.fetch_add(is_kept.into(), Ordering::Relaxed);
        Ok(())
    }

    fn is_concurrent(&self) -> bool {
        true
    }

    fn save_query(&self, id: &str, text: &str) -> Result<()> {
        let add = "INSERT INTO query VALUES (?1, now(), octet_length(?2), ?2)
                   ON CONFLICT (id) DO UPDATE SET used = excluded.used";
        let trim = "DELETE FROM query WHERE id IN (
                        SELECT id FROM query WHERE used < now() - ?1 * interval '1 second' OR id IN (
                            SELECT id FROM (SELECT id, sum(size) OVER (ORDER BY used DESC) AS bytes FROM query) sized
                            WHERE bytes > ?2)
                        FOR UPDATE SKIP LOCKED)";
        self.aside(|connection| {
            connection.execute(add, &[id.into(), text.into()])?;
            connection.execute(trim, &[RETENTION_SECONDS.into(), SAVED_QUERY_BYTES.into()])
        })
    }

    fn saved_query(&self, id: &str) -> Result<Option<String>> {
        self.aside(|connection| {
            connection.text("SELECT text FROM query WHERE id = ?1", &[id.into()])
        })
    }

    fn scrub(&self) -> Option<&'static str> {
        Some(
            "Copies stay in PostgreSQL's files and its write-ahead log until it reuses their space",
        )
    }

    fn finish_opening(&self) {
        self.membership.require_index();
        lock(&self.opener).take();
    }

    fn statistics(&self) -> Statistics {
        let writes = self.writes.load(Ordering::Relaxed);
        Statistics {
            writes,
            syncs: writes,
            files: None,
        }
    }
}
