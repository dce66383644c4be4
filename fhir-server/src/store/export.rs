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
    /// `None` is every type.
    pub types: Option<Vec<String>>,
    pub request: String,
}

/// Which of a type's last versions a file holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exported {
    Resources,
    Deletions,
}

impl Reader<'_> {
    pub fn export(self, id: &str) -> Result<Option<Export>> {
        let sql = "SELECT started, snapshot, since, types, request FROM export WHERE id = ?1";
        let export = self.connection.prepare_cached(sql)?.query_row([id], |row| {
            let types: Option<String> = row.get(3)?;
            Ok(Export {
                id: id.into(),
                started: Instant(row.get(0)?),
                snapshot: Snapshot(row.get(1)?),
                since: row.get::<_, Option<i64>>(2)?.map(Instant),
                types: types.map(|types| types.split(',').map(String::from).collect()),
                request: row.get(4)?,
            })
        });
        Ok(export.optional()?)
    }

    /// The next versions of a file: those after the sequence `after`, until they hold `bytes`.
    pub fn exported(
        self,
        export: &Export,
        (resource_type, what): (&str, Exported),
        after: i64,
        bytes: usize,
    ) -> Result<Vec<Version>> {
        let first = export
            .since
            .map_or(Ok(0), |since| self.first_since(since))?;
        let sql = format!(
            "SELECT {COLUMNS} FROM version v
             WHERE type = ?1 AND sequence BETWEEN ?2 AND ?3 AND (body IS NULL) = ?4 AND NOT EXISTS (
                 SELECT 1 FROM version later INDEXED BY version_by_id
                 WHERE later.type = v.type AND later.id = v.id AND later.number > v.number AND later.sequence <= ?3)
             ORDER BY sequence LIMIT 1000"
        );
        let deletions = what == Exported::Deletions;
        self.versions(
            &sql,
            params![
                resource_type,
                first.max(after + 1),
                export.snapshot.0,
                deletions
            ],
            bytes,
        )
    }
}

impl Writer<'_> {
    pub fn add_export(&self, export: &Export) -> Result<()> {
        let Export {
            id,
            started,
            snapshot,
            since,
            types,
            request,
        } = export;
        let (since, types) = (
            since.map(|since| since.0),
            types.as_ref().map(|types| types.join(",")),
        );
        self.execute(
            "INSERT INTO export (id, started, snapshot, since, types, request) VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
            params![id, started.0, snapshot.0, since, types, request],
        )?;
        Ok(())
    }

    pub fn remove_export(&self, id: &str) -> Result<()> {
        self.execute("DELETE FROM export WHERE id = ?1", [id])?;
        Ok(())
    }

    pub fn remove_exports_before(&self, time: Instant) -> Result<()> {
        self.execute("DELETE FROM export WHERE started < ?1", [time.0])?;
        Ok(())
    }
}
