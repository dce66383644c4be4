//! Bulk exports. The log never changes, so an export is a snapshot and needs no copy of the data.

use super::session::{Reach, Value};
use super::sql::Sql;
use super::{Reader, Result, Snapshot, Version, Writer};
use crate::instant::Instant;

#[derive(Clone)]
pub(crate) struct Export {
    pub id: String,
    pub started: Instant,
    /// It has no gaps.
    pub snapshot: Snapshot,
    pub since: Option<Instant>,
    /// The earliest time that it does not cover.
    pub until: Option<Instant>,
    /// `None` is every type.
    pub types: Option<Vec<String>>,
    /// `None` for an export of the whole system.
    pub patients: Option<Patients>,
    /// Searches such as `Observation?status=final`. A type that has some must meet one of them.
    pub filters: Vec<String>,
    /// What lenient handling left out.
    pub omissions: Vec<String>,
    pub request: String,
}

#[derive(Clone)]
pub(crate) enum Patients {
    All,
    These(Vec<String>),
}

fn split(text: &str, separator: char) -> Vec<String> {
    text.split_terminator(separator).map(String::from).collect()
}

/// How many versions are looked for at a time.
const PIECE: usize = 250;

/// How long an export can be fetched.
const LIFETIME_SECONDS: i64 = 24 * 3600;

impl Export {
    pub fn expires(&self) -> Instant {
        self.started.plus_seconds(LIFETIME_SECONDS)
    }
}

/// Which of a type's last versions a file holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exported {
    Resources,
    Deletions,
}

impl Reader<'_> {
    pub fn export(self, id: &str) -> Result<Option<Export>> {
        let sql = "SELECT started, snapshot, since, types, request, until, patients, filters, omissions FROM export WHERE id = ?1";
        self.one(Reach::Few, sql, &[id.into()], |row| {
            let text = |column: usize| row.optional_text(column);
            Ok(Export {
                id: id.into(),
                started: Instant(row.integer(0)?),
                snapshot: Snapshot::whole(row.integer(1)?),
                since: row.optional_integer(2)?.map(Instant),
                until: row.optional_integer(5)?.map(Instant),
                types: text(3)?.map(|types| split(&types, ',')),
                patients: text(6)?.map(|ids| {
                    if ids == "*" {
                        Patients::All
                    } else {
                        Patients::These(split(&ids, ','))
                    }
                }),
                filters: split(&text(7)?.unwrap_or_default(), '\n'),
                omissions: split(&text(8)?.unwrap_or_default(), '\n'),
                request: row.text(4)?,
            })
        })
    }

    /// The first and the last sequence that an export covers.
    pub fn covered(self, export: &Export) -> Result<(i64, i64)> {
        let first = export
            .since
            .map_or(Ok(1), |since| self.first_since(since))?;
        let end = export
            .until
            .map_or(Ok(i64::MAX), |until| self.first_since(until))?;
        Ok((first, export.snapshot.last.min(end - 1)))
    }

    /// The oldest snapshot that an export still searches.
    pub(super) fn oldest_searched_export(self, now: Instant) -> Result<Option<i64>> {
        let sql = "SELECT min(snapshot) FROM export WHERE started > ?1 AND (patients IS NOT NULL OR filters <> '')";
        self.number(sql, &[now.plus_seconds(-LIFETIME_SECONDS).0.into()])
    }

    /// The next versions of a file: those after the sequence `after`, until they hold `bytes`.
    pub fn exported(
        self,
        export: &Export,
        (resource_type, what): (&str, Exported),
        after: i64,
        bytes: usize,
    ) -> Result<Vec<Version>> {
        let (first, last) = self.covered(export)?;
        let (mut sql, dialect) = (Sql::new(self), self.dialect());
        let (listed, other) = (dialect.listed(), dialect.other());
        let text = format!(
            "SELECT sequence FROM version v
             WHERE type{listed} = {} AND sequence{other} BETWEEN {} AND {} AND method {} 'DELETE' AND NOT EXISTS (
                 SELECT 1 FROM version later {}
                 WHERE later.type = v.type AND later.id = v.id AND later.number > v.number AND {}{})
             ORDER BY sequence{other} LIMIT {}",
            sql.text(resource_type),
            sql.bind(first.max(after + 1)),
            sql.bind(last),
            if what == Exported::Deletions { "=" } else { "<>" },
            dialect.by_id(),
            sql.seen(&export.snapshot).has("later.sequence"),
            dialect.each_time(),
            sql.count(bytes.clamp(1, PIECE)),
        );
        self.some_at(&sql.column(self, &text)?, bytes)
    }
}

impl Export {
    pub(super) const INSERT: &str =
        "INSERT INTO export (id, started, snapshot, since, until, types, patients, filters, omissions, request)
         VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)";

    /// The values for [`Self::INSERT`].
    pub(super) fn values(&self) -> [Value<'_>; 10] {
        let text = |text: Option<String>| Value::Text(text.map(Into::into));
        let patients = self.patients.as_ref().map(|patients| match patients {
            Patients::All => "*".to_owned(),
            Patients::These(ids) => ids.join(","),
        });
        [
            self.id.as_str().into(),
            self.started.0.into(),
            self.snapshot.last.into(),
            Value::Integer(self.since.map(|time| time.0)),
            Value::Integer(self.until.map(|time| time.0)),
            text(self.types.as_ref().map(|types| types.join(","))),
            text(patients),
            text(Some(self.filters.join("\n"))),
            text(Some(self.omissions.join("\n"))),
            self.request.as_str().into(),
        ]
    }
}

impl Writer<'_> {
    /// Adds an export, and removes those that have expired.
    pub fn add_export(&self, export: &Export) -> Result<()> {
        let expired = self.now.plus_seconds(-LIFETIME_SECONDS);
        self.execute("DELETE FROM export WHERE started < ?1", &[expired.0.into()])?;
        self.execute(Export::INSERT, &export.values())
    }

    pub fn remove_export(&self, id: &str) -> Result<()> {
        self.execute("DELETE FROM export WHERE id = ?1", &[id.into()])
    }
}
