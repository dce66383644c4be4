//! One connection, which the thread that holds it drives. It never waits much past its deadline.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::error::Error as _;
use std::time::{Duration, Instant as Deadline};

use tokio::runtime::Runtime;
use tokio_postgres::error::SqlState;
use tokio_postgres::types::{ToSql, Type};
use tokio_postgres::{Client, Error, SimpleQueryMessage, Statement};

use super::{Address, PATIENCE};
use crate::store::session::{Row, Value};
use crate::store::{Result, StoreError};

/// How long after the deadline the database has to say that it has stopped.
const GRACE: Duration = Duration::from_secs(2);
const CACHED_STATEMENTS: usize = 256;
/// A longer statement is not cached: it is rare, and may take megabytes once it is prepared.
const CACHED_BYTES: usize = 8000;

/// The store plans its queries itself, so a plan is made once, and is made of nested loops over
/// indexes. A commit is on disk before it is answered, whatever the database's own default is.
const SETTINGS: &str = "
    SET search_path = fhir; SET client_min_messages = error; SET default_transaction_isolation = 'read committed';
    SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0; SET idle_session_timeout = 0;
    SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3;
    SET plan_cache_mode = force_generic_plan; SET jit = off; SET max_parallel_workers_per_gather = 0;
    SET enable_seqscan = off; SET enable_bitmapscan = off; SET enable_hashjoin = off; SET enable_mergejoin = off;
    SET enable_hashagg = off; SET enable_memoize = off;
    SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'";

/// A runtime that can be dropped anywhere, also within another.
struct Driver(Option<Runtime>);

impl Drop for Driver {
    fn drop(&mut self) {
        if let Some(runtime) = self.0.take() {
            runtime.shutdown_background();
        }
    }
}

impl Driver {
    /// `None` if the time ran out.
    fn wait<T>(&self, end: Option<Deadline>, work: impl Future<Output = T>) -> Option<T> {
        self.0.as_ref()?.block_on(async {
            match end {
                Some(end) => tokio::time::timeout_at(end.into(), work).await.ok(),
                None => Some(work.await),
            }
        })
    }
}

pub(super) struct Connection {
    client: Client,
    driver: Driver,
    statements: RefCell<HashMap<String, Statement>>,
    pub deadline: Cell<Option<Deadline>>,
    /// It may be in a transaction or hold locks, so nobody else can have it.
    is_in_use: Cell<bool>,
    is_broken: Cell<bool>,
}

/// The driver's message with its causes. A database's detail is left out, since it can quote a row.
pub(super) fn explain(error: &Error) -> String {
    if let Some(error) = error.as_db_error() {
        return format!("{} ({})", error.message(), error.code().code());
    }
    let causes = std::iter::successors(error.source(), |cause| (*cause).source());
    causes.fold(error.to_string(), |text, cause| format!("{text}: {cause}"))
}

fn silence() -> StoreError {
    StoreError::Away("the database does not answer".into())
}

impl Connection {
    pub fn open(address: &Address) -> Result<Self> {
        let Address { config, tls } = address;
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build()?;
        let driver = Driver(Some(runtime));
        // The driver's own limit is for each host, and covers only the opening of the socket.
        let each = config.get_connect_timeout().copied().unwrap_or(PATIENCE);
        let limit = each
            .saturating_mul(config.get_hosts().len() as u32)
            .saturating_add(GRACE);
        let connected = driver.wait(Deadline::now().checked_add(limit), async {
            let (client, socket) = config.connect(tls.clone()).await?;
            tokio::spawn(socket);
            Ok(client)
        });
        let away = |error: Error| StoreError::Away(explain(&error));
        let connection = Self {
            client: connected.ok_or_else(silence)?.map_err(away)?,
            driver,
            statements: RefCell::default(),
            deadline: Cell::new(Some(Deadline::now() + PATIENCE)),
            is_in_use: Cell::new(false),
            is_broken: Cell::new(false),
        };
        let sql = "SELECT current_setting('server_version_num'),
                   (current_setting('server_encoding') IN ('UTF8', 'SQL_ASCII'))::int";
        let reason = match connection.batch(sql)?[..] {
            [version, _] if version < 140_000 => "it must be PostgreSQL 14 or later",
            [_, 0] => "its encoding must be UTF8",
            _ => return connection.batch(SETTINGS).map(|_| connection),
        };
        Err(StoreError::Other(reason.into()))
    }

    pub fn acquire(&self, deadline: Option<Deadline>) {
        self.deadline.set(deadline);
        self.is_in_use.set(true);
    }

    /// Says that it is in no transaction and holds no locks. Without this, the pool closes it.
    pub fn release(&self) {
        self.is_in_use.set(false);
    }

    /// Has the pool close it, which ends its transaction and its locks.
    pub fn abandon(&self) {
        self.is_broken.set(true);
    }

    pub fn is_reusable(&self) -> bool {
        !self.is_in_use.get() && !self.is_broken.get()
    }

    /// Statements that make the database keep the deadline in this transaction, even if this process stops.
    pub fn limits(&self) -> String {
        self.deadline.get().map_or(String::new(), |deadline| {
            let left = deadline.saturating_duration_since(Deadline::now());
            format!(
                "SET LOCAL statement_timeout = {}; SET LOCAL idle_in_transaction_session_timeout = {};",
                left.as_millis() + 1,
                (left + GRACE).as_millis()
            )
        })
    }

    fn wait<T>(&self, work: impl Future<Output = Result<T, Error>>) -> Result<T> {
        if self.is_broken.get() {
            return Err(silence());
        }
        let end = self
            .deadline
            .get()
            .map(|end| end.max(Deadline::now()) + GRACE);
        let error = match self.driver.wait(end, work) {
            Some(Ok(answer)) => return Ok(answer),
            Some(Err(error)) => meaning(&error),
            None => silence(),
        };
        if matches!(error, StoreError::Away(_)) {
            self.abandon();
        }
        Err(error)
    }

    /// Runs statements that hold no text of a user's, in one round trip. It gives the integers in their answers.
    pub fn batch(&self, sql: &str) -> Result<Vec<i64>> {
        let mut numbers = Vec::new();
        for message in self.wait(self.client.simple_query(sql))? {
            if let SimpleQueryMessage::Row(row) = message {
                let cells = (0..row.len()).filter_map(|column| row.get(column));
                numbers.extend(cells.filter_map(|cell| cell.parse::<i64>().ok()));
            }
        }
        Ok(numbers)
    }

    fn prepare(&self, sql: &str, types: &[Type]) -> Result<Statement> {
        let mut statements = self.statements.borrow_mut();
        if let Some(known) = statements.get(sql).filter(|known| known.params() == types) {
            return Ok(known.clone());
        }
        let statement = self.wait(self.client.prepare_typed(&sql.replace('?', "$"), types))?;
        if sql.len() <= CACHED_BYTES {
            if statements.len() >= CACHED_STATEMENTS {
                statements.clear();
            }
            statements.insert(sql.into(), statement.clone());
        }
        Ok(statement)
    }

    /// Runs a statement whose values have these types.
    pub fn run_typed(
        &self,
        sql: &str,
        (values, types): (&[&(dyn ToSql + Sync)], &[Type]),
        each: &mut dyn FnMut(&dyn Row) -> Result<()>,
    ) -> Result<()> {
        let statement = self.prepare(sql, types)?;
        let rows = self.wait(self.client.query(&statement, values))?;
        rows.iter().try_for_each(|row| each(row))
    }

    pub fn run(
        &self,
        sql: &str,
        values: &[Value<'_>],
        each: &mut dyn FnMut(&dyn Row) -> Result<()>,
    ) -> Result<()> {
        let types = Vec::from_iter(values.iter().map(Value::postgres_type));
        let values = Vec::from_iter(values.iter().map(|value| value as &(dyn ToSql + Sync)));
        self.run_typed(sql, (&values, &types), each)
    }

    pub fn execute(&self, sql: &str, values: &[Value<'_>]) -> Result<()> {
        self.run(sql, values, &mut |_| Ok(()))
    }

    pub fn text(&self, sql: &str, values: &[Value<'_>]) -> Result<Option<String>> {
        let mut text = None;
        self.run(sql, values, &mut |row| {
            row.optional_text(0).map(|own| text = own)
        })?;
        Ok(text)
    }

    pub fn has_rows(&self, sql: &str, values: &[Value<'_>]) -> Result<bool> {
        let mut has_rows = false;
        self.run(sql, values, &mut |_| {
            has_rows = true;
            Ok(())
        })?;
        Ok(has_rows)
    }
}

fn meaning(error: &Error) -> StoreError {
    let Some(code) = error.code() else {
        return StoreError::Away(explain(error));
    };
    // The classes of a broken connection and of a shutdown.
    let is_away = code.code().starts_with("08") || code.code().starts_with("57P");
    match *code {
        // The only unique values that writers choose are a resource's next version and a version's rows.
        SqlState::T_R_SERIALIZATION_FAILURE
        | SqlState::T_R_DEADLOCK_DETECTED
        | SqlState::UNIQUE_VIOLATION => StoreError::Conflict,
        SqlState::QUERY_CANCELED => StoreError::Timeout,
        SqlState::LOCK_NOT_AVAILABLE => StoreError::Busy,
        SqlState::DISK_FULL => StoreError::Full,
        // After a failover, the old primary only reads.
        SqlState::READ_ONLY_SQL_TRANSACTION | SqlState::IDLE_IN_TRANSACTION_SESSION_TIMEOUT => {
            StoreError::Away(explain(error))
        }
        _ if is_away => StoreError::Away(explain(error)),
        _ => StoreError::Other(explain(error)),
    }
}
