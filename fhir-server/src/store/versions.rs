//! The log of versions.

use rusqlite::{OptionalExtension, Params, Row, params};

use super::sql::Sql;
use super::{Reader, Result, Snapshot, Writer};
use crate::instant::Instant;
use crate::search::entry::IndexEntry;

#[derive(Clone, Debug)]
pub(crate) struct Version {
    pub sequence: i64,
    pub resource_type: String,
    pub id: String,
    pub number: i64,
    pub updated: Instant,
    pub method: String,
    pub status: u16,
    /// `None` for a deletion.
    pub body: Option<String>,
}

impl Version {
    pub(super) fn from_row(row: &Row<'_>) -> rusqlite::Result<Self> {
        Ok(Self {
            sequence: row.get(0)?,
            resource_type: row.get(1)?,
            id: row.get(2)?,
            number: row.get(3)?,
            updated: Instant(row.get(4)?),
            method: row.get(5)?,
            status: row.get(6)?,
            body: row.get(7)?,
        })
    }

    pub fn size(&self) -> usize {
        self.body.as_ref().map_or(0, String::len)
    }
}

pub(super) const COLUMNS: &str = "sequence, type, id, number, updated, method, status, body";

/// A version to add.
pub(crate) struct Change<'a> {
    pub resource_type: &'a str,
    pub id: &'a str,
    pub previous: Option<&'a Version>,
    pub number: i64,
    pub method: &'a str,
    pub status: u16,
    /// `None` for a deletion.
    pub content: Option<(String, IndexEntry)>,
}

/// A part of the log.
pub(crate) struct History<'a> {
    pub resource_type: Option<&'a str>,
    pub id: Option<&'a str>,
    /// Sequences, both included.
    pub range: (i64, i64),
    pub descending: bool,
}

impl History<'_> {
    fn select(&self, sql: &mut Sql) -> String {
        let (first, last) = (sql.bind(self.range.0), sql.bind(self.range.1));
        let index = if self.id.is_some() {
            "INDEXED BY version_by_id"
        } else {
            ""
        };
        let mut text = format!(
            "SELECT sequence FROM version {index} WHERE sequence BETWEEN {first} AND {last}"
        );
        for (column, value) in [("type", self.resource_type), ("id", self.id)] {
            if let Some(value) = value {
                text += &format!(" AND {column} = {}", sql.text(value));
            }
        }
        let column = if self.id.is_some() {
            "number"
        } else {
            "sequence"
        };
        text + &format!(
            " ORDER BY {column} {}",
            if self.descending { "DESC" } else { "ASC" }
        )
    }
}

impl Reader<'_> {
    pub(super) fn number(self, sql: &str, values: impl Params) -> Result<Option<i64>> {
        let mut statement = self.connection.prepare_cached(sql)?;
        Ok(statement
            .query_row(values, |row| row.get(0))
            .optional()?
            .flatten())
    }

    fn version_where(self, condition: &str, values: impl Params) -> Result<Option<Version>> {
        let sql = format!("SELECT {COLUMNS} FROM version WHERE {condition}");
        Ok(self
            .connection
            .prepare_cached(&sql)?
            .query_row(values, Version::from_row)
            .optional()?)
    }

    pub fn snapshot(self) -> Result<Snapshot> {
        Ok(Snapshot(
            self.number("SELECT max(sequence) FROM version", [])?
                .unwrap_or(0),
        ))
    }

    pub(super) fn latest_time(self) -> Result<Instant> {
        let change = self.number("SELECT max(updated) FROM version", [])?;
        let export = self.number("SELECT max(started) FROM export", [])?;
        Ok(Instant(change.max(export).unwrap_or(0)))
    }

    /// The least sequence that a version made at or after `time` can have.
    pub fn first_since(self, time: Instant) -> Result<i64> {
        let sql =
            "SELECT sequence FROM version WHERE updated >= ?1 ORDER BY updated, sequence LIMIT 1";
        Ok(self.number(sql, [time.0])?.unwrap_or(i64::MAX))
    }

    /// The last version, which may be a deletion.
    pub fn current(self, resource_type: &str, id: &str) -> Result<Option<Version>> {
        self.version_where(
            "type = ?1 AND id = ?2 ORDER BY number DESC LIMIT 1",
            [resource_type, id],
        )
    }

    pub fn version(self, resource_type: &str, id: &str, number: i64) -> Result<Option<Version>> {
        self.version_where(
            "type = ?1 AND id = ?2 AND number = ?3",
            params![resource_type, id, number],
        )
    }

    pub fn at(self, sequence: i64) -> Result<Version> {
        let version = self.version_where("sequence = ?1", [sequence])?;
        Ok(version.ok_or(rusqlite::Error::QueryReturnedNoRows)?)
    }

    pub fn history(self, history: &History<'_>, limit: usize) -> Result<Vec<i64>> {
        let mut sql = Sql::default();
        let text = format!("{} LIMIT {}", history.select(&mut sql), sql.count(limit));
        sql.numbers(self, &text)
    }

    /// The number of versions, counted no further than `limit`.
    pub fn history_size(self, history: &History<'_>, limit: usize) -> Result<usize> {
        let mut sql = Sql::default();
        let text = history.select(&mut sql);
        sql.size(self, &text, limit)
    }

    /// Up to `limit` versions from `first` on. It stops early once they hold `bytes`.
    pub fn log(self, first: i64, limit: usize, bytes: usize) -> Result<Vec<Version>> {
        let sql = format!(
            "SELECT {COLUMNS} FROM version WHERE sequence >= ?1 ORDER BY sequence LIMIT ?2"
        );
        self.versions(&sql, params![first, limit], bytes)
    }

    pub(super) fn versions(
        self,
        sql: &str,
        values: impl Params,
        bytes: usize,
    ) -> Result<Vec<Version>> {
        let mut statement = self.connection.prepare_cached(sql)?;
        let (mut versions, mut size) = (Vec::new(), 0);
        for version in statement.query_map(values, Version::from_row)? {
            let version = version?;
            size += version.size();
            versions.push(version);
            if size >= bytes {
                break;
            }
        }
        Ok(versions)
    }
}

impl Writer<'_> {
    pub(super) fn execute(&self, sql: &str, values: impl Params) -> Result<usize> {
        Ok(self
            .reader
            .connection
            .prepare_cached(sql)?
            .execute(values)?)
    }

    /// Adds a version to the log and to the index.
    pub fn append(&self, change: Change<'_>) -> Result<Version> {
        let Change {
            resource_type,
            id,
            previous,
            number,
            method,
            status,
            content,
        } = change;
        let (body, entry) = content.unzip();
        self.execute(
            "INSERT INTO version (type, id, number, updated, method, status, body)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
            params![resource_type, id, number, self.now.0, method, status, body],
        )?;
        let version = Version {
            sequence: self.reader.connection.last_insert_rowid(),
            resource_type: resource_type.into(),
            id: id.into(),
            number,
            updated: self.now,
            method: method.into(),
            status,
            body,
        };
        if let Some(previous) = previous {
            self.supersede(previous.sequence, version.sequence)?;
        }
        if let Some(entry) = entry {
            self.index(&version, &entry)?;
        }
        self.prune()?;
        Ok(version)
    }
}
