//! Bulk exports. The log never changes, so an export is a snapshot and needs no copy of the data.

use rusqlite::{OptionalExtension, params};

use super::versions::COLUMNS;
use super::{Reader, Result, Snapshot, Version, Writer};
use crate::instant::Instant;

#[derive(Clone)]
pub(crate) struct Export {
    pub id: String,
    pub started: Instant,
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
        let export = self.connection.prepare_cached(sql)?.query_row([id], |row| {
            let text = |column: usize| row.get::<_, Option<String>>(column);
            Ok(Export {
                id: id.into(),
                started: Instant(row.get(0)?),
                snapshot: Snapshot(row.get(1)?),
                since: row.get::<_, Option<i64>>(2)?.map(Instant),
                until: row.get::<_, Option<i64>>(5)?.map(Instant),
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
                request: row.get(4)?,
            })
        });
        Ok(export.optional()?)
    }

    /// The first and the last sequence that an export covers.
    pub fn covered(self, export: &Export) -> Result<(i64, i64)> {
        let first = export
            .since
            .map_or(Ok(1), |since| self.first_since(since))?;
        let end = export
            .until
            .map_or(Ok(i64::MAX), |until| self.first_since(until))?;
        Ok((first, export.snapshot.0.min(end - 1)))
    }

    /// The oldest snapshot that an export still searches.
    pub(super) fn oldest_searched_export(self, now: Instant) -> Result<Option<i64>> {
        let sql = "SELECT min(snapshot) FROM export WHERE started > ?1 AND (patients IS NOT NULL OR filters <> '')";
        self.number(sql, [now.plus_seconds(-LIFETIME_SECONDS).0])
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
        let sql = format!(
            "SELECT {COLUMNS} FROM version v
             WHERE type = ?1 AND sequence BETWEEN ?2 AND ?5 AND (method = 'DELETE') = ?4 AND NOT EXISTS (
                 SELECT 1 FROM version later INDEXED BY version_by_id
                 WHERE later.type = v.type AND later.id = v.id AND later.number > v.number AND later.sequence <= ?3)
             ORDER BY sequence LIMIT 1000"
        );
        let deletions = what == Exported::Deletions;
        let values = params![
            resource_type,
            first.max(after + 1),
            export.snapshot.0,
            deletions,
            last
        ];
        self.interruptibly(|| self.versions(&sql, values, bytes))
    }
}

impl Writer<'_> {
    /// Adds an export, and removes those that have expired.
    pub fn add_export(&self, export: &Export) -> Result<()> {
        self.execute(
            "DELETE FROM export WHERE started < ?1",
            [self.now.plus_seconds(-LIFETIME_SECONDS).0],
        )?;
        let patients = export.patients.as_ref().map(|patients| match patients {
            Patients::All => "*".to_owned(),
            Patients::These(ids) => ids.join(","),
        });
        self.execute(
            "INSERT INTO export (id, started, snapshot, since, until, types, patients, filters, omissions, request)
             VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            params![
                export.id,
                export.started.0,
                export.snapshot.0,
                export.since.map(|time| time.0),
                export.until.map(|time| time.0),
                export.types.as_ref().map(|types| types.join(",")),
                patients,
                export.filters.join("\n"),
                export.omissions.join("\n"),
                export.request,
            ],
        )?;
        Ok(())
    }

    pub fn remove_export(&self, id: &str) -> Result<()> {
        self.execute("DELETE FROM export WHERE id = ?1", [id])?;
        Ok(())
    }
}
