//! The table `setting`: what the processes that share a store know of its index.

use super::session::{Reach, damaged};
use super::{Reader, Result, Snapshot, Writer};
use crate::instant::Instant;

pub(super) const FINGERPRINT: &str = "index_fingerprint";
const HORIZON: &str = "index_horizon";
const REINDEX: &str = "reindex";

/// A walk through the log, up to the version that was the last when it began.
#[derive(Clone, Copy)]
pub(crate) struct Progress {
    pub stage: Stage,
    /// Tells it from other walks.
    pub started: Instant,
    /// When a process last worked on it.
    pub touched: Instant,
    /// The last sequence that has been dealt with.
    pub done: i64,
    pub end: i64,
    /// How many versions it has passed, and how many there are.
    pub passed: i64,
    pub total: i64,
    pub indexed: i64,
    /// The versions that could not be indexed in full.
    pub incomplete: i64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stage {
    Running = 0,
    Finished = 1,
    Failed = 2,
}

impl Reader<'_> {
    pub(super) fn setting(self, name: &str) -> Result<Option<String>> {
        let sql = "SELECT CAST(value AS TEXT) FROM setting WHERE name = ?1";
        self.one(Reach::Few, sql, &[name.into()], |row| row.text(0))
    }

    /// What identifies the rules by which the index was built. `None` until it is complete.
    pub fn index_fingerprint(self) -> Result<Option<String>> {
        self.setting(FINGERPRINT)
    }

    fn horizon(self) -> Result<i64> {
        let sql = "SELECT CAST(value AS BIGINT) FROM setting WHERE name = ?1";
        Ok(self.number(sql, &[HORIZON.into()])?.unwrap_or(0))
    }

    /// Whether the index still has every row of the snapshot.
    pub fn can_search(self, snapshot: &Snapshot) -> Result<bool> {
        Ok(snapshot.floor() >= self.horizon()?)
    }

    /// The last `$reindex`.
    pub fn reindexing(self) -> Result<Option<Progress>> {
        let Some(text) = self.setting(REINDEX)? else {
            return Ok(None);
        };
        let numbers: Vec<i64> = text.split(' ').map_while(|one| one.parse().ok()).collect();
        let [
            stage,
            started,
            touched,
            done,
            end,
            passed,
            total,
            indexed,
            incomplete,
        ] = numbers[..]
        else {
            return Err(damaged());
        };
        let mut stages = [Stage::Running, Stage::Finished, Stage::Failed].into_iter();
        Ok(Some(Progress {
            stage: stages
                .find(|one| *one as i64 == stage)
                .ok_or_else(damaged)?,
            started: Instant(started),
            touched: Instant(touched),
            done,
            end,
            passed,
            total,
            indexed,
            incomplete,
        }))
    }
}

impl Writer<'_> {
    fn set(&self, name: &str, value: &str) -> Result<()> {
        self.execute(
            "INSERT INTO setting VALUES (?1, ?2) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
            &[name.into(), value.into()],
        )
    }

    pub fn set_index_fingerprint(&self, fingerprint: &str) -> Result<()> {
        self.set(FINGERPRINT, fingerprint)
    }

    /// Forgets all that was known of an index that has been replaced.
    pub(super) fn clear_index_settings(&self) -> Result<()> {
        let sql = "DELETE FROM setting WHERE name IN (?1, ?2)";
        self.execute(sql, &[FINGERPRINT.into(), REINDEX.into()])
    }

    /// Says that snapshots from before this sequence can no longer be searched.
    pub(super) fn raise_horizon(&self, sequence: i64) -> Result<()> {
        self.set(HORIZON, &self.reader.horizon()?.max(sequence).to_string())
    }

    pub fn set_reindexing(&self, walk: &Progress) -> Result<()> {
        let numbers = [
            walk.stage as i64,
            walk.started.0,
            self.now.0,
            walk.done,
            walk.end,
            walk.passed,
            walk.total,
            walk.indexed,
            walk.incomplete,
        ];
        self.set(REINDEX, &numbers.map(|one| one.to_string()).join(" "))
    }
}
