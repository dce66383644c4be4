//! The tables of the search index. Systems, types and units are stored once, and named by their ids.

use rusqlite::types::{ToSqlOutput, ValueRef};
use rusqlite::{OptionalExtension, params};

use super::session::Transaction;
use crate::search::entry::{Key, Unit};
use crate::store::Result;
use crate::store::session::Rows;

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

/// Sorted rows, each with its place among those of its key. That is mostly 0, which takes no room.
fn numbered<T>(rows: &[(Key, T)]) -> impl Iterator<Item = (usize, &(Key, T))> {
    rows.chunk_by(|a, b| a.0 == b.0)
        .flat_map(|same| same.iter().enumerate())
}

impl Transaction<'_> {
    pub(super) fn replace_tables(&self) -> Result<()> {
        let connection = self.connection;
        let tables: Vec<String> = connection
            .prepare(
                "SELECT name FROM sqlite_schema WHERE type = 'table' AND name GLOB 'search_*'",
            )?
            .query_map([], |row| row.get(0))?
            .collect::<rusqlite::Result<_>>()?;
        for table in tables {
            connection.execute_batch(&format!("DROP TABLE \"{}\"", table.replace('"', "\"\"")))?;
        }
        Ok(connection.execute_batch(TABLES)?)
    }

    pub(super) fn remove_unused_names(&self) -> Result<()> {
        self.execute(
            "DELETE FROM search_name WHERE id <> 0 AND id NOT IN (SELECT system FROM search_term UNION SELECT type FROM search_version)",
            [],
        )?;
        self.execute("DELETE FROM search_unit WHERE id NOT IN (SELECT unit FROM search_range WHERE unit IS NOT NULL)", [])?;
        Ok(())
    }

    pub(super) fn insert(&self, rows: &Rows<'_>) -> Result<()> {
        let Rows {
            sequence,
            resource_type,
            entry,
            ..
        } = *rows;
        self.execute(
            "INSERT INTO search_version VALUES (?1, ?2, NULL, NULL)",
            params![sequence, self.name(resource_type)?],
        )?;
        let connection = self.connection;
        let mut insert =
            connection.prepare_cached("INSERT INTO search_term VALUES (?, ?, ?, ?, ?, ?, ?, ?)")?;
        for (item, (key, term)) in numbered(&entry.terms) {
            let value = rows.value(term);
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
        let mut find = self.connection.prepare_cached(find)?;
        if let Some(id) = find
            .query_row(rusqlite::params_from_iter(values), |row| row.get(0))
            .optional()?
        {
            return Ok(id);
        }
        self.execute(add, rusqlite::params_from_iter(values))?;
        Ok(self.connection.last_insert_rowid())
    }
}
