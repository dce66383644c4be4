//! New rows, which wait to be sent together in one statement.

use std::collections::HashSet;

use fhir_core::unstable::json::Json;
use tokio_postgres::types::{ToSql, Type};

use super::Connection;
use crate::search::words::searched;
use crate::store::session::{Rows, Value};
use crate::store::{Result, Version, body};

/// Past this, they are sent without waiting for a statement that needs them.
const MOST_BYTES: usize = 2 << 20;

const INSERT: &str = "
    WITH versions AS (
        INSERT INTO version (sequence, type, id, number, updated, method, status, packed)
        SELECT * FROM unnest(?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8))";
const INSERT_ROWS: &str = ",
    indexed AS (INSERT INTO search_version (sequence, type) SELECT * FROM unnest(?9, ?10)),
    terms AS (INSERT INTO search_term SELECT * FROM unnest(?11, ?12, ?13, ?14, ?15, ?16, ?17)),
    ranges AS (INSERT INTO search_range SELECT * FROM unnest(?18, ?19, ?20, ?21, ?22, ?23, ?24, ?25)),
    words AS (INSERT INTO search_words SELECT * FROM unnest(?26, ?27, ?28))";

const NUMBER: Type = Type::INT8_ARRAY;
const TEXT: Type = Type::TEXT_ARRAY;
const BYTES: Type = Type::BYTEA_ARRAY;
const NULL: Value<'static> = Value::Integer(None);

/// The rows of a table, as an array for each column.
struct Table<const N: usize> {
    types: [Type; N],
    columns: [Vec<Value<'static>>; N],
}

impl<const N: usize> Table<N> {
    fn new(types: [Type; N]) -> Self {
        Self {
            types,
            columns: [const { Vec::new() }; N],
        }
    }

    fn add(&mut self, row: [Value<'static>; N]) {
        (self.columns.iter_mut().zip(row)).for_each(|(column, value)| column.push(value));
    }

    fn is_empty(&self) -> bool {
        self.columns[0].is_empty()
    }

    fn arrays(&self) -> impl Iterator<Item = (&(dyn ToSql + Sync), Type)> {
        (self.columns.iter().zip(&self.types)).map(|(column, ty)| (column as _, ty.clone()))
    }
}

pub(super) struct Pending {
    versions: Table<8>,
    indexed: Table<2>,
    terms: Table<7>,
    ranges: Table<8>,
    words: Table<3>,
    resources: HashSet<(String, String)>,
    bytes: usize,
}

fn term(text: impl Into<String>) -> Value<'static> {
    Value::Term(text.into().into())
}

impl Pending {
    pub fn new() -> Self {
        Self {
            versions: Table::new([NUMBER, TEXT, TEXT, NUMBER, NUMBER, TEXT, NUMBER, BYTES]),
            indexed: Table::new([NUMBER, BYTES]),
            terms: Table::new([NUMBER, NUMBER, NUMBER, BYTES, BYTES, BYTES, BYTES]),
            ranges: Table::new([NUMBER, NUMBER, NUMBER, BYTES, BYTES, BYTES, BYTES, BYTES]),
            words: Table::new([NUMBER, BYTES, BYTES]),
            resources: HashSet::new(),
            bytes: 0,
        }
    }

    pub fn has(&self, resource_type: &str, id: &str) -> bool {
        !self.resources.is_empty() && self.resources.contains(&(resource_type.into(), id.into()))
    }

    pub fn is_full(&self) -> bool {
        self.bytes > MOST_BYTES
    }

    pub fn add_version(&mut self, sequence: i64, version: &Version) {
        let text = |text: &String| Value::Text(Some(text.clone().into()));
        self.versions.add([
            sequence.into(),
            text(&version.resource_type),
            text(&version.id),
            version.number.into(),
            version.updated.0.into(),
            text(&version.method),
            i64::from(version.status).into(),
            (version.body.as_deref()).map_or(NULL, |json| Value::Bytes(body::pack(json))),
        ]);
        self.resources
            .insert((version.resource_type.clone(), version.id.clone()));
        self.bytes += version.size() + 100;
    }

    pub fn add_rows(&mut self, rows: &Rows<'_>) {
        let sequence = || Value::from(rows.sequence);
        let number = |number: u32| Value::from(i64::from(number));
        self.indexed.add([sequence(), term(rows.resource_type)]);
        for (key, own) in &rows.entry.terms {
            self.terms.add([
                sequence(),
                number(key.0),
                number(own.part),
                term(rows.value(own)),
                term(&own.system),
                own.exact.as_ref().map_or(NULL, term),
                own.version.as_ref().map_or(NULL, term),
            ]);
        }
        for (key, range) in &rows.entry.ranges {
            let (low, high) = (&range.interval.low.0, &range.interval.high.0);
            let unit = [&range.unit.system, &range.unit.code, &range.unit.text];
            let [system, code, text] = match unit.map(|part| part.as_deref().unwrap_or_default()) {
                ["", "", ""] => [NULL; 3],
                parts => parts.map(term),
            };
            self.ranges.add([
                sequence(),
                number(key.0),
                number(range.part),
                Value::Bytes(low.clone()),
                if high == low {
                    NULL
                } else {
                    Value::Bytes(high.clone())
                },
                system,
                code,
                text,
            ]);
        }
        if let Some(json) = rows.container.body.as_ref().filter(|_| rows.sequence > 0) {
            let resource = Json::parse(json).ok();
            let [content, narrative] =
                [false, true].map(|is_narrative| term(searched(resource.as_ref(), is_narrative)));
            self.words.add([sequence(), content, narrative]);
            self.bytes += json.len();
        }
        self.bytes += 100 * (rows.entry.terms.len() + rows.entry.ranges.len());
    }

    pub fn send(&mut self, connection: &Connection) -> Result<()> {
        if self.versions.is_empty() && self.indexed.is_empty() {
            return Ok(());
        }
        let all = std::mem::replace(self, Self::new());
        let (mut sql, mut arrays) = (INSERT.to_owned(), Vec::from_iter(all.versions.arrays()));
        // A copy from SQLite adds versions while there is no index.
        if !all.indexed.is_empty() {
            sql += INSERT_ROWS;
            arrays.extend(all.indexed.arrays().chain(all.terms.arrays()));
            arrays.extend(all.ranges.arrays().chain(all.words.arrays()));
        }
        let (values, types): (Vec<_>, Vec<_>) = arrays.into_iter().unzip();
        connection.run_typed(&(sql + " SELECT"), (&values, &types), &mut |_| Ok(()))
    }
}
