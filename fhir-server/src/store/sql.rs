//! A statement under construction. A user's text enters it only as a bound value.

use rusqlite::types::Value;

use super::{Reader, Result};

#[derive(Default)]
pub(super) struct Sql {
    values: Vec<Value>,
}

impl Sql {
    /// The placeholder that stands for the value.
    pub fn bind(&mut self, value: impl Into<Value>) -> String {
        self.values.push(value.into());
        format!("?{}", self.values.len())
    }

    pub fn text(&mut self, value: &str) -> String {
        self.bind(value.to_owned())
    }

    pub fn count(&mut self, count: usize) -> String {
        self.bind(i64::try_from(count).unwrap_or(i64::MAX))
    }

    /// Runs a query of one integer column.
    pub fn numbers(self, reader: Reader<'_>, text: &str) -> Result<Vec<i64>> {
        let mut statement = reader.connection.prepare_cached(text)?;
        let used = statement.parameter_count();
        let values = rusqlite::params_from_iter(self.values.into_iter().take(used));
        let rows = statement.query_map(values, |row| row.get(0))?;
        Ok(rows.collect::<rusqlite::Result<_>>()?)
    }

    /// The number of rows of a query, counted no further than `limit`.
    pub fn size(mut self, reader: Reader<'_>, text: &str, limit: usize) -> Result<usize> {
        let text = format!("SELECT count(*) FROM ({text} LIMIT {})", self.count(limit));
        Ok(self
            .numbers(reader, &text)?
            .first()
            .map_or(0, |count| *count as usize))
    }
}

/// How many terms one level joins. SQLite limits the length of a compound and the depth of an expression.
const FAN_OUT: usize = 64;

/// Conditions joined by OR.
pub(super) fn any(conditions: &[String]) -> String {
    match conditions {
        [] => "0".into(),
        _ if conditions.len() <= FAN_OUT => format!("(({}))", conditions.join(") OR (")),
        _ => any(&conditions.chunks(FAN_OUT).map(any).collect::<Vec<_>>()),
    }
}

/// Queries of a `sequence` column, joined into one.
pub(super) fn union(queries: &[String]) -> String {
    match queries {
        [] => "SELECT 0 AS sequence WHERE 0".into(),
        _ if queries.len() <= FAN_OUT => queries.join(" UNION ALL "),
        _ => {
            let nested = |chunk| format!("SELECT sequence FROM ({})", union(chunk));
            union(&queries.chunks(FAN_OUT).map(nested).collect::<Vec<_>>())
        }
    }
}
