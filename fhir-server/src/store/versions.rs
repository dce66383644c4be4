//! The log of versions.

use rusqlite::{OptionalExtension, Params, Row, params};

use super::body::{pack, unpack};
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
            body: unpack(row.get_ref(7)?)?,
        })
    }

    pub fn size(&self) -> usize {
        self.body.as_ref().map_or(0, String::len)
    }
}

pub(super) const COLUMNS: &str =
    "sequence, type, id, number, updated, method, status, coalesce(packed, body)";

/// Differs whenever the versions of a type do: their number, and the sequence and time of the last.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Stamp(i64, Option<i64>, Option<i64>);

/// A version to add.
pub(crate) struct Change<'a> {
    pub resource_type: &'a str,
    pub id: &'a str,
    pub previous: Option<&'a Version>,
    pub number: i64,
    pub method: &'a str,
    pub status: u16,
    /// `None` for a deletion.
    pub content: Option<(String, &'a IndexEntry)>,
}

/// A part of the log.
#[derive(Clone, Copy)]
pub(crate) struct History<'a> {
    pub resource_type: Option<&'a str>,
    pub id: Option<&'a str>,
    pub snapshot: Snapshot,
    /// Sequences, both included.
    pub range: (i64, i64),
    /// Only the versions that were current at some moment between these two, both included.
    pub at: Option<(Instant, Instant)>,
    /// Only the versions of the same resources as these sequences, and of those that have a deletion.
    pub among: Option<&'a [i64]>,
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
            "SELECT sequence FROM version v {index} WHERE sequence BETWEEN {first} AND {last}"
        );
        for (column, value) in [("type", self.resource_type), ("id", self.id)] {
            if let Some(value) = value {
                text += &format!(" AND {column} = {}", sql.text(value));
            }
        }
        if let Some(sequences) = self.among {
            let of_type = self.resource_type.map_or(String::new(), |name| {
                format!("AND type = {}", sql.text(name))
            });
            text += &format!(
                " AND sequence IN (
                     SELECT same.sequence FROM (
                         SELECT type, id FROM version WHERE sequence IN (SELECT value FROM json_each({}))
                         UNION SELECT type, id FROM version WHERE method = 'DELETE' {of_type}
                     ) one CROSS JOIN version same ON same.type = one.type AND same.id = one.id)",
                sql.bind(format!("{sequences:?}")),
            );
        }
        if let Some((start, end)) = self.at {
            text += &format!(
                " AND +updated <= {} AND NOT EXISTS (
                     SELECT 1 FROM version next INDEXED BY version_by_id
                     WHERE next.type = v.type AND next.id = v.id AND next.number = v.number + 1
                     AND next.updated <= {} AND next.sequence <= {})",
                sql.bind(end.0),
                sql.bind(start.0),
                sql.bind(self.snapshot.0),
            );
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
            self.number("SELECT seq FROM sqlite_sequence WHERE name = 'version'", [])?
                .unwrap_or(0),
        ))
    }

    pub(super) fn latest_time(self) -> Result<Instant> {
        let change = self.number("SELECT max(updated) FROM version", [])?;
        let export = self.number("SELECT max(started) FROM export", [])?;
        Ok(Instant(change.max(export).unwrap_or(0)))
    }

    pub fn stamp(self, resource_type: &str) -> Result<Stamp> {
        let sql = "SELECT count, last, (SELECT updated FROM version WHERE sequence = last)
                   FROM (SELECT count(*) AS count, max(sequence) AS last FROM version WHERE type = ?1)";
        let stamp = |row: &Row<'_>| Ok(Stamp(row.get(0)?, row.get(1)?, row.get(2)?));
        Ok(self
            .connection
            .prepare_cached(sql)?
            .query_row([resource_type], stamp)?)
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

    /// Whether the resource exists and is not deleted, or with `number`, whether that version has a body.
    pub fn exists(self, resource_type: &str, id: &str, number: Option<i64>) -> Result<bool> {
        let sql = "SELECT method <> 'DELETE' FROM version WHERE type = ?1 AND id = ?2 AND coalesce(number = ?3, 1)
                   ORDER BY number DESC LIMIT 1";
        Ok(self.number(sql, params![resource_type, id, number])? == Some(1))
    }

    pub fn at(self, sequence: i64) -> Result<Version> {
        let version = self.version_where("sequence = ?1", [sequence])?;
        Ok(version.ok_or(rusqlite::Error::QueryReturnedNoRows)?)
    }

    pub fn history(self, history: &History<'_>, limit: usize) -> Result<Vec<i64>> {
        let mut sql = Sql::default();
        let text = format!("{} LIMIT {}", history.select(&mut sql), sql.count(limit));
        sql.column(self, &text)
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
    /// Removes every version of a resource from the log and the index, and says how many there were.
    pub fn erase(&self, resource_type: &str, id: &str) -> Result<usize> {
        let sql = "DELETE FROM version WHERE type = ?1 AND id = ?2 RETURNING sequence";
        let mut statement = self.reader.connection.prepare(sql)?;
        let sequences = statement.query_map([resource_type, id], |row| row.get(0))?;
        let sequences: Vec<i64> = sequences.collect::<rusqlite::Result<_>>()?;
        self.forget(&sequences)?;
        Ok(sequences.len())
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
            "INSERT INTO version (type, id, number, updated, method, status, packed)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
            params![
                resource_type,
                id,
                number,
                self.now.0,
                method,
                status,
                body.as_deref().map(pack)
            ],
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
            self.index(&version, entry)?;
        }
        self.prune()?;
        Ok(version)
    }
}
