//! The search index: tables named `search_*`, which hold nothing that the log cannot give again.
//!
//! Rows belong to a version, and outlive it for a while, so that the later pages of a search see
//! what its first page saw. A version that a reference names keeps its rows.
//!
//! A contained resource has rows as a version has, under a negative sequence that comes from its container's.

use std::borrow::Cow;

use super::dialect::{Dialect, Join};
use super::session::{Reach, Rows, Value};
use super::sql::Sql;
use super::{Reader, Result, Snapshot, Version, Writer};
use crate::search::entry::{IndexEntry, Key, Term};

/// How long the rows of a replaced version are kept, and so the least time for which a page link works.
pub(super) const RETENTION_SECONDS: i64 = 3600;

/// How many sequences the contained resources of one version can have.
const CONTAINED: i64 = 1 << 20;

/// The sequences of the versions from `first` to `last`, and those of their contained resources.
fn spans(first: i64, last: i64) -> [[i64; 2]; 2] {
    [
        [first, last],
        [1 - (last + 1) * CONTAINED, -first * CONTAINED],
    ]
}

impl Rows<'_> {
    /// A term's value as it is stored. `#id` means something only within one version.
    pub fn value<'t>(&self, term: &'t Term) -> Cow<'t, str> {
        match term.is_contained() {
            true => format!("#{}{}", self.container.sequence, term.value).into(),
            false => term.value.as_str().into(),
        }
    }
}

impl Reader<'_> {
    /// The sequence of the version that replaced this one.
    fn successor(self, version: &Version) -> Result<Option<i64>> {
        self.number(
            "SELECT sequence FROM version WHERE type = ?1 AND id = ?2 AND number > ?3 ORDER BY number LIMIT 1",
            &[version.resource_type.as_str().into(), version.id.as_str().into(), version.number.into()],
        )
    }

    /// Whether a reference names this very version.
    fn is_named(self, sequence: i64) -> Result<bool> {
        let sql =
            "SELECT type || '/' || id || '/_history/' || number FROM version WHERE sequence = ?1";
        let Some(name) = self.one(Reach::Few, sql, &[sequence.into()], |row| row.text(0))? else {
            return Ok(false);
        };
        let terms = Join::new(self.dialect(), None).then_terms("t", &[Key::VERSIONED], "?1");
        let sql = format!("SELECT 1 FROM {} LIMIT 1", terms.such_that("TRUE".into()));
        Ok(self.number(&sql, &[Value::Term(name.into())])?.is_some())
    }

    /// Whether a search can still ask for this version.
    pub fn is_searchable(self, version: &Version) -> Result<bool> {
        let Some(next) = self.successor(version)? else {
            return Ok(version.body.is_some());
        };
        Ok(version.body.is_some()
            && (self.can_search(&Snapshot::whole(next - 1))? || self.is_named(version.sequence)?))
    }

    /// The distinct labels of current resources: the element of `meta`, and the label's JSON.
    pub fn labels(self, resource_type: Option<&str>) -> Result<Vec<(String, String)>> {
        let sql = self.dialect().choose(
            "SELECT (SELECT text FROM search_name WHERE id = t.system), min(t.exact)
             FROM search_term t CROSS JOIN search_version v ON v.sequence = t.sequence
             WHERE t.key = ?1 AND v.superseded IS NULL AND (?2 = '' OR v.type = (SELECT id FROM search_name WHERE text = ?2))
             GROUP BY t.value, t.system ORDER BY t.value",
            "SELECT DISTINCT ON (t.value, t.system) t.system, t.exact
             FROM search_term t CROSS JOIN LATERAL (SELECT * FROM search_version WHERE sequence = t.sequence OFFSET 0) v
             WHERE t.key = ?1 AND v.superseded IS NULL AND ?2 IN ('', v.type) ORDER BY t.value, t.system, t.exact",
        );
        let name = Value::Term(resource_type.unwrap_or_default().into());
        let values = [i64::from(Key::LABEL.0).into(), name];
        self.all(Reach::Many, sql, &values, |row| {
            Ok((row.text(0)?, row.text(1)?))
        })
    }

    /// The codes of a system that quantities have had as their units.
    pub fn units(self, system: &str) -> Result<Vec<String>> {
        let text = self.dialect().choose(
            "SELECT DISTINCT code FROM search_unit WHERE system = ?1",
            // Each step goes to the next distinct entry of an index.
            "WITH RECURSIVE unit (hash, code) AS (
                 SELECT ''::bytea, NULL::bytea
                 UNION ALL SELECT later.* FROM unit CROSS JOIN LATERAL (
                     SELECT sha256(unit_code), unit_code FROM search_range
                     WHERE unit_system IS NOT NULL AND sha256(unit_system) = sha256(?1) AND sha256(unit_code) > unit.hash
                     ORDER BY 1 LIMIT 1) later)
             SELECT code FROM unit WHERE code IS NOT NULL ORDER BY code",
        );
        let mut sql = Sql::new(self);
        sql.term(system);
        sql.texts(self, text)
    }
}

impl Writer<'_> {
    /// A version that has a body and no rows. If it has rows, it keeps them until this write is done.
    pub fn unindexed(&self, resource_type: &str, id: &str, number: i64) -> Result<Option<Version>> {
        let sql = "SELECT sequence, EXISTS (SELECT 1 FROM search_version WHERE sequence = v.sequence) FROM version v
                   WHERE type = ?1 AND id = ?2 AND number = ?3 AND method <> 'DELETE'";
        let values = [resource_type.into(), id.into(), number.into()];
        let found = self.reader.one(Reach::Few, sql, &values, |row| {
            Ok((row.integer(0)?, row.integer(1)? == 1))
        })?;
        match found {
            Some((sequence, true)) => self.session.hold_rows(sequence).map(|()| None),
            Some((sequence, false)) => self.reader.at(sequence).map(Some),
            None => Ok(None),
        }
    }

    /// Replaces the index, whichever release made it, with an empty one.
    pub fn reset_index(&self) -> Result<()> {
        self.session.create_index()?;
        self.clear_index_settings()?;
        self.raise_horizon(self.all_earlier()?.last)
    }

    /// Replaces all rows of the sequences from `first` to `last`.
    pub fn reindex(&self, first: i64, last: i64, entries: &[(Version, IndexEntry)]) -> Result<()> {
        self.remove(first, last)?;
        // A version may have been erased since it was read, or replaced.
        let sql = "SELECT sequence, (
                       SELECT later.sequence FROM version later
                       WHERE later.type = v.type AND later.id = v.id AND later.number > v.number ORDER BY later.number LIMIT 1)
                   FROM version v WHERE sequence BETWEEN ?1 AND ?2 ORDER BY v.sequence";
        let present = self
            .reader
            .all(Reach::Few, sql, &[first.into(), last.into()], |row| {
                Ok((row.integer(0)?, row.optional_integer(1)?))
            })?;
        for (version, entry) in entries {
            if let Ok(at) = present.binary_search_by_key(&version.sequence, |(own, _)| *own) {
                self.index(version, entry)?;
                present[at]
                    .1
                    .map_or(Ok(()), |next| self.supersede(version.sequence, next))?;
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
        let add = |sequence, resource_type, entry| {
            self.session.add_rows(Rows {
                sequence,
                resource_type,
                entry,
                container: version,
            })
        };
        add(version.sequence, &version.resource_type, entry)?;
        if entry.contained.len() as i64 > CONTAINED {
            return Err(super::StoreError::Other(
                "a resource contains too many others".into(),
            ));
        }
        for (position, (name, own)) in (0..).zip(&entry.contained) {
            add(-version.sequence * CONTAINED - position, name, own)?;
        }
        Ok(())
    }

    /// Removes the rows of these versions, and the systems and units that then serve no other.
    pub(super) fn forget(&self, sequences: &[i64]) -> Result<()> {
        sequences
            .iter()
            .try_for_each(|&sequence| self.remove(sequence, sequence))?;
        self.session.forget_unused()
    }

    pub(super) fn supersede(&self, sequence: i64, next: i64) -> Result<()> {
        self.execute(
            "UPDATE search_version SET superseded = ?2 WHERE sequence = ?1",
            &[sequence.into(), next.into()],
        )
    }

    /// Removes up to so many versions that are past their retention. Each write replaces at most one
    /// version, so a few for each keep up without a task of their own. It gives how many it dealt with.
    pub(super) fn prune(&self, most: usize) -> Result<usize> {
        let cutoff = self.now.plus_seconds(-RETENTION_SECONDS);
        let sql = "SELECT s.sequence, s.superseded, (SELECT updated FROM version WHERE sequence = s.superseded)
                   FROM search_version s WHERE s.superseded IS NOT NULL AND s.is_named IS NULL ORDER BY s.superseded LIMIT ?1";
        let oldest = self
            .reader
            .all(Reach::Few, sql, &[(most as i64).into()], |row| {
                Ok((row.integer(0)?, row.integer(1)?, row.optional_integer(2)?))
            })?;
        for (done, &(sequence, superseded, updated)) in oldest.iter().enumerate() {
            if updated >= Some(cutoff.0)
                || superseded > self.reader.snapshot()?.floor()
                || self
                    .reader
                    .oldest_searched_export(self.now)?
                    .is_some_and(|snapshot| snapshot < superseded)
            {
                return Ok(done);
            } else if self.reader.is_named(sequence)? {
                let sql = "UPDATE search_version SET is_named = 1 WHERE sequence = ?1";
                self.execute(sql, &[sequence.into()])?;
            } else {
                self.remove(sequence, sequence)?;
                self.raise_horizon(superseded)?;
            }
        }
        Ok(oldest.len())
    }

    fn remove(&self, first: i64, last: i64) -> Result<()> {
        let dialect = self.reader.dialect();
        let words = (dialect == Dialect::Postgres).then_some(("search_words", ""));
        let tables = [
            ("search_version", ""),
            ("search_term", dialect.other()),
            ("search_range", dialect.other()),
        ];
        for (table, other) in tables.into_iter().chain(words) {
            let sql = format!("DELETE FROM {table} WHERE sequence{other} BETWEEN ?1 AND ?2");
            for span in spans(first, last) {
                self.execute(&sql, &span.map(Value::from))?;
            }
        }
        Ok(())
    }
}
