//! The log of versions.

use super::body::unpack;
use super::dialect::{Dialect, Join};
use super::session::{Reach, Row, Value, damaged};
use super::sql::Sql;
use super::{Reader, Result, Snapshot, StoreError, Writer};
use crate::instant::Instant;
use crate::search::entry::IndexEntry;

#[derive(Clone, Debug, PartialEq, Eq)]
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
    /// Reads the columns of `select_versions!`.
    pub(super) fn from_row(row: &dyn Row) -> Result<Self> {
        Ok(Self {
            sequence: row.integer(0)?,
            resource_type: row.text(1)?,
            id: row.text(2)?,
            number: row.integer(3)?,
            updated: Instant(row.integer(4)?),
            method: row.text(5)?,
            status: row.integer(6)?.try_into().map_err(|_| damaged())?,
            body: unpack(row.cell(7)?)?,
        })
    }

    pub fn size(&self) -> usize {
        self.body.as_ref().map_or(0, String::len)
    }
}

/// A query for whole versions, as a constant for each dialect.
macro_rules! select_versions {
    ($reader:expr, $rest:literal) => {
        $reader.dialect().choose(
            select_versions!(@ "coalesce(packed, body)", $rest),
            select_versions!(@ "packed", $rest),
        )
    };
    (@ $body:literal, $rest:literal) => {
        concat!("SELECT sequence, type, id, number, updated, method, status, ", $body, " FROM ", $rest)
    };
}

/// How many versions one round trip to PostgreSQL asks for.
const FETCHED_TOGETHER: usize = 128;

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
    pub snapshot: &'a Snapshot,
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
        let dialect = sql.dialect;
        let (by_id, each_time) = (dialect.by_id(), dialect.each_time());
        let (first, last) = (sql.bind(self.range.0), sql.bind(self.range.1));
        let seen = sql.seen(self.snapshot);
        let name = self.resource_type.map(|name| sql.text(name));
        let is_listed = name.as_ref().map_or("TRUE".into(), |name| {
            format!("v.type{} = {name}", dialect.listed())
        });
        let (source, sequence, order) = match (self.id, self.among) {
            (Some(id), None) => {
                let of_type = name.map_or("TRUE".into(), |name| format!("v.type = {name}"));
                let source = format!(
                    "version v {by_id} WHERE {of_type} AND v.id = {}",
                    sql.text(id)
                );
                (source, "+v.sequence".into(), Some("v.number"))
            }
            (id, Some(sequences)) => {
                let given = Join::new(dialect, [sql.integers(sequences, "given")])
                    .then("version", "v", "v.sequence = given.value".into())
                    .such_that(is_listed.clone());
                let resources = format!(
                    "(SELECT v.type, v.id FROM {given}
                      UNION SELECT v.type, v.id FROM version v WHERE v.method = 'DELETE' AND {is_listed}) one"
                );
                let source = Join::new(dialect, [resources])
                    .then("version", "v", "v.type = one.type AND v.id = one.id".into())
                    .such_that(id.map_or("TRUE".into(), |id| format!("one.id = {}", sql.text(id))));
                (source, "+v.sequence".into(), None)
            }
            (None, None) => {
                let other = name.map_or("", |_| dialect.other());
                let source = format!("version v WHERE {is_listed}");
                (source, format!("v.sequence{other}"), None)
            }
        };
        let mut text = format!(
            "SELECT v.sequence FROM {source} AND {sequence} BETWEEN {first} AND {last}{}",
            seen.and_in_no_gap("v.sequence")
        );
        if let Some((start, end)) = self.at {
            text += &format!(
                " AND +v.updated <= {} AND NOT EXISTS (
                     SELECT 1 FROM version later {by_id}
                     WHERE later.type = v.type AND later.id = v.id AND later.number = v.number + 1
                     AND +later.updated <= {} AND {}{each_time})",
                sql.bind(end.0),
                sql.bind(start.0),
                seen.has("later.sequence"),
            );
        }
        let direction = if self.descending { "DESC" } else { "ASC" };
        text + &format!(" ORDER BY {} {direction}", order.unwrap_or(&sequence))
    }
}

fn missing() -> StoreError {
    StoreError::Other("the index names a version that the log does not have".into())
}

impl Reader<'_> {
    pub fn stamp(self, resource_type: &str) -> Result<Stamp> {
        let sql = format!(
            "SELECT size, newest, (SELECT updated FROM version WHERE sequence = newest)
             FROM (SELECT count(*) AS size, max(sequence) AS newest FROM version WHERE type{} = ?1) own",
            self.dialect().listed()
        );
        let stamp = self.one(Reach::Few, &sql, &[resource_type.into()], |row| {
            let number = |column| row.optional_integer(column);
            Ok(Stamp(row.integer(0)?, number(1)?, number(2)?))
        })?;
        stamp.ok_or_else(damaged)
    }

    /// The least sequence that a version made at or after `time` can have.
    pub fn first_since(self, time: Instant) -> Result<i64> {
        let sql = format!(
            "SELECT sequence FROM version WHERE updated >= ?1 ORDER BY updated, sequence{} LIMIT 1",
            self.dialect().other()
        );
        Ok(self.number(&sql, &[time.0.into()])?.unwrap_or(i64::MAX))
    }

    /// The last version, which may be a deletion.
    pub fn current(self, resource_type: &str, id: &str) -> Result<Option<Version>> {
        self.one(
            Reach::Resource(resource_type, id),
            select_versions!(
                self,
                "version WHERE type = ?1 AND id = ?2 ORDER BY number DESC LIMIT 1"
            ),
            &[resource_type.into(), id.into()],
            Version::from_row,
        )
    }

    pub fn version(self, resource_type: &str, id: &str, number: i64) -> Result<Option<Version>> {
        self.one(
            Reach::Resource(resource_type, id),
            select_versions!(self, "version WHERE type = ?1 AND id = ?2 AND number = ?3"),
            &[resource_type.into(), id.into(), number.into()],
            Version::from_row,
        )
    }

    /// Whether the resource exists and is not deleted, or with `number`, whether that version has a body.
    pub fn exists(self, resource_type: &str, id: &str, number: Option<i64>) -> Result<bool> {
        let sql = "SELECT method <> 'DELETE' FROM version WHERE type = ?1 AND id = ?2 AND coalesce(number = ?3, TRUE)
                   ORDER BY number DESC LIMIT 1";
        let values = [resource_type.into(), id.into(), Value::Integer(number)];
        let reach = Reach::Resource(resource_type, id);
        Ok(self.one(reach, sql, &values, |row| row.integer(0))? == Some(1))
    }

    pub fn at(self, sequence: i64) -> Result<Version> {
        let sql = select_versions!(self, "version WHERE sequence = ?1");
        self.one(Reach::Few, sql, &[sequence.into()], Version::from_row)?
            .ok_or_else(missing)
    }

    /// The versions with these sequences, which are read as they are needed.
    pub fn each_at(self, sequences: &[i64]) -> impl Iterator<Item = Result<Version>> {
        let mut fetched = Vec::new().into_iter();
        (0..sequences.len()).map(move |index| {
            if self.dialect() == Dialect::Sqlite {
                return self.at(sequences[index]);
            } else if fetched.len() == 0 {
                fetched = self.first_at(&sequences[index..])?.into_iter();
            }
            let is_it = |version: &Version| version.sequence == sequences[index];
            fetched.next().filter(is_it).ok_or_else(missing)
        })
    }

    /// The first of these versions, and those after it that fit into one small answer.
    fn first_at(self, sequences: &[i64]) -> Result<Vec<Version>> {
        let sql = select_versions!(
            self,
            "(SELECT v.*, given.place, sum(octet_length(packed)) OVER (
                  ORDER BY given.place ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING) AS bytes_before
              FROM unnest(?1) WITH ORDINALITY given (value, place)
              CROSS JOIN LATERAL (SELECT * FROM version WHERE sequence = given.value OFFSET 0) v
             ) v WHERE coalesce(bytes_before, 0) < 131072 ORDER BY place"
        );
        let some = sequences.iter().take(FETCHED_TOGETHER).copied().collect();
        self.all(Reach::Few, sql, &[Value::Integers(some)], Version::from_row)
    }

    /// The versions with these sequences, until they hold `bytes`.
    pub fn some_at(self, sequences: &[i64], bytes: usize) -> Result<Vec<Version>> {
        let (mut versions, mut size) = (Vec::new(), 0);
        for version in self.each_at(sequences) {
            let version = version?;
            size += version.size();
            versions.push(version);
            if size >= bytes {
                break;
            }
        }
        Ok(versions)
    }

    pub fn history(self, history: &History<'_>, limit: usize) -> Result<Vec<i64>> {
        let mut sql = Sql::new(self);
        let text = format!("{} LIMIT {}", history.select(&mut sql), sql.count(limit));
        sql.column(self, &text)
    }

    /// The number of versions, counted no further than `limit`.
    pub fn history_size(self, history: &History<'_>, limit: usize) -> Result<usize> {
        let mut sql = Sql::new(self);
        let text = history.select(&mut sql);
        sql.size(self, &text, limit)
    }

    /// The number of versions up to a sequence.
    pub fn log_size(self, last: i64) -> Result<i64> {
        let sql = "SELECT count(*) FROM version WHERE +sequence <= ?1";
        Ok(self.number(sql, &[last.into()])?.unwrap_or(0))
    }

    /// Up to `limit` versions from `first` to `last`. It stops early once they hold `bytes`.
    pub fn log(self, (first, last): (i64, i64), limit: i64, bytes: usize) -> Result<Vec<Version>> {
        let sql = "SELECT sequence FROM version WHERE sequence BETWEEN ?1 AND ?2 ORDER BY sequence LIMIT ?3";
        let values = [first.into(), last.into(), limit.into()];
        let sequences = self.all(Reach::Few, sql, &values, |row| row.integer(0))?;
        self.some_at(&sequences, bytes)
    }
}

impl Writer<'_> {
    /// Removes every version of a resource from the log and the index, and says how many there were.
    pub fn erase(&self, resource_type: &str, id: &str) -> Result<usize> {
        let sql = "DELETE FROM version WHERE type = ?1 AND id = ?2 RETURNING sequence";
        let values = [resource_type.into(), id.into()];
        let sequences = self
            .reader
            .all(Reach::Few, sql, &values, |row| row.integer(0))?;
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
        let mut version = Version {
            sequence: 0,
            resource_type: resource_type.into(),
            id: id.into(),
            number,
            updated: self.now,
            method: method.into(),
            status,
            body,
        };
        version.sequence = self.session.add_version(&version)?;
        if let Some(previous) = previous {
            self.supersede(previous.sequence, version.sequence)?;
        }
        if let Some(entry) = entry {
            self.index(&version, entry)?;
        }
        // Where writers run at the same time, they would all prune the same rows.
        if self.reader.dialect() == Dialect::Sqlite {
            self.prune(4)?;
        }
        Ok(version)
    }
}
