//! A filter in SQL, in its two forms: the rows that pass it, and a test of one version.

use super::Scope;
use super::condition::{BASE, key_in, range, term};
use crate::search::entry::Key;
use crate::search::filter::{Direction, Filter, Link, TermTest};
use crate::search::range::Bound;
use crate::store::sql::{Sql, any, union};

const SNAPSHOT: &str = "?1";

pub(super) struct SqlQuery {
    pub sql: Sql,
}

/// Whether an index can list the versions that pass. It cannot list what is absent.
pub(super) fn can_drive(filter: &Filter) -> bool {
    match filter {
        Filter::Terms(..) | Filter::Ranges(..) | Filter::Window(..) => true,
        Filter::Not(_) => false,
        Filter::Linked(_, filter) => can_drive(filter),
    }
}

/// Whether the index lists the versions that pass in the order of their sequences.
pub(super) fn is_in_order(filter: &Filter) -> bool {
    let Filter::Terms(keys, tests) = filter else {
        return false;
    };
    let is_one_value = matches!(
        tests.as_slice(),
        [TermTest::Token { code: Some(_), .. }
            | TermTest::Equals(_)
            | TermTest::Exact { .. }
            | TermTest::Literal { .. }
            | TermTest::Canonical { .. }]
    );
    keys.len() == 1 && is_one_value
}

impl SqlQuery {
    pub fn new(scope: Scope<'_>) -> Self {
        let mut sql = Sql::default();
        let placeholders = [sql.bind(scope.snapshot.0), sql.text(scope.base)];
        debug_assert_eq!(placeholders, [SNAPSHOT, BASE]);
        Self { sql }
    }

    /// The `search_version` row `v` is current in the snapshot, and has one of the types.
    pub fn is_current(&mut self, v: &str, types: Option<&[&str]>) -> String {
        let current =
            format!("+{v}.sequence <= {SNAPSHOT} AND coalesce({v}.superseded > {SNAPSHOT}, 1)");
        match types {
            None => current,
            Some(types) => {
                let types: Vec<String> = types.iter().map(|name| self.sql.text(name)).collect();
                format!("{current} AND {v}.type IN ({})", types.join(", "))
            }
        }
    }

    /// A query for the sequences that pass a filter that [`can_drive`]. It may repeat them, and
    /// include versions that are not current.
    pub fn rows(&mut self, filter: &Filter) -> String {
        let select = |table: &str, keys: &[Key], condition: String| {
            format!(
                "SELECT x.sequence AS sequence FROM {table} x WHERE {} AND {condition}",
                key_in("x", keys)
            )
        };
        let queries: Vec<String> = match filter {
            Filter::Terms(keys, tests) => tests
                .iter()
                .map(|test| select("search_term", keys, term(&mut self.sql, test)))
                .collect(),
            Filter::Ranges(keys, tests) => tests
                .iter()
                .map(|test| select("search_range", keys, range(&mut self.sql, test)))
                .collect(),
            Filter::Window(widths, interval) => {
                let (from, to) = (
                    self.sql.bind(interval.low.0.clone()),
                    self.sql.bind(interval.high.0.clone()),
                );
                let of_width = |(keys, reach): &(Vec<Key>, Bound)| {
                    let reach = self.sql.bind(reach.0.clone());
                    select(
                        "search_range",
                        keys,
                        format!("x.low BETWEEN {reach} AND {to} AND +x.high >= {from}"),
                    )
                };
                widths.iter().map(of_width).collect()
            }
            Filter::Linked(link, filter) => vec![format!(
                "SELECT near_end.sequence AS sequence FROM ({}) found
                 CROSS JOIN search_version far ON far.sequence = found.sequence
                 CROSS JOIN search_term far_end ON far_end.sequence = far.sequence
                 CROSS JOIN search_term near_end INDEXED BY search_term_by_value
                 WHERE {} AND {}",
                self.rows(filter),
                self.is_current("far", link.far_types.as_deref()),
                ends_meet(link),
            )],
            Filter::Not(_) => {
                vec![format!(
                    "SELECT w.sequence AS sequence FROM search_version w WHERE {}",
                    self.test(filter, "w")
                )]
            }
        };
        union(&queries)
    }

    /// A condition that holds if the `search_version` row `v` passes the filter.
    pub fn test(&mut self, filter: &Filter, v: &str) -> String {
        // `IS TRUE` hides the conditions from the planner, which then goes by the primary key.
        let exists = |table: &str, keys: &[Key], conditions: Vec<String>| {
            format!(
                "EXISTS (SELECT 1 FROM {table} x WHERE x.sequence = {v}.sequence AND {} AND {} IS TRUE)",
                key_in("x", keys),
                any(&conditions)
            )
        };
        match filter {
            Filter::Terms(keys, tests) => exists(
                "search_term",
                keys,
                tests.iter().map(|test| term(&mut self.sql, test)).collect(),
            ),
            Filter::Ranges(keys, tests) => exists(
                "search_range",
                keys,
                tests
                    .iter()
                    .map(|test| range(&mut self.sql, test))
                    .collect(),
            ),
            Filter::Window(..) => "1".into(),
            Filter::Not(filter) => format!("NOT ({})", self.test(filter, v)),
            // Links do not nest, so one set of aliases is enough.
            Filter::Linked(link, filter) => {
                let (tables, conditions) = self.follow(link, &format!("{v}.sequence"));
                format!(
                    "EXISTS (SELECT 1 FROM {tables} WHERE {conditions} AND {})",
                    self.test(filter, "far")
                )
            }
        }
    }

    /// The tables and conditions that lead from a sequence to the current versions `far`.
    pub fn follow(&mut self, link: &Link, sequence: &str) -> (&'static str, String) {
        let tables = "search_term near_end
            CROSS JOIN search_term far_end INDEXED BY search_term_by_value
            CROSS JOIN search_version far ON far.sequence = far_end.sequence";
        let current = self.is_current("far", link.far_types.as_deref());
        (
            tables,
            format!(
                "near_end.sequence = {sequence} AND {} AND {current}",
                ends_meet(link)
            ),
        )
    }
}

/// One end is a reference, and the other is an address that it names.
fn ends_meet(link: &Link) -> String {
    let (r, a) = match link.direction {
        Direction::Forward => ("near_end", "far_end"),
        Direction::Reverse => ("far_end", "near_end"),
    };
    format!(
        "{} AND {} AND {r}.value = {a}.value AND {r}.system = {a}.system
         AND coalesce({r}.exact = {BASE}, 1)
         AND ({r}.system <> '' OR {r}.version IS NULL OR {r}.version = {a}.version)",
        key_in(r, &link.keys),
        key_in(a, &[Key::ADDRESS]),
    )
}
