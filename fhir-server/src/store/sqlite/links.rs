//! The queries that are too long for a page's link, which names them instead.
//!
//! They have a small database of their own, made when it is first needed, so that a search never
//! waits for a write.

use std::path::PathBuf;
use std::sync::Mutex;

use rusqlite::{Connection, OptionalExtension, params};

use super::{Result, connect, create_private, lock};
use crate::instant::Instant;
use crate::store::SAVED_QUERY_BYTES;
use crate::store::index::RETENTION_SECONDS;

pub(super) struct SavedQueries {
    path: PathBuf,
    connection: Mutex<Option<Connection>>,
}

impl SavedQueries {
    pub fn new(path: PathBuf) -> Self {
        Self {
            path,
            connection: Mutex::default(),
        }
    }

    fn with<T>(&self, work: impl FnOnce(&Connection) -> rusqlite::Result<T>) -> Result<T> {
        let mut slot = lock(&self.connection);
        let connection = match slot.take() {
            Some(connection) => connection,
            None => {
                create_private(&self.path)?;
                let connection = connect(&self.path)?;
                connection.execute_batch(
                    "PRAGMA secure_delete = ON;
                     CREATE TABLE IF NOT EXISTS query (id TEXT PRIMARY KEY, used INTEGER NOT NULL, text TEXT NOT NULL) STRICT",
                )?;
                connection
            }
        };
        Ok(work(slot.insert(connection))?)
    }

    pub fn save(&self, id: &str, text: &str) -> Result<()> {
        let now = Instant::now();
        self.with(|connection| {
            let transaction = connection.unchecked_transaction()?;
            transaction.execute("REPLACE INTO query VALUES (?1, ?2, ?3)", params![id, now.0, text])?;
            transaction.execute(
                "DELETE FROM query WHERE used < ?1 OR id IN (
                     SELECT id FROM (SELECT id, sum(octet_length(text)) OVER (ORDER BY used DESC) AS bytes FROM query)
                     WHERE bytes > ?2)",
                [now.plus_seconds(-RETENTION_SECONDS).0, SAVED_QUERY_BYTES],
            )?;
            transaction.commit()
        })
    }

    pub fn find(&self, id: &str) -> Result<Option<String>> {
        if !self.path.exists() {
            return Ok(None);
        }
        let sql = "SELECT text FROM query WHERE id = ?1";
        self.with(|connection| connection.query_row(sql, [id], |row| row.get(0)).optional())
    }
}
