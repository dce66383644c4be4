//! A statement under construction. A user's text enters it only as a bound value.

use rusqlite::Statement;
use rusqlite::types::{FromSql, Value};

use super::{Reader, Result};

/// A longer statement is not cached: it is rare, and may take megabytes once it is prepared.
const CACHED_BYTES: usize = 3000;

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

    /// The SQL for the id that the index has for a system or a type. It is NULL if nothing has that name.
    pub fn name(&mut self, text: &str) -> String {
        format!(
            "(SELECT id FROM search_name WHERE text = {})",
            self.text(text)
        )
    }

    /// The right side of an `IN`, as one bound value however long the list is.
    pub fn list(&mut self, texts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let items: Vec<String> = texts
            .into_iter()
            .map(|text| crate::json::quote(text.as_ref()))
            .collect();
        format!(
            "(SELECT value FROM json_each({}))",
            self.bind(format!("[{}]", items.join(",")))
        )
    }

    /// Runs a query of one column.
    pub fn column<T: FromSql>(self, reader: Reader<'_>, text: &str) -> Result<Vec<T>> {
        let run = |statement: &mut Statement<'_>| {
            let used = statement.parameter_count();
            let values = rusqlite::params_from_iter(self.values.into_iter().take(used));
            let rows = statement.query_map(values, |row| row.get(0))?;
            Ok(rows.collect::<rusqlite::Result<_>>()?)
        };
        reader.interruptibly(|| match text.len() <= CACHED_BYTES {
            true => run(&mut *reader.connection.prepare_cached(text)?),
            false => run(&mut reader.connection.prepare(text)?),
        })
    }

    /// The number of rows of a query, counted no further than `limit`.
    pub fn size(mut self, reader: Reader<'_>, text: &str, limit: usize) -> Result<usize> {
        let text = format!("SELECT count(*) FROM ({text} LIMIT {})", self.count(limit));
        Ok(self
            .column::<i64>(reader, &text)?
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

/// Conditions joined by AND.
pub(super) fn all(conditions: &[String]) -> String {
    match conditions {
        [] => "1".into(),
        _ => format!("({})", conditions.join(" AND ")),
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
