//! The connections of a process, and what it knows of the database's being away.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant as Deadline};

use r2d2::{ManageConnection, PooledConnection};

use super::{Address, Connection, schema};
use crate::store::{Result, StoreError, check, lock};

/// What the pools of one process share.
pub(super) struct Membership {
    address: Address,
    fingerprint: String,
    needs_index: AtomicBool,
    /// Why the last attempt to connect failed, if it did.
    outage: Mutex<Option<String>>,
}

impl Membership {
    pub fn new(address: Address, fingerprint: &str) -> Self {
        Self {
            address,
            fingerprint: fingerprint.into(),
            needs_index: AtomicBool::new(false),
            outage: Mutex::default(),
        }
    }

    /// From now on, a connection is refused unless this process's rules built the index.
    pub fn require_index(&self) {
        self.needs_index.store(true, Ordering::SeqCst);
    }

    fn join(&self) -> Result<Connection> {
        let needs_index = self.needs_index.load(Ordering::SeqCst);
        let connection = Connection::open(&self.address)?;
        schema::join(&connection, needs_index.then_some(&self.fingerprint))?;
        Ok(connection)
    }
}

pub(super) struct Manager(Arc<Membership>);

impl ManageConnection for Manager {
    type Connection = Connection;
    type Error = StoreError;

    fn connect(&self) -> Result<Connection> {
        let joined = self.0.join();
        let reason = joined.as_ref().err().map(ToString::to_string);
        let mut outage = lock(&self.0.outage);
        match &reason {
            _ if reason == *outage => {}
            Some(reason) => log::error!("cannot connect to the database: {reason}"),
            None => log::warn!("connected to the database again"),
        }
        *outage = reason;
        joined
    }

    /// The first statement of each use finds out.
    fn is_valid(&self, _: &mut Connection) -> Result<()> {
        Ok(())
    }

    fn has_broken(&self, connection: &mut Connection) -> bool {
        !connection.is_reusable()
    }
}

pub(super) struct Pool {
    connections: r2d2::Pool<Manager>,
    membership: Arc<Membership>,
}

impl Pool {
    pub fn new(membership: &Arc<Membership>, size: u32) -> Self {
        let connections = r2d2::Pool::builder()
            .max_size(size)
            .min_idle(Some(1))
            .idle_timeout(None)
            .max_lifetime(None)
            .test_on_check_out(false)
            // Half of this is the longest pause between two attempts to connect.
            .connection_timeout(Duration::from_millis(500))
            .error_handler(Box::new(r2d2::NopErrorHandler))
            .build_unchecked(Manager(Arc::clone(membership)));
        Self {
            connections,
            membership: Arc::clone(membership),
        }
    }

    /// A connection on which `begin` has run. One that broke while it was idle is passed over, so
    /// `begin` must be safe to repeat. If it fails, the connection is closed, with any lock that it took.
    pub fn take<T>(
        &self,
        deadline: Option<Deadline>,
        begin: impl Fn(&Connection) -> Result<T>,
    ) -> Result<(PooledConnection<Manager>, T)> {
        let mut spare = self.connections.max_size();
        loop {
            check(deadline)?;
            let Ok(connection) = self.connections.get_timeout(Duration::from_millis(300)) else {
                // With some connections, the database is there and only refuses more.
                let outage = lock(&self.membership.outage).clone();
                match outage.filter(|_| self.connections.state().connections == 0) {
                    Some(reason) => return Err(StoreError::Away(reason)),
                    None => continue,
                }
            };
            connection.acquire(deadline);
            match begin(&connection) {
                Err(StoreError::Away(_)) if spare > 0 => spare -= 1,
                begun => return begun.map(|answer| (connection, answer)),
            }
        }
    }
}
