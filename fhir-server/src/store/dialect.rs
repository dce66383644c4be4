//! How each database spells the parts of a statement that differ.
//!
//! The store plans a search itself, so each spelling also leaves the database one way to run it,
//! whatever its statistics say. SQLite keeps the order of a `CROSS JOIN`, and takes `INDEXED BY`. In
//! PostgreSQL, `OFFSET 0` keeps a subquery as it is written, and indexes that could be mistaken for
//! each other are on different spellings of their columns, such as `sequence` and `sequence + 0`.

use super::session::Value;
use super::sql::Sql;
use crate::search::entry::Key;

/// PostgreSQL limits the size of an index's row, so it indexes only so many bytes of a value.
pub(super) const HEAD_BYTES: usize = 256;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Sqlite,
    #[cfg_attr(not(feature = "postgres"), allow(dead_code))]
    Postgres,
}

impl Dialect {
    pub fn choose<T>(self, sqlite: T, postgres: T) -> T {
        match self {
            Self::Sqlite => sqlite,
            Self::Postgres => postgres,
        }
    }

    /// A version's body. SQLite's format 1 stored it as text.
    pub fn body(self) -> &'static str {
        self.choose("coalesce(packed, body)", "packed")
    }

    /// The `system` of a term that has none.
    pub fn no_name(self) -> &'static str {
        self.choose("0", "''")
    }

    /// A term as it was written.
    pub fn exact(self) -> &'static str {
        self.choose("iif(x.exact IS 1, x.value, x.exact)", "x.exact")
    }

    /// Follows the name of a table of versions that is to be read by type and id.
    pub fn by_id(self) -> &'static str {
        self.choose("INDEXED BY version_by_id", "")
    }

    /// Follows `type` where the versions of a type are read in the order of their sequences.
    pub fn listed(self) -> &'static str {
        self.choose("", " || ''")
    }

    /// Follows a column where it is to be found through an index other than its main one.
    pub fn other(self) -> &'static str {
        self.choose("", " + 0")
    }

    /// Ends a subquery that is to be run for each row.
    pub fn each_time(self) -> &'static str {
        self.choose("", " OFFSET 0")
    }

    /// The rows of one version under some keys. Those are fewer than many keys, so it then reads them all.
    pub fn own_rows(self, row: &str, sequence: &str, keys: &[Key]) -> String {
        let (other, hidden) = (self.other(), if keys.len() > 12 { "+" } else { "" });
        format!(
            "{row}.sequence{other} = {sequence} AND {hidden}{row}.key{other} IN ({})",
            self.keys(keys)
        )
    }

    /// The rows of all versions under some keys.
    pub fn keyed(self, row: &str, keys: &[Key]) -> String {
        format!("{row}.key IN ({})", self.keys(keys))
    }

    fn keys(self, keys: &[Key]) -> String {
        match keys {
            [] => self.choose("", "-1").into(),
            _ => Vec::from_iter(keys.iter().map(|key| key.0.to_string())).join(", "),
        }
    }

    /// Where `part` begins in `whole`, from 1. It is 0 if it is not there.
    pub fn position(self, whole: &str, part: &str) -> String {
        match self {
            Self::Sqlite => format!("instr({whole}, {part})"),
            Self::Postgres => format!("position({part} IN ({whole}))"),
        }
    }

    /// A term with its ASCII letters in lower case.
    pub fn lower(self, term: &str) -> String {
        match self {
            Self::Sqlite => format!("lower({term})"),
            Self::Postgres => {
                format!("decode(lower(encode({term}, 'escape') COLLATE \"C\"), 'escape')")
            }
        }
    }
}

/// The part of a value that PostgreSQL indexes.
pub(super) fn head(value: &str) -> String {
    format!("substr({value}, 1, {HEAD_BYTES})")
}

impl Sql {
    /// What the index has for a system or a type. In SQLite it is an id, or NULL if nothing has that name.
    pub fn name(&mut self, text: &str) -> String {
        let text = self.term(text);
        match self.dialect {
            Dialect::Sqlite => format!("(SELECT id FROM search_name WHERE text = {text})"),
            Dialect::Postgres => text,
        }
    }

    /// The column has one of the names.
    pub fn has_name(&mut self, column: &str, names: &[&str]) -> String {
        match self.dialect {
            Dialect::Sqlite => format!(
                "{column} IN (SELECT id FROM search_name WHERE {})",
                self.is_in("text", names)
            ),
            Dialect::Postgres => format!("{column} = ANY({})", self.terms(names)),
        }
    }

    /// The term is one of a list, which is one bound value however long it is.
    pub fn is_in(&mut self, term: &str, list: impl IntoIterator<Item = impl AsRef<str>>) -> String {
        let list = self.terms(list);
        match self.dialect {
            Dialect::Sqlite => format!("{term} IN (SELECT value FROM json_each({list}))"),
            // Within a function, the list is hashed once and never becomes a join.
            Dialect::Postgres => format!("coalesce({term} IN (SELECT unnest({list})))"),
        }
    }

    /// A table with a column `value`.
    pub fn integers(&mut self, numbers: &[i64], alias: &str) -> String {
        let list = self.bind(Value::Integers(numbers.to_vec()));
        match self.dialect {
            Dialect::Sqlite => format!("json_each({list}) {alias}"),
            Dialect::Postgres => format!("unnest({list}) {alias} (value)"),
        }
    }

    /// A value that stands for the gaps of a snapshot in [`Self::is_outside`], if it has any.
    pub fn gaps(&mut self, gaps: &[(i64, i64)]) -> Option<String> {
        let each = gaps.iter().map(|(first, last)| format!("[{first},{last}]"));
        (!gaps.is_empty() && self.dialect == Dialect::Postgres)
            .then(|| self.text(&format!("{{{}}}", Vec::from_iter(each).join(","))))
    }

    pub fn is_outside(sequence: &str, gaps: &str) -> String {
        format!("NOT {sequence} <@ (SELECT {gaps}::int8multirange)")
    }
}

/// Tables that are read in turn, each for every row of those before it.
pub(super) struct Join {
    dialect: Dialect,
    tables: Vec<String>,
    conditions: Vec<String>,
}

impl Join {
    pub fn new(dialect: Dialect, first: impl IntoIterator<Item = String>) -> Self {
        Self {
            dialect,
            tables: first.into_iter().collect(),
            conditions: Vec::new(),
        }
    }

    /// Adds the rows that an index finds by `condition`.
    pub fn then(self, table: &str, row: &str, condition: String) -> Self {
        self.step(table, row, "", condition)
    }

    /// Adds the `search_version` with a sequence.
    pub fn then_version(self, row: &str, sequence: &str) -> Self {
        self.then(
            "search_version",
            row,
            format!("{row}.sequence = {sequence}"),
        )
    }

    /// Adds the terms under some keys that have a value.
    pub fn then_terms(self, row: &str, keys: &[Key], value: &str) -> Self {
        let own = format!("{row}.value");
        let mut condition = format!("{} AND {own} = {value}", self.dialect.keyed(row, keys));
        if self.dialect == Dialect::Postgres {
            condition += &format!(" AND {} = {}", head(&own), head(value));
        }
        let index = "INDEXED BY search_term_by_value";
        self.step("search_term", row, index, condition)
    }

    fn step(mut self, table: &str, row: &str, index: &str, condition: String) -> Self {
        match self.dialect {
            Dialect::Sqlite => {
                self.tables.push(format!("{table} {row} {index}"));
                self.conditions.push(condition);
            }
            Dialect::Postgres => self.tables.push(format!(
                "LATERAL (SELECT * FROM {table} {row} WHERE {condition} OFFSET 0) {row}"
            )),
        }
        self
    }

    /// What follows `FROM`. More conditions can be added with `AND`.
    pub fn such_that(mut self, condition: String) -> String {
        self.conditions.push(condition);
        format!(
            "{} WHERE {}",
            self.tables.join(" CROSS JOIN "),
            self.conditions.join(" AND ")
        )
    }
}
