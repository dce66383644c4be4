//! A statement under construction. A user's text enters it only as a bound value.

use super::dialect::Dialect;
use super::session::{Reach, Value};
use super::{Reader, Result, Snapshot};

pub(super) struct Sql {
    pub dialect: Dialect,
    values: Vec<Value<'static>>,
}

/// A snapshot, as the placeholders of a statement.
pub(super) struct Seen {
    pub last: String,
    gaps: Option<String>,
}

impl Seen {
    /// Adds to a condition that the sequence is in none of the gaps.
    pub fn and_in_no_gap(&self, sequence: &str) -> String {
        let outside = |gaps: &String| format!(" AND {}", Sql::is_outside(sequence, gaps));
        self.gaps.as_ref().map(outside).unwrap_or_default()
    }

    /// The sequence is in the snapshot. No index is used for this.
    pub fn has(&self, sequence: &str) -> String {
        let gaps = self.and_in_no_gap(sequence);
        format!("+{sequence} <= {}{gaps}", self.last)
    }
}

impl Sql {
    pub fn new(reader: Reader<'_>) -> Self {
        Self {
            dialect: reader.dialect(),
            values: Vec::new(),
        }
    }

    /// The placeholder that stands for the value.
    pub fn bind(&mut self, value: impl Into<Value<'static>>) -> String {
        self.values.push(value.into());
        format!("?{}", self.values.len())
    }

    /// For the log of versions.
    pub fn text(&mut self, value: &str) -> String {
        self.bind(Value::Text(Some(value.to_owned().into())))
    }

    /// For the index.
    pub fn term(&mut self, value: impl Into<String>) -> String {
        self.bind(Value::Term(value.into().into()))
    }

    pub fn terms(&mut self, list: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let list = list.into_iter().map(|text| text.as_ref().to_owned());
        self.bind(Value::Terms(list.collect()))
    }

    pub fn bytes(&mut self, value: &[u8]) -> String {
        self.bind(Value::Bytes(value.to_vec()))
    }

    pub fn count(&mut self, count: usize) -> String {
        self.bind(i64::try_from(count).unwrap_or(i64::MAX))
    }

    pub fn seen(&mut self, snapshot: &Snapshot) -> Seen {
        Seen {
            last: self.bind(snapshot.last),
            gaps: self.gaps(&snapshot.gaps),
        }
    }

    /// Runs a query of one column of integers.
    pub fn column(self, reader: Reader<'_>, text: &str) -> Result<Vec<i64>> {
        reader.all(Reach::Many, text, &self.values, |row| row.integer(0))
    }

    /// Runs a query of one column of text.
    pub fn texts(self, reader: Reader<'_>, text: &str) -> Result<Vec<String>> {
        reader.all(Reach::Many, text, &self.values, |row| row.text(0))
    }

    /// The number of rows of a query, counted no further than `limit`.
    pub fn size(mut self, reader: Reader<'_>, text: &str, limit: usize) -> Result<usize> {
        let limit = self.count(limit);
        let text = format!("SELECT count(*) FROM ({text} LIMIT {limit}) counted");
        let counts = self.column(reader, &text)?;
        Ok(counts.first().map_or(0, |count| *count as usize))
    }
}

/// How many terms one level joins. SQLite limits the length of a compound and the depth of an expression.
const FAN_OUT: usize = 64;

/// Conditions joined by OR.
pub(super) fn any(conditions: &[String]) -> String {
    match conditions {
        [] => "(FALSE)".into(),
        _ if conditions.len() <= FAN_OUT => format!("(({}))", conditions.join(") OR (")),
        _ => any(&conditions.chunks(FAN_OUT).map(any).collect::<Vec<_>>()),
    }
}

/// Conditions joined by AND.
pub(super) fn all(conditions: &[String]) -> String {
    match conditions {
        [] => "TRUE".into(),
        _ => format!("({})", conditions.join(" AND ")),
    }
}

/// Queries of a `sequence` column, joined into one.
pub(super) fn union(queries: &[String]) -> String {
    match queries {
        [] => "SELECT 0 AS sequence WHERE FALSE".into(),
        _ if queries.len() <= FAN_OUT => queries.join(" UNION ALL "),
        _ => {
            let nested = |chunk| format!("SELECT sequence FROM ({}) some_rows", union(chunk));
            union(&queries.chunks(FAN_OUT).map(nested).collect::<Vec<_>>())
        }
    }
}
