//! The search index: tables named `search_*`, which hold nothing that the log cannot give again.
//!
//! Rows belong to a version, and outlive it for a while, so that the later pages of a search see
//! what its first page saw.

use rusqlite::{OptionalExtension, params};

use super::{Reader, Result, Snapshot, Version, Writer};
use crate::search::entry::{IndexEntry, Key};

/// How long the rows of a replaced version are kept, and so the least time for which a page link works.
const RETENTION_SECONDS: i64 = 3600;

const TABLES: &str = "
CREATE TABLE search_version (
    sequence   INTEGER PRIMARY KEY,
    type       TEXT NOT NULL,
    id         TEXT NOT NULL,
    superseded INTEGER -- the sequence of the next version
) STRICT;
CREATE INDEX search_version_by_type ON search_version (type, sequence, superseded);
CREATE INDEX search_version_superseded ON search_version (superseded) WHERE superseded IS NOT NULL;

CREATE TABLE search_term (
    sequence INTEGER NOT NULL,
    key      INTEGER NOT NULL,
    item     INTEGER NOT NULL,
    value    TEXT NOT NULL,
    system   TEXT NOT NULL,
    exact    TEXT,
    version  TEXT,
    PRIMARY KEY (sequence, key, item)
) STRICT, WITHOUT ROWID;
CREATE INDEX search_term_by_value ON search_term (key, value, sequence);

CREATE TABLE search_range (
    sequence INTEGER NOT NULL,
    key      INTEGER NOT NULL,
    item     INTEGER NOT NULL,
    low      BLOB NOT NULL,
    high     BLOB NOT NULL,
    system   TEXT,
    code     TEXT,
    unit     TEXT,
    PRIMARY KEY (sequence, key, item)
) STRICT, WITHOUT ROWID;
CREATE INDEX search_range_by_low ON search_range (key, low);
CREATE INDEX search_range_by_high ON search_range (key, high);
";

impl Reader<'_> {
    /// What identifies the rules by which the index was built. `None` until it is complete.
    pub fn index_fingerprint(self) -> Result<Option<String>> {
        let sql = "SELECT value FROM setting WHERE name = 'index_fingerprint'";
        Ok(self
            .connection
            .query_row(sql, [], |row| row.get(0))
            .optional()?)
    }

    /// Whether the index still has every row of the snapshot.
    pub fn can_search(self, snapshot: Snapshot) -> Result<bool> {
        let horizon = self.number("SELECT value FROM setting WHERE name = 'index_horizon'", [])?;
        Ok(snapshot.0 >= horizon.unwrap_or(0))
    }

    /// The sequence of the version that replaced this one.
    fn successor(self, version: &Version) -> Result<Option<i64>> {
        self.number(
            "SELECT sequence FROM version WHERE type = ?1 AND id = ?2 AND number > ?3 ORDER BY number LIMIT 1",
            params![version.resource_type, version.id, version.number],
        )
    }

    /// Whether a search can still ask for this version.
    pub fn is_searchable(self, version: &Version) -> Result<bool> {
        Ok(version.body.is_some()
            && self
                .successor(version)?
                .map_or(Ok(true), |next| self.can_search(Snapshot(next - 1)))?)
    }

    /// The distinct labels of current resources: the element of `meta`, and the label's JSON.
    pub fn labels(self, resource_type: Option<&str>) -> Result<Vec<(String, String)>> {
        let mut statement = self.connection.prepare_cached(
            "SELECT t.system, min(t.exact)
             FROM search_term t CROSS JOIN search_version v ON v.sequence = t.sequence
             WHERE t.key = ?1 AND v.superseded IS NULL AND (?2 IS NULL OR v.type = ?2)
             GROUP BY t.value, t.system ORDER BY t.value",
        )?;
        let rows =
            statement.query_map(params![Key::LABEL.0, resource_type], |row| row.try_into())?;
        Ok(rows.collect::<rusqlite::Result<_>>()?)
    }
}

impl Writer<'_> {
    /// Replaces the index, whichever release made it, with an empty one.
    pub fn reset_index(&self) -> Result<()> {
        let connection = self.reader.connection;
        let tables: Vec<String> = connection
            .prepare(
                "SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB 'search_*'",
            )?
            .query_map([], |row| row.get(0))?
            .collect::<rusqlite::Result<_>>()?;
        for table in tables {
            connection.execute_batch(&format!("DROP TABLE \"{}\"", table.replace('"', "\"\"")))?;
        }
        connection.execute_batch(TABLES)?;
        self.execute("DELETE FROM setting WHERE name = 'index_fingerprint'", [])?;
        self.raise_horizon(self.reader.snapshot()?.0)
    }

    pub fn set_index_fingerprint(&self, fingerprint: &str) -> Result<()> {
        self.execute(
            "REPLACE INTO setting VALUES ('index_fingerprint', ?1)",
            [fingerprint],
        )?;
        Ok(())
    }

    /// Replaces all rows of the sequences from `first` to `last`.
    pub fn reindex(&self, first: i64, last: i64, entries: &[(Version, IndexEntry)]) -> Result<()> {
        self.remove(first, last)?;
        for (version, entry) in entries {
            self.index(version, entry)?;
            if let Some(next) = self.reader.successor(version)? {
                self.supersede(version.sequence, next)?;
            }
        }
        Ok(())
    }

    pub(super) fn index(&self, version: &Version, entry: &IndexEntry) -> Result<()> {
        let sequence = version.sequence;
        self.execute(
            "INSERT INTO search_version VALUES (?1, ?2, ?3, NULL)",
            params![sequence, version.resource_type, version.id],
        )?;
        let connection = self.reader.connection;
        let mut insert =
            connection.prepare_cached("INSERT INTO search_term VALUES (?, ?, ?, ?, ?, ?, ?)")?;
        for (item, (key, term)) in entry.terms.iter().enumerate() {
            insert.execute(params![
                sequence,
                key.0,
                item,
                term.value,
                term.system,
                term.exact,
                term.version
            ])?;
        }
        let mut insert = connection
            .prepare_cached("INSERT INTO search_range VALUES (?, ?, ?, ?, ?, ?, ?, ?)")?;
        for (item, (key, range)) in entry.ranges.iter().enumerate() {
            let (low, high, unit) = (&range.interval.low.0, &range.interval.high.0, &range.unit);
            insert.execute(params![
                sequence,
                key.0,
                item,
                low,
                high,
                unit.system,
                unit.code,
                unit.text
            ])?;
        }
        Ok(())
    }

    pub(super) fn supersede(&self, sequence: i64, next: i64) -> Result<()> {
        self.execute(
            "UPDATE search_version SET superseded = ?2 WHERE sequence = ?1",
            [sequence, next],
        )?;
        Ok(())
    }

    /// Removes a few versions that are past their retention. Each write replaces at most one
    /// version, so this keeps up without a task of its own.
    pub(super) fn prune(&self) -> Result<()> {
        let cutoff = self.now.plus_seconds(-RETENTION_SECONDS);
        let oldest: Vec<(i64, i64, i64)> = self
            .reader
            .connection
            .prepare_cached(
                "SELECT s.sequence, s.superseded, v.updated
                 FROM search_version s CROSS JOIN version v ON v.sequence = s.superseded
                 WHERE s.superseded IS NOT NULL ORDER BY s.superseded LIMIT 4",
            )?
            .query_map([], |row| row.try_into())?
            .collect::<rusqlite::Result<_>>()?;
        for (sequence, superseded, updated) in oldest {
            if updated < cutoff.0 {
                self.remove(sequence, sequence)?;
                self.raise_horizon(superseded)?;
            }
        }
        Ok(())
    }

    fn raise_horizon(&self, sequence: i64) -> Result<()> {
        self.execute(
            "INSERT INTO setting VALUES ('index_horizon', ?1)
             ON CONFLICT (name) DO UPDATE SET value = max(value, ?1)",
            [sequence],
        )?;
        Ok(())
    }

    fn remove(&self, first: i64, last: i64) -> Result<()> {
        for table in ["search_version", "search_term", "search_range"] {
            self.execute(
                &format!("DELETE FROM {table} WHERE sequence BETWEEN ?1 AND ?2"),
                [first, last],
            )?;
        }
        Ok(())
    }
}
