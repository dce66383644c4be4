//! The search index: tables named `search_*`, which hold nothing that the log cannot give again.
//!
//! Rows belong to a version, and outlive it for a while, so that the later pages of a search see
//! what its first page saw. A version that a reference names keeps its rows.
//!
//! A contained resource has rows as a version has, under a negative sequence that comes from its container's.

use std::borrow::Cow;

use rusqlite::types::{ToSqlOutput, ValueRef};
use rusqlite::{OptionalExtension, params};

use super::sql::Sql;
use super::{Reader, Result, Snapshot, Version, Writer};
use crate::search::entry::{IndexEntry, Key, Unit};

/// How long the rows of a replaced version are kept, and so the least time for which a page link works.
pub(super) const RETENTION_SECONDS: i64 = 3600;

/// How many sequences the contained resources of one version can have.
const CONTAINED: i64 = 1 << 20;

const TABLES: &str = "
CREATE TABLE search_version (
    sequence   INTEGER PRIMARY KEY,
    type       INTEGER NOT NULL,
    superseded INTEGER, -- the sequence of the next version
    is_named   INTEGER  -- not NULL once it is past its retention, and kept for a reference
) STRICT;
CREATE INDEX search_version_by_type ON search_version (type, sequence, superseded);
CREATE INDEX search_version_superseded ON search_version (superseded) WHERE superseded IS NOT NULL AND is_named IS NULL;

-- Systems and resource types.
CREATE TABLE search_name (id INTEGER PRIMARY KEY, text TEXT NOT NULL UNIQUE) STRICT;
INSERT INTO search_name VALUES (0, '');

CREATE TABLE search_unit (
    id     INTEGER PRIMARY KEY,
    system TEXT NOT NULL,
    code   TEXT NOT NULL,
    text   TEXT NOT NULL,
    UNIQUE (system, code, text)
) STRICT;

CREATE TABLE search_term (
    sequence INTEGER NOT NULL,
    key      INTEGER NOT NULL,
    item     INTEGER NOT NULL,
    value    TEXT NOT NULL,
    system   INTEGER NOT NULL,
    exact    ANY, -- 1 if it is the same as the value
    version  TEXT,
    part     INTEGER NOT NULL,
    PRIMARY KEY (sequence, key, item)
) STRICT, WITHOUT ROWID;
CREATE INDEX search_term_by_value ON search_term (key, value, sequence);

CREATE TABLE search_range (
    sequence INTEGER NOT NULL,
    key      INTEGER NOT NULL,
    item     INTEGER NOT NULL,
    low      BLOB NOT NULL,
    high     BLOB, -- NULL if it is the same as low
    unit     INTEGER,
    part     INTEGER NOT NULL,
    PRIMARY KEY (sequence, key, item)
) STRICT, WITHOUT ROWID;
CREATE INDEX search_range_by_low ON search_range (key, low);
";

/// The sequences of the versions from `first` to `last`, and those of their contained resources.
fn spans(first: i64, last: i64) -> [[i64; 2]; 2] {
    [
        [first, last],
        [1 - (last + 1) * CONTAINED, -first * CONTAINED],
    ]
}

/// Sorted rows, each with its place among those of its key. That is mostly 0, which takes no room.
fn numbered<T>(rows: &[(Key, T)]) -> impl Iterator<Item = (usize, &(Key, T))> {
    rows.chunk_by(|a, b| a.0 == b.0)
        .flat_map(|same| same.iter().enumerate())
}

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

    /// Whether a reference names this very version.
    fn is_named(self, sequence: i64) -> Result<bool> {
        let sql = "SELECT 1 FROM version v CROSS JOIN search_term t
                   WHERE v.sequence = ?1 AND t.key = ?2 AND t.value = v.type || '/' || v.id || '/_history/' || v.number";
        Ok(self
            .number(sql, params![sequence, Key::VERSIONED.0])?
            .is_some())
    }

    /// Whether a search can still ask for this version.
    pub fn is_searchable(self, version: &Version) -> Result<bool> {
        let Some(next) = self.successor(version)? else {
            return Ok(version.body.is_some());
        };
        Ok(version.body.is_some()
            && (self.can_search(Snapshot(next - 1))? || self.is_named(version.sequence)?))
    }

    /// A version that has a body and no rows.
    pub fn unindexed(self, resource_type: &str, id: &str, number: i64) -> Result<Option<Version>> {
        let sql = "SELECT sequence FROM version v WHERE type = ?1 AND id = ?2 AND number = ?3 AND method <> 'DELETE'
                   AND NOT EXISTS (SELECT 1 FROM search_version WHERE sequence = v.sequence)";
        let sequence = self.number(sql, params![resource_type, id, number])?;
        sequence.map(|sequence| self.at(sequence)).transpose()
    }

    /// The distinct labels of current resources: the element of `meta`, and the label's JSON.
    pub fn labels(self, resource_type: Option<&str>) -> Result<Vec<(String, String)>> {
        let mut statement = self.connection.prepare_cached(
            "SELECT (SELECT text FROM search_name WHERE id = t.system), min(t.exact)
             FROM search_term t CROSS JOIN search_version v ON v.sequence = t.sequence
             WHERE t.key = ?1 AND v.superseded IS NULL AND (?2 IS NULL OR v.type = (SELECT id FROM search_name WHERE text = ?2))
             GROUP BY t.value, t.system ORDER BY t.value",
        )?;
        self.interruptibly(|| {
            let rows =
                statement.query_map(params![Key::LABEL.0, resource_type], |row| row.try_into())?;
            Ok(rows.collect::<rusqlite::Result<_>>()?)
        })
    }

    /// The codes of a system that quantities have had as their units.
    pub fn units(self, system: &str) -> Result<Vec<String>> {
        let mut sql = Sql::default();
        let text = format!(
            "SELECT DISTINCT code FROM search_unit WHERE system = {}",
            sql.text(system)
        );
        sql.column(self, &text)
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
            // It may have been erased since it was read.
            if self
                .reader
                .number(
                    "SELECT 1 FROM version WHERE sequence = ?1",
                    [version.sequence],
                )?
                .is_some()
            {
                self.index_old(version, entry)?;
            }
        }
        Ok(())
    }

    /// Adds the rows of a version that need not be the last.
    pub fn index_old(&self, version: &Version, entry: &IndexEntry) -> Result<()> {
        self.index(version, entry)?;
        let next = self.reader.successor(version)?;
        next.map_or(Ok(()), |next| self.supersede(version.sequence, next))
    }

    pub(super) fn index(&self, version: &Version, entry: &IndexEntry) -> Result<()> {
        let container = version.sequence;
        self.add_rows(container, container, &version.resource_type, entry)?;
        if entry.contained.len() as i64 > CONTAINED {
            return Err(super::StoreError::Other(
                "a resource contains too many others".into(),
            ));
        }
        for (position, (name, own)) in (0..).zip(&entry.contained) {
            self.add_rows(-container * CONTAINED - position, container, name, own)?;
        }
        Ok(())
    }

    fn add_rows(
        &self,
        sequence: i64,
        container: i64,
        resource_type: &str,
        entry: &IndexEntry,
    ) -> Result<()> {
        self.execute(
            "INSERT INTO search_version VALUES (?1, ?2, NULL, NULL)",
            params![sequence, self.name(resource_type)?],
        )?;
        let connection = self.reader.connection;
        let mut insert =
            connection.prepare_cached("INSERT INTO search_term VALUES (?, ?, ?, ?, ?, ?, ?, ?)")?;
        for (item, (key, term)) in numbered(&entry.terms) {
            // `#id` means something only within one version.
            let value: Cow<'_, str> = match term.is_contained() {
                true => format!("#{container}{}", term.value).into(),
                false => term.value.as_str().into(),
            };
            let exact = ToSqlOutput::Borrowed(match &term.exact {
                Some(exact) if *exact == value => ValueRef::Integer(1),
                exact => exact.as_deref().into(),
            });
            let system = self.name(&term.system)?;
            insert.execute(params![
                sequence,
                key.0,
                item,
                value,
                system,
                exact,
                term.version,
                term.part
            ])?;
        }
        let mut insert =
            connection.prepare_cached("INSERT INTO search_range VALUES (?, ?, ?, ?, ?, ?, ?)")?;
        for (item, (key, range)) in numbered(&entry.ranges) {
            let (low, high) = (&range.interval.low.0, &range.interval.high.0);
            let (high, unit) = (
                Some(high).filter(|high| *high != low),
                self.unit(&range.unit)?,
            );
            insert.execute(params![sequence, key.0, item, low, high, unit, range.part])?;
        }
        Ok(())
    }

    fn name(&self, text: &str) -> Result<i64> {
        match text {
            "" => Ok(0),
            _ => self.find_or_add(
                "SELECT id FROM search_name WHERE text = ?1",
                "INSERT INTO search_name VALUES (NULL, ?1)",
                &[text],
            ),
        }
    }

    fn unit(&self, unit: &Unit) -> Result<Option<i64>> {
        match [&unit.system, &unit.code, &unit.text].map(|part| part.as_deref().unwrap_or_default())
        {
            ["", "", ""] => Ok(None),
            parts => Ok(Some(self.find_or_add(
                "SELECT id FROM search_unit WHERE system = ?1 AND code = ?2 AND text = ?3",
                "INSERT INTO search_unit VALUES (NULL, ?1, ?2, ?3)",
                &parts,
            )?)),
        }
    }

    fn find_or_add(&self, find: &str, add: &str, values: &[&str]) -> Result<i64> {
        if let Some(id) = self
            .reader
            .number(find, rusqlite::params_from_iter(values))?
        {
            return Ok(id);
        }
        self.execute(add, rusqlite::params_from_iter(values))?;
        Ok(self.reader.connection.last_insert_rowid())
    }

    /// Removes the rows of these versions, and the systems and units that then serve no other.
    pub(super) fn forget(&self, sequences: &[i64]) -> Result<()> {
        sequences
            .iter()
            .try_for_each(|&sequence| self.remove(sequence, sequence))?;
        self.execute(
            "DELETE FROM search_name WHERE id <> 0 AND id NOT IN (SELECT system FROM search_term UNION SELECT type FROM search_version)",
            [],
        )?;
        self.execute("DELETE FROM search_unit WHERE id NOT IN (SELECT unit FROM search_range WHERE unit IS NOT NULL)", [])?;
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
                 WHERE s.superseded IS NOT NULL AND s.is_named IS NULL ORDER BY s.superseded LIMIT 4",
            )?
            .query_map([], |row| row.try_into())?
            .collect::<rusqlite::Result<_>>()?;
        for (sequence, superseded, updated) in oldest {
            if updated >= cutoff.0
                || self
                    .reader
                    .oldest_searched_export(self.now)?
                    .is_some_and(|snapshot| snapshot < superseded)
            {
                break;
            } else if self.reader.is_named(sequence)? {
                self.execute(
                    "UPDATE search_version SET is_named = 1 WHERE sequence = ?1",
                    [sequence],
                )?;
            } else {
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
            let sql = format!("DELETE FROM {table} WHERE sequence BETWEEN ?1 AND ?2");
            for span in spans(first, last) {
                self.execute(&sql, span)?;
            }
        }
        Ok(())
    }
}
